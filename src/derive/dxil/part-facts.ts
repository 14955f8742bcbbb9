/** What each describing part of a DXIL container says. */
import { UINT_MAX } from '../../binary/bytes.ts';
import {
  INTERPOLATION_MODES,
  PSV_RESOURCE_TYPES,
  SEMANTIC_KINDS,
  type Psv,
  type PsvElement,
} from '../../container/parts/psv0.ts';
import type { RuntimeData, RuntimeFunction } from '../../container/parts/rdat.ts';
import { RESOURCE_KINDS } from '../../container/parts/resource-kinds.ts';
import {
  COMPONENT_TYPES,
  MIN_PRECISIONS,
  NO_REGISTER,
  SYSTEM_VALUE_NAMES,
  type Signature,
} from '../../container/parts/signature.ts';
import { STAGES } from '../../container/profile.ts';
import { hex, quote } from '../../diagnostics/phrases.ts';
import { maskLetters } from '../../dxsa/isa/selection.ts';
import { listOrNone, type Fact } from '../facts.ts';

const REGISTER_LETTERS = { SRV: 't', UAV: 'u', CBV: 'b', Sam: 's' } as Readonly<
  Record<string, string | undefined>
>;

/** "u0 to u3 in space 1". `type` starts with the resource's class. */
export function describeRange(type: string, space: number, first: number, last: number): string {
  const letter = REGISTER_LETTERS[type.slice(0, 3)] ?? '';
  if (first === UINT_MAX) return 'no register';
  if (last < first) return `an empty range at ${letter}${first}`;
  const end = last === first ? '' : last === UINT_MAX ? ' and up' : ` to ${letter}${last}`;
  return `${letter}${first}${end}${space === 0 ? '' : ` in space ${space}`}`;
}

const letters = (mask: number): string => (mask > 0xf ? hex(mask) : maskLetters(mask) || 'none');

export function signatureFacts({ elements }: Signature): Fact[] {
  const seen = new Map<string, number>();
  return elements.flatMap((element) => {
    const { name, index, register, mask, usage, stream, componentType, minPrecision, systemValue } = element;
    const title = `${quote(name + index)}${stream > 0 ? ` of stream ${stream}` : ''}`;
    const repeats = seen.get(title) ?? 0;
    seen.set(title, repeats + 1);
    const subject = repeats > 0 ? `${title} (repeat ${repeats})` : title;
    const type = MIN_PRECISIONS[minPrecision] ?? COMPONENT_TYPES.at(componentType) ?? `type ${componentType}`;
    const place =
      register === NO_REGISTER ? `no register, ${letters(mask)}` : `register ${register}.${letters(mask)}`;
    const role = systemValue === 0 ? '' : `, system value ${SYSTEM_VALUE_NAMES[systemValue] ?? systemValue}`;
    return {
      subject: `the element ${subject}`,
      value: `${type} in ${place}${role}, usage mask ${letters(usage)}`,
    };
  });
}

function describeElement(element: PsvElement): string {
  const { kind, indices, row, column, columns, componentType, interpolation, dynamicMask, stream } = element;
  // DXC's validator does not look at the name of a system value.
  const name = kind === 0 ? quote(element.name) : `SV_${SEMANTIC_KINDS.at(kind) ?? kind}`;
  const mask = letters(((1 << columns) - 1) << column);
  const details = [
    `index ${indices.join(' ')}`,
    COMPONENT_TYPES.at(componentType) ?? `type ${componentType}`,
    `${element.allocated ? 'register' : 'unallocated'} ${row}.${mask}`,
    `interpolation ${INTERPOLATION_MODES.at(interpolation) ?? interpolation}`,
    ...(dynamicMask > 0 ? [`indexed ${letters(dynamicMask)}`] : []),
    ...(stream > 0 ? [`stream ${stream}`] : []),
  ];
  return `${name} (${details.join(', ')})`;
}

