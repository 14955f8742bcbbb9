/** The pieces of HLSL that the cases of pipelines are made of. */
import type { Code } from '../../src/diagnostics/catalogue.ts';
import type { Compiler } from './compiled.ts';

export interface Pipeline {
  readonly name: string;
  /** The errors of the second version. */
  readonly codes: readonly Code[];
  /** Each is a target as for `jobFor`, and a source. An empty source stands for no file. */
  readonly shaders: readonly (readonly [target: string, source: string])[];
  readonly rootSignature?: string;
  readonly locals?: readonly string[];
  /** The text of a state file, and of a device file. */
  readonly state?: string;
  readonly device?: string;
  /** The second version gets `codes` as warnings, and is created. */
  readonly isWarning?: boolean;
  readonly only?: Compiler;
  /** Only a whole pipeline shows the fault. */
  readonly needsWhole?: boolean;
}

export type Shader = Pipeline['shaders'][number];

export const WHOLE = { needsWhole: true };
export const struct = (name: string, fields: string): string =>
  `struct ${name} { float4 p : SV_Position; ${fields} };`;
export const vs = (outputs = '', prefix = ''): Shader => [
  'vs',
  `${struct('O', outputs)} ${prefix} O main() { return (O)1; }`,
];
export const ps = (inputs = '', prefix = '', result = 'i.p'): Shader => [
  'ps',
  `${struct('I', inputs)} ${prefix} float4 main(I i) : SV_Target { return ${result}; }`,
];
export const gs = (outputs = '', primitive = 'point I v[1]', inputs = ''): Shader => [
  'gs',
  `${struct('I', inputs)} ${struct('O', outputs)} [maxvertexcount(1)] void main(${primitive}, inout PointStream<O> s) { s.Append((O)1); }`,
];
export const TRI = 'float e[3] : SV_TessFactor; float i : SV_InsideTessFactor;';
export const hs = (outputs = '', constants = ''): Shader => [
  'hs',
  `${struct('I', '')} ${struct('O', outputs)} struct K { ${TRI} ${constants} }; K k() { return (K)1; }
  [domain("tri")] [partitioning("integer")] [outputtopology("triangle_cw")] [outputcontrolpoints(3)] [patchconstantfunc("k")]
  O main(InputPatch<I, 3> v) { return (O)1; }`,
];
export const ds = (inputs = '', constants = TRI, points = '3', shape = 'tri'): Shader => [
  'ds',
  `${struct('I', inputs)} struct K { ${constants} }; [domain("${shape}")] float4 main(K k, OutputPatch<I, ${points}> v) : SV_Position { return v[0].p; }`,
];
export const ms = (outputs = '', primitives = 'uint unused : UNUSED;', payload = ''): Shader => [
  'ms',
  `${struct('O', outputs)} struct R { ${primitives} }; struct P { ${payload} }; [outputtopology("triangle")] [numthreads(1, 1, 1)]
  void main(${payload && 'in payload P p,'} out vertices O v[3], out primitives R r[1], out indices uint3 t[1]) { SetMeshOutputCounts(3, 1); v[0] = (O)1; r[0] = (R)1; t[0] = 0; }`,
];
export const as = (payload: string): Shader => [
  'as',
  `struct P { ${payload} }; [numthreads(1, 1, 1)] void main() { P p = (P)1; DispatchMesh(1, 1, 1, p); }`,
];
export const second = ([target, source]: Shader): Shader => [target, `«¦${source}»`];
export const first = ([target, source]: Shader): Shader => [target, `«${source}¦»`];

export const lib = (...pieces: string[]): Shader => ['lib', `struct P { float4 c; }; ${pieces.join('\n')}`];
export const SKY = 'Texture2D sky : register(t0, space1);';
export const miss = (name = 'Miss', value = '1'): string =>
  `[shader("miss")] void ${name}(inout P p) { p.c = ${value}; }`;
export const hit = (stage: string, name: string, value = '1'): string =>
  `[shader("${stage}")] void ${name}(inout P p, BuiltInTriangleIntersectionAttributes a) { p.c = ${value}; }`;
export const LOOK = 'sky[uint2(0, 0)]';
export const TABLE = 'DescriptorTable(SRV(t0, space = 1))';
export const LOCAL = 'RootFlags(LOCAL_ROOT_SIGNATURE)';
export const global = (clauses: string, name = 'G'): string =>
  `GlobalRootSignature ${name} = { "${clauses}" };`;
export const local = (clauses: string, name = 'L'): string =>
  `LocalRootSignature ${name} = { "${clauses}" };`;
export const associate = (subobject: string, exports: string): string =>
  `SubobjectToExportsAssociation For${subobject} = { "${subobject}", "${exports}" };`;
export const config = (payload: string, attributes = '8', name = 'Config'): string =>
  `RaytracingShaderConfig ${name} = { ${payload}, ${attributes} };`;
export const node = (name: string, parameters: string, attributes = ''): string =>
  `[shader("node")] [NodeLaunch("thread")] ${attributes} void ${name}(${parameters}) {}`;
export const TAKES = 'ThreadNodeInputRecord<P> r';
export const feeds = (name: string, attributes = ''): string =>
  `[MaxRecords(1)] ${attributes} NodeOutput<P> ${name}`;

export function pipeline(
  name: string,
  codes: Code | Code[],
  shaders: Shader[],
  more: Partial<Pipeline> = {},
): Pipeline {
  const isDxil = shaders.some(([target]) => /^(lib|ms|as)/.test(target));
  return { name, codes: [codes].flat(), shaders, ...(isDxil && { only: 'dxc' }), ...more };
}

export const WARNS = { isWarning: true };
