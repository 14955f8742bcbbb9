/**
 * All that an application, or another stage, must agree on with a shader. A fact that the binary does not have is
 * absent. Fields marked "not stored" come from the instructions, so the interface's text leaves them out.
 */
import { UINT_MAX } from '../binary/bytes.ts';
import type { Stage } from '../container/profile.ts';
import { UNBOUNDED, type RangeType, type RootSignature } from '../rootsig/model.ts';

export interface Enumeration {
  readonly name: string;
  /** In the order of the source. A value is decimal text, since it may take 64 bits. */
  readonly values: readonly { readonly name: string; readonly value: string }[];
}

export interface Member {
  /** Absent without reflection. The type then has no sign and no matrix order. */
  readonly name?: string;
  /** "float4", "row_major float3x4", or "struct". A matrix without the keyword is column-major. */
  readonly type: string;
  /** The elements of an array, over all its dimensions. */
  readonly count?: number;
  /** The lengths of an array, outermost first, even if there is only one. FXC records only `count`. */
  readonly dimensions?: readonly number[];
  /** The enum that it is declared as. `type` is then the enum's underlying type. */
  readonly enumeration?: Enumeration;
  /** From the start of the struct that holds it. Absent in a constant buffer without reflection. */
  readonly offset?: number;
  /** A bit field's lowest bit in the word at `offset`, and its width. */
  readonly bits?: readonly number[];
  /** The access qualifiers of a ray payload's member. */
  readonly access?: string;
  readonly members?: readonly Member[];
  /** The name of its struct in HLSL. Two different structs may have one name. */
  readonly structName?: string;
}

export interface Layout {
  /** In bytes. Of a constant buffer, where its last member ends. Of a structured buffer, its stride. */
  readonly size?: number;
  /** Of a DXBC constant buffer without reflection: the bytes of the registers that the program declares. */
  readonly leastSize?: number;
  readonly members?: readonly Member[];
  /** The name of its struct in HLSL. Two different structs may have one name. */
  readonly structName?: string;
  /** Of a node's record: the offsets of its members, in the order that the code first touches them. */
  readonly touched?: readonly number[];
  /** Where `members` is absent: the scalars that the instructions read or write, with their types and offsets. */
  readonly accessed?: readonly Member[];
}

/** What a descriptor must describe. */
export interface View extends Layout {
  readonly type: RangeType;
  /** One of `RESOURCE_KINDS`, or "typed" when the binary says no more than that. */
  readonly kind: string;
  /** The class of the view's format: float, unorm, snorm, int, uint, double or int64. */
  readonly format?: string;
  readonly components?: number;
  readonly samples?: number;
  readonly feedback?: string;
  readonly hasCounter?: boolean;
  readonly isComparison?: boolean;
}

/**
 * Where an index or an address comes from: the values that it is computed from, sorted and joined by ", ". Each is a
 * path such as "Frame.scene.materials", "heap[Frame.lights].shadowMap" or "input MATERIAL", or a constant. Where names
 * are missing, a path has registers and offsets: "b0+16". It is empty when the shader makes the value up by itself.
 */
export type Origin = string;

/** A view that the shader takes from a descriptor heap. One index may serve several, and one view several indices. */
export interface HeapView extends View {
  /** Absent in version 1 of the text, which has the set of views alone. */
  readonly index?: Origin;
}

/** One type that the shader loads from a byte-address buffer, or stores to it. */
export interface RawAccess extends Layout {
  /** "vertices", "buffers[Mesh.vertices]" or "heap[Mesh.vertices]" */
  readonly buffer: string;
  /** A typed access ends it with the constant that it adds, if any: "Draw.first + 16". */
  readonly address: Origin;
  readonly isStore?: boolean;
  /** What the address multiplies an index by. */
  readonly stride?: number;
}

/** A function that another library must define. */
export interface ImportedFunction {
  readonly symbol: string;
  /** As `Entry.parameters`. */
  readonly parameters: readonly Layout[];
}

export interface ShaderResource extends View {
  readonly name?: string;
  /** Absent when a library leaves it to the linker. */
  readonly register?: number;
  readonly space: number;
  /** `UNBOUNDED`, or the number of registers. */
  readonly count: number;
  /** The lengths of an array of resources, outermost first. Only the front end knows them. */
  readonly dimensions?: readonly number[];
  /** Only the instructions show the counter, as of an append buffer in DXBC. Not stored. */
  readonly isCounterImplied?: boolean;
  /** How far into a DXBC constant buffer the instructions read. Not stored. */
  readonly bytesRead?: number;
  /** A constant buffer that the instructions read at an offset that is no literal. Not stored. */
  readonly isIndexed?: boolean;
}

