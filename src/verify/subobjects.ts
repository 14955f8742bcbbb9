/** Whether the exports and subobjects of some libraries agree with one another. */
import { RAY_STAGES, type Stage } from '../container/profile.ts';
import type { Report } from '../diagnostics/diagnostic.ts';
import { quote } from '../diagnostics/phrases.ts';
import { symbolName } from '../interface/describe.ts';
import type { Entry, Subobject } from '../interface/model.ts';
import { formatClause } from '../rootsig/printer.ts';
import { registerOf } from '../rootsig/model.ts';
import {
  Associations,
  distinct,
  HIT_GROUP_MEMBERS,
  hitGroupsOf,
  isSameDefinition,
  ofKind,
  type HitGroup,
} from './associations.ts';
import { Binder } from './bindings.ts';
import { describeEntry, reportProblems, type Problem, type Shader } from './problem.ts';
import { recordDifference } from './records.ts';

const MAX_ATTRIBUTE_SIZE = 32;
const MAX_RECURSION_DEPTH = 31;
/** The two barycentrics. */
const TRIANGLE_ATTRIBUTE_SIZE = 8;
/** The least depth at which each stage's own ray runs. */
const TRACE_DEPTHS: Readonly<Partial<Record<Stage, number>>> = { raygeneration: 1, closesthit: 2, miss: 2 };

interface StateObject {
  readonly libraries: readonly Shader[];
  readonly associations: Associations;
  readonly functions: ReadonlyMap<string | undefined, Entry>;
  /** Only a whole one must define every name that it mentions. */
  readonly isWhole: boolean;
}

type Rule = (library: Shader, all: StateObject) => Problem[];

const unresolved = (message: string): Problem => ({ code: 'state-object-unresolved', message });

function hitGroupProblems(group: HitGroup, { functions, associations, isWhole }: StateObject): Problem[] {
  const subject = `the hit group ${quote(group.name)}`;
  const wrong = (text: string): Problem => ({
    code: 'state-object-hit-group',
    message: `${subject} ${text}`,
  });
  const problems = HIT_GROUP_MEMBERS.flatMap(([member, stage]): Problem | [] => {
    const name = group[member];
    const found = functions.get(name);
    if (name === undefined || found?.stage === stage) return [];
    if (found) return wrong(`has ${quote(name)} as its ${stage} shader, but that is a ${found.stage} shader`);
    return isWhole ? unresolved(`${subject} names ${quote(name)}, which no library exports`) : [];
  });
  if (group.kind === 'ProceduralHitGroup' && group.intersection === undefined)
    problems.push(wrong('is for procedural primitives, and has no intersection shader'));
  if (group.kind === 'TriangleHitGroup' && group.intersection !== undefined)
    problems.push(wrong('is for triangles, and has an intersection shader'));
  const locals = distinct(
    HIT_GROUP_MEMBERS.flatMap(([member]) =>
      associations.explicitFor(group[member] ?? '', 'LocalRootSignature'),
    ),
  );
  if (locals.length > 1)
    problems.push({
      code: 'state-object-conflict',
      message: `the shaders of ${subject} have the local root signatures ${quote(locals[0].name)} and ${quote(locals[1].name)}, which differ`,
    });
  return problems;
}

/** Direct3D creates such a hit group, and its shaders then read bytes that nobody wrote. */
function hitRecordProblems(group: HitGroup, { functions }: StateObject): Problem[] {
  const [anyHit, closestHit, intersection] = HIT_GROUP_MEMBERS.map(([member]) =>
    functions.get(group[member]),
  );
  const sizes = intersection?.reports.flatMap(({ size }) => size ?? []) ?? [];
  const given = group.kind === 'TriangleHitGroup' ? [TRIANGLE_ATTRIBUTE_SIZE] : sizes;
  const complaints = [anyHit, closestHit].flatMap((shader) => {
    const size = shader?.attributes?.size ?? 0;
    return shader && given.length > 0 && size > Math.max(...given)
      ? `${describeEntry(shader)} takes ${size} bytes of attributes, but a hit has ${Math.max(...given)}`
      : [];
  });
  const reported = intersection?.reports.length === 1 ? intersection.reports[0] : undefined;
  for (const shader of [anyHit, closestHit]) {
    const difference = recordDifference(reported, shader?.attributes);
    if (shader && difference)
      complaints.push(`${describeEntry(shader)} takes other attributes than are reported: ${difference}`);
  }
  return complaints.map((text) => ({
    code: 'state-object-attributes',
    severity: 'warning',
    message: `in the hit group ${quote(group.name)}, ${text}`,
  }));
}

/** A ray beyond the declared depth removes the device. Whether the code gets there shows only at run time. */
const recursionProblems: Rule = (library, { associations }) =>
  library.entries.flatMap((entry): Problem | [] => {
    const needed = entry.traces.length > 0 && entry.stage ? TRACE_DEPTHS[entry.stage] : undefined;
    const configs = needed ? associations.of(library, entry, 'PipelineConfig').found : [];
    const [config] = configs;
    if (!needed || configs.length !== 1 || config.maxRecursionDepth >= needed) return [];
    const message = `${describeEntry(entry)} traces a ray, which takes a recursion depth of ${needed}, but ${quote(config.name)} allows ${config.maxRecursionDepth}`;
    return { code: 'state-object-config', severity: 'warning', message };
  });