/** Without the tables of matrix operations, which are not derived. */
export function pipelineFacts(psv: Psv): Fact[] {
  const elements = (title: string, list: readonly PsvElement[]): Fact[] =>
    list.map((one, at) => ({ subject: `${title} ${at}`, value: describeElement(one) }));
  return [
    { subject: 'the stage', value: psv.stage },
    { subject: 'the thread-group size', value: psv.threads.join(' × ') },
    {
      subject: 'the wave sizes',
      value:
        psv.maxWaveLanes === UINT_MAX && psv.minWaveLanes === 0
          ? 'any'
          : `${psv.minWaveLanes} to ${psv.maxWaveLanes}`,
    },
    { subject: 'the entry point', value: quote(psv.entryPoint) },
    { subject: 'the bytes of group-shared memory', value: psv.groupSharedBytes },
    { subject: 'usesViewID', value: psv.usesViewID },
    ...Object.entries(psv.info).map(([subject, value]) => ({ subject, value })),
    ...psv.resources.map(({ type, space, first, last, kind, flags }, at) => {
      const name = PSV_RESOURCE_TYPES.at(type) ?? `type ${type}`;
      const details = [
        name,
        ...(kind > 0 ? [RESOURCE_KINDS.at(kind) ?? kind] : []),
        ...(flags > 0 ? [`flags ${flags}`] : []),
      ];
      return {
        subject: `resource ${at}`,
        value: `${describeRange(name, space, first, last)} (${details.join(', ')})`,
      };
    }),
    ...elements('input', psv.inputs),
    ...elements('output', psv.outputs),
    ...elements(psv.stage === 'mesh' ? 'primitive output' : 'patch constant', psv.patchConstants),
    { subject: 'the number of input registers', value: psv.inputVectors },
    { subject: "the streams' numbers of output registers", value: psv.outputVectors.join(', ') },
    ...Object.entries(psv.dependencies).map(([name, table]) => ({
      subject: `the table ${name}`,
      value: `[${table.join(' ')}]`,
    })),
  ];
}

/** A fact for each number, name and list of numbers in a record, by its path. */
function leavesOf(value: unknown, path: string): [path: string, value: string][] {
  if (value === undefined || value instanceof Uint8Array) return [];
  if (Array.isArray(value) && value.every((item) => typeof item === 'number'))
    return [[path, `[${value.join(', ')}]`]];
  if (typeof value !== 'object' || value === null) return [[path, JSON.stringify(value)]];
  return Object.entries(value).flatMap(([key, inner]) =>
    leavesOf(inner, Array.isArray(value) ? `${path}[${key}]` : `${path}.${key}`),
  );
}

function functionFacts(own: RuntimeFunction, title: string, { resources }: RuntimeData): Fact[] {
  const fact = (what: string, value: string | number, variesByValidator = false): Fact => ({
    subject: `${what} of ${title}`,
    value,
    variesByValidator,
  });
  const stages = STAGES.filter((_, bit) => (own.stageMask >>> bit) & 1).map(({ name }) => name);
  return [
    fact('the name', quote(own.name)),
    fact('the stage', own.stage),
    fact('the resources', listOrNone(own.resources.map((at) => resources.at(at)?.name ?? at))),
    fact('the imports', listOrNone(own.dependencies.map((name) => name.replace('\x01', '')))),
    fact('the payload size', own.payloadBytes),
    fact('the attribute size', own.attributeBytes),
    fact('the features', listOrNone(own.features), true),
    fact('the possible stages', listOrNone(stages), true),
    fact('the least shader model', own.minShaderModel, true),
    fact(
      'the wave sizes',
      own.maxWaveLanes === 0 ? 'any' : `${own.minWaveLanes} to ${own.maxWaveLanes}`,
      true,
    ),
    fact('the flags', own.flags, true),
    ...leavesOf(own.node, 'node').map(([path, value]) => fact(path, value, path.endsWith('recordAlignment'))),
    ...leavesOf(own.shader, 'shader').map(([path, value]) => fact(path, value, true)),
  ];
}

/** Without the subobjects, which the program does not have. Of a function that `other` lacks, only the stage. */
export function runtimeFacts(data: RuntimeData, other: RuntimeData): Fact[] {
  const shared = new Set(other.functions.map(({ mangledName }) => mangledName));
  const counts = new Map<string, number>();
  for (const { name } of [...data.functions, ...other.functions])
    counts.set(name, (counts.get(name) ?? 0) + 1);
  return [
    ...data.resources.map(({ name, space, first, last, kind, id, flags, ...own }, at) => ({
      subject: `resource ${at}`,
      value: `${quote(name)} at ${describeRange(String(own.class), space, first, last)} (${kind}, id ${id}${flags > 0 ? `, flags ${flags}` : ''})`,
    })),
    ...data.functions.flatMap((own) => {
      const isPlain = shared.has(own.mangledName) && counts.get(own.name) === 2;
      const title = `'${isPlain ? own.name : own.mangledName.replace('\x01', '')}'`;
      return shared.has(own.mangledName)
        ? functionFacts(own, title, data)
        : { subject: `the function ${title}`, value: `a ${own.stage} function` };
    }),
  ];
}