/** One register's worth of a stage's input or output. */
export interface Element {
  readonly semantic: string;
  readonly index: number;
  /** "float", "uint", "min16float" */
  readonly type: string;
  /** Absent for a value with a register of its own, such as SV_Depth. */
  readonly register?: number;
  readonly mask: number;
  readonly stream: number;
  /** One of `SYSTEM_VALUES`. */
  readonly systemValue?: string;
  /** The components that an input always reads, or that an output never writes. Not stored. */
  readonly usage?: number;
  /** An input that the signature has, and that the code never reads. */
  readonly isUnread?: boolean;
  /** The matrix that this is a row or a column of, spelt as `Member.type` is. Only the front end knows it. */
  readonly matrix?: string;
}

/** A node's input, or one of its outputs. */
export interface NodePort {
  /** The HLSL type: "ThreadNodeInputRecord", "EmptyNodeOutputArray". */
  readonly kind: string;
  /** The node that an output feeds, and its index in a node array. */
  readonly id?: string;
  readonly index?: number;
  readonly arraySize?: number;
  readonly isSparse?: boolean;
  readonly maxRecords?: number;
  /** The output whose budget of records this one shares. */
  readonly sharesRecordsWith?: number;
  readonly tracksSharing?: boolean;
  /** Where the record has SV_DispatchGrid: "3 × U32 at offset 16". */
  readonly dispatchGrid?: string;
  readonly record?: Layout;
}

export interface NodeAttributes {
  readonly id: string;
  readonly index: number;
  readonly launch: string;
  readonly isProgramEntry?: boolean;
  readonly dispatchGrid?: readonly number[];
  readonly maxDispatchGrid?: readonly number[];
  readonly maxRecursionDepth?: number;
  readonly localRootArgumentsIndex?: number;
  readonly sharesInputOf?: string;
  readonly input?: NodePort;
  readonly outputs: readonly NodePort[];
}

/** What a stage's attributes and declarations say about how it is drawn or dispatched. */
export interface Settings {
  readonly threads?: readonly number[];
  /** The least, the most and the preferred lane count, as far as they are given. */
  readonly waveSize?: readonly number[];
  readonly inputPrimitive?: string;
  readonly outputTopology?: string;
  readonly domain?: string;
  readonly inputControlPoints?: number;
  readonly outputControlPoints?: number;
  readonly maxVertices?: number;
  readonly maxPrimitives?: number;
  /** A geometry shader's instance count, when it is more than one. */
  readonly instances?: number;
  readonly partitioning?: string;
  /** When it is not the default of 64. */
  readonly maxTessFactor?: number;
  readonly earlyDepthStencil?: boolean;
}

/** A shader, or one function that a library exports. */
export interface Entry extends Settings {
  /** Only a library's functions have one. */
  readonly name?: string;
  /** The function that a DXIL shader was compiled from. A pipeline does not ask for it. Not stored. */
  readonly entryPoint?: string;
  /** "library" is a function that other functions call. A container of signatures alone has no stage. */
  readonly stage?: Stage;
  /** Of a function that others call: its name with its parameters' types, as a linker matches it. */
  readonly symbol?: string;
  /** In a library: the resources that it uses, by itself or through what it calls, as `labelsOf` names them. */
  readonly uses?: readonly string[];
  /** The symbols that another library must define. */
  readonly imports: readonly string[];
  /** Those of `imports` that take or return structs. */
  readonly importedFunctions: readonly ImportedFunction[];
  /** The optional hardware features that it needs, by the names of `FEATURES`. */
  readonly features: readonly string[];
  readonly inputs: readonly Element[];
  readonly outputs: readonly Element[];
  readonly patchConstants: readonly Element[];
  /** A mesh shader's outputs for each primitive. */
  readonly primitives: readonly Element[];
  /** What a hit or miss shader receives, a callable shader's argument, or a mesh payload. */
  readonly payload?: Layout;
  /** What a hit shader receives. */
  readonly attributes?: Layout;
  /** What it hands to TraceRay, to ReportHit and to CallShader. */
  readonly traces: readonly Layout[];
  readonly reports: readonly Layout[];
  readonly calls: readonly Layout[];
  /** What it reads with HitObject::GetAttributes. */
  readonly hitObjectAttributes: readonly Layout[];
  /** The structs that a function that others call takes. A struct that it returns comes first, as DXC passes it. */
  readonly parameters: readonly Layout[];
  readonly node?: NodeAttributes;
  /** What it takes from the descriptor heaps by index. */
  readonly heapViews: readonly HeapView[];
  readonly rawAccesses: readonly RawAccess[];
  /** Absent when it has none. */
  readonly groupSharedBytes?: number;
  /** A pixel shader that runs once for each sample. Not stored. */
  readonly isSampleRate?: boolean;
  /** The root signature in a library function's attribute. */
  readonly rootSignature?: RootSignature;
}