const limitProblems: Rule = (library) =>
  ofKind(library, 'ShaderConfig', 'PipelineConfig').flatMap((config): Problem | [] => {
    const [what, value, most] =
      config.kind === 'ShaderConfig'
        ? ['an attribute size', config.maxAttributeSize, MAX_ATTRIBUTE_SIZE]
        : ['a recursion depth', config.maxRecursionDepth, MAX_RECURSION_DEPTH];
    const message = `${quote(config.name)} has ${what} of ${value}, and Direct3D allows ${most}`;
    return value > most ? { code: 'state-object-config', message } : [];
  });

/** A config that no shader gets does not count. */
const configProblems: Rule = (library, { libraries, associations }) =>
  (['ShaderConfig', 'PipelineConfig'] as const).flatMap((kind) => {
    const usedIn = (one: Shader): Subobject[] => [
      ...new Set(
        one.entries.flatMap((entry) =>
          RAY_STAGES.includes(entry.stage) ? associations.of(one, entry, kind).found : [],
        ),
      ),
    ];
    const [first] = libraries.flatMap(usedIn);
    return usedIn(library)
      .filter((config) => !isSameDefinition(first, config))
      .map(({ name }): Problem => ({
        code: 'state-object-config',
        message: `${quote(name)} differs from ${quote(first.name)}, and a state object has one ${kind}`,
      }));
  });

const nameProblems: Rule = (library, { libraries, associations, functions }) => {
  const groups = new Set(libraries.flatMap(hitGroupsOf).map(({ name }) => name));
  const symbols = new Set(libraries.flatMap(({ entries }) => entries.map(({ symbol }) => symbol)));
  return [
    ...ofKind(library, 'Association').flatMap(({ name, subobject, exports }) =>
      [
        ...(associations.named(subobject, library) ? [] : [subobject]),
        ...exports.filter((one) => !functions.has(symbolName(one.replace('\x01', ''))) && !groups.has(one)),
      ].map((missing) =>
        unresolved(`the association ${quote(name)} names ${quote(missing)}, which no library has`),
      ),
    ),
    ...library.entries.flatMap((entry) =>
      entry.imports
        .filter((symbol) => !symbols.has(symbol))
        .map((symbol) =>
          unresolved(`${describeEntry(entry)} calls ${quote(symbolName(symbol))}, which no library exports`),
        ),
    ),
  ];
};

const exportsOf = (library: Shader): string[] => [
  ...library.entries.map(({ name = '', symbol }) => symbol ?? name),
  ...hitGroupsOf(library).map(({ name }) => name),
];

const duplicateProblems: Rule = (library, { libraries }) => {
  const own = new Set(exportsOf(library));
  return libraries.slice(0, libraries.indexOf(library)).flatMap((other) =>
    exportsOf(other)
      .filter((name) => own.has(name))
      .map((name) => ({
        code: 'state-object-duplicate',
        message: `${quote(symbolName(name))} is exported by ${other.place.name} too`,
      })),
  );
};

const ALWAYS: readonly Rule[] = [
  (library, all) => hitGroupsOf(library).flatMap((group) => hitGroupProblems(group, all)),
  (library, all) => hitGroupsOf(library).flatMap((group) => hitRecordProblems(group, all)),
];
const WHEN_WHOLE: readonly Rule[] = [
  limitProblems,
  recursionProblems,
  configProblems,
  nameProblems,
  duplicateProblems,
];

export function checkSubobjects(libraries: readonly Shader[], isWhole: boolean, report: Report): void {
  const functions = new Map(libraries.flatMap(({ entries }) => entries.map((entry) => [entry.name, entry])));
  const all = { libraries, functions, isWhole, associations: new Associations(libraries) };
  for (const library of libraries)
    for (const rule of [...ALWAYS, ...(isWhole ? WHEN_WHOLE : [])])
      reportProblems(rule(library, all), library.place, report);
}

/** The local root signatures of a state object share one set of static samplers. */
export function staticSamplerProblems(libraries: readonly Shader[], given: readonly Binder[]): Problem[] {
  const own = libraries
    .flatMap((library) => ofKind(library, 'LocalRootSignature'))
    .map(({ name, rootSignature }) => new Binder(rootSignature, quote(name)));
  const seen = new Map<string, { text: string; name: string }>();
  return (given.length > 0 ? given : own).flatMap(({ name, signature }) =>
    signature.staticSamplers.flatMap((sampler): Problem | [] => {
      const [key, text] = [`${sampler.register} ${sampler.space}`, formatClause(sampler)];
      const first = seen.get(key) ?? { text, name };
      seen.set(key, first);
      if (first.text === text) return [];
      return {
        code: 'state-object-conflict',
        message: `the local root signatures ${first.name} and ${name} define the static sampler ${registerOf(sampler)} differently`,
        notes: [first.text, text],
      };
    }),
  );
}