export type Subobject = { readonly name: string } & (
  | { readonly kind: 'GlobalRootSignature' | 'LocalRootSignature'; readonly rootSignature: RootSignature }
  | { readonly kind: 'Association'; readonly subobject: string; readonly exports: readonly string[] }
  | { readonly kind: 'ShaderConfig'; readonly maxPayloadSize: number; readonly maxAttributeSize: number }
  | { readonly kind: 'PipelineConfig'; readonly maxRecursionDepth: number; readonly flags: number }
  | { readonly kind: 'StateObjectConfig'; readonly flags: number }
  | {
      readonly kind: 'TriangleHitGroup' | 'ProceduralHitGroup';
      readonly anyHit?: string;
      readonly closestHit?: string;
      readonly intersection?: string;
    }
);

/** Direct3D 11's dynamic linkage: an interface that the application fills, or a class or an instance to fill it with. */
export interface ClassBinding {
  readonly kind: 'slots' | 'interface' | 'class' | 'instance';
  readonly name: string;
  /** A description of the item's slots, or of where its data is. */
  readonly binding: string;
}

export interface ShaderInterface {
  /** "ps_6_0". A root signature alone has none. */
  readonly profile?: string;
  /** The container has no reflection, so what is absent here may well be in the source. */
  readonly isStripped?: boolean;
  /** Absent when Direct3D accepts the container's checksum. */
  readonly checksum?: 'unsigned' | 'preview' | 'stale';
  /** The compiler's front end was asked, so raw accesses have their types, and enums and matrix inputs are marked. */
  readonly hasFrontEnd?: boolean;
  /** It was read from version 1 of the text. Compare it with `asVersion1` of the other side. */
  readonly isVersion1?: boolean;
  readonly rootSignature?: RootSignature;
  readonly resources: readonly ShaderResource[];
  readonly entries: readonly Entry[];
  readonly subobjects: readonly Subobject[];
  readonly classes: readonly ClassBinding[];
}

/**
 * The interfaces of a build's shaders, by name. What a build's text stores once is one object here, so a comparison can
 * remember its result for a pair of `members` lists, resources or root signatures.
 */
export type BuildInterface = ReadonlyMap<string, ShaderInterface>;

/** To spread into an entry, for the lists that it has nothing in. */
export const EMPTY_ENTRY: Entry = {
  imports: [],
  importedFunctions: [],
  features: [],
  inputs: [],
  outputs: [],
  patchConstants: [],
  primitives: [],
  traces: [],
  reports: [],
  calls: [],
  hitObjectAttributes: [],
  parameters: [],
  heapViews: [],
  rawAccesses: [],
};

export const SIGNATURES = ['inputs', 'outputs', 'patchConstants', 'primitives'] as const;
export const DEFAULT_MAX_TESS_FACTOR = 64;
/** A constant buffer is packed into registers of this many bytes. */
export const REGISTER_SIZE = 16;

export function isLibrary({ profile, entries, subobjects }: ShaderInterface): boolean {
  return (
    profile?.startsWith('lib_') ?? (subobjects.length > 0 || entries.some(({ name }) => name !== undefined))
  );
}

/** `UINT_MAX` for an unbounded array. */
export function lastRegister({ register = 0, count }: ShaderResource): number {
  return count === UNBOUNDED ? UINT_MAX : Math.min(UINT_MAX, register + count - 1);
}

/** Whether the binary has the names of a layout's members, and so all there is to know about it. */
export function isReflected({ members }: Layout): boolean {
  return members?.every(({ name }) => name !== undefined) ?? false;
}

/** Before shader model 6.7, DXC describes the bit fields that share a word as one member with an empty name. */
export function isBitFieldWord({ name, bits }: Member): boolean {
  return name === '' && !bits;
}

/** Whether a view's contents are a struct that the application fills or reads. */
export function hasLayout({ kind }: View): boolean {
  return kind === 'CBuffer' || kind === 'TBuffer' || kind === 'StructuredBuffer';
}
