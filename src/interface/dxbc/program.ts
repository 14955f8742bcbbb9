/** What the declarations and instructions of a shader model 4 or 5 program say about its interface. */
import { UINT_MAX } from '../../binary/bytes.ts';
import { floatFromBits } from '../../binary/float.ts';
import { RESOURCE_KINDS } from '../../container/parts/resource-kinds.ts';
import { GLOBAL_FLAGS, RETURN_TYPES, TYPED_DIMENSIONS } from '../../dxsa/isa/keywords.ts';
import { isRanged, type Instruction, type Operand, type Program } from '../../dxsa/isa/model.ts';
import { HAS_COUNTER } from '../../dxsa/isa/opcodes.ts';
import { TYPE } from '../../dxsa/isa/registers.ts';
import { COMPONENTS } from '../../dxsa/isa/selection.ts';
import { bitField, get } from '../../dxsa/isa/tokens.ts';
import { fixedIndex } from '../../dxsa/isa/usage.ts';
import { UNBOUNDED, type RangeType } from '../../rootsig/model.ts';
import {
  DEFAULT_MAX_TESS_FACTOR,
  REGISTER_SIZE,
  type Settings,
  type ShaderResource,
  type View,
} from '../model.ts';
import {
  domainName,
  geometryTopologyName,
  inputPrimitiveName,
  partitioningName,
  tessellatorOutputName,
} from '../settings.ts';

const RANGE_TYPES: ReadonlyMap<number, RangeType> = new Map([
  [TYPE.t, 'SRV'],
  [TYPE.u, 'UAV'],
  [TYPE.cb, 'CBV'],
  [TYPE.s, 'Sampler'],
]);
/** The control bits of a declaration that has one value. */
const VALUE = bitField(11, 6);
const DIMENSION = bitField(11, 5);
const SAMPLE_COUNT = bitField(16, 7);
const COMPARISON_MODE = 1;

const SETTINGS: Readonly<
  Record<string, ((declaration: Instruction, value: number) => Settings) | undefined>
> = {
  dcl_thread_group: ({ words }) => ({ threads: words }),
  dcl_inputprimitive: (_, value) => ({ inputPrimitive: inputPrimitiveName(value) }),
  dcl_outputtopology: (_, value) => ({ outputTopology: geometryTopologyName(value) }),
  dcl_maxout: ({ words }) => ({ maxVertices: words[0] }),
  dcl_gsinstances: ({ words }) => ({ instances: words[0] > 1 ? words[0] : undefined }),
  dcl_input_control_point_count: (_, value) => ({ inputControlPoints: value }),
  dcl_output_control_point_count: (_, value) => ({ outputControlPoints: value }),
  dcl_tessellator_domain: (_, value) => ({ domain: domainName(value) }),
  dcl_tessellator_partitioning: (_, value) => ({ partitioning: partitioningName(value) }),
  dcl_tessellator_output_primitive: (_, value) => ({ outputTopology: tessellatorOutputName(value) }),
  dcl_hs_max_tessfactor({ words }) {
    const factor = floatFromBits(words[0]);
    return factor < DEFAULT_MAX_TESS_FACTOR && factor >= 0 ? { maxTessFactor: factor } : {};
  },
  dcl_globalFlags: ({ controls }) =>
    controls & GLOBAL_FLAGS.forceEarlyDepthStencil ? { earlyDepthStencil: true } : {},
};

interface Survey {
  readonly declarations: Instruction[];
  /** How far into each constant buffer the program reads, by its id. */
  readonly read: Map<number | undefined, number>;
  /** The ids of append and consume buffers, which have a counter though no flag says so. */
  readonly counted: Set<number | undefined>;
}

function noteReads(operand: Operand, read: Survey['read']): void {
  for (const { relative } of operand.indices) if (relative) noteReads(relative, read);
  if (operand.type !== TYPE.cb) return;
  let component = COMPONENTS.length - 1;
  while (component > 0 && !operand.selection.letters.includes(COMPONENTS[component])) component--;
  const end = REGISTER_SIZE * Number(operand.indices.at(-1)?.offset ?? 0) + 4 * (component + 1);
  const id = fixedIndex(operand, 0);
  read.set(id, Math.max(end, read.get(id) ?? 0));
}

function survey({ statements }: Program): Survey {
  const found: Survey = { declarations: [], read: new Map(), counted: new Set() };
  for (const statement of statements) {
    if (statement.kind !== 'instruction') continue;
    const { opcode, operands } = statement;
    if (opcode.isDeclaration) found.declarations.push(statement);
    else for (const operand of operands) noteReads(operand, found.read);
    if (opcode.name === 'imm_atomic_alloc' || opcode.name === 'imm_atomic_consume')
      found.counted.add(fixedIndex(operands[1], 0));
  }
  return found;
}

function viewOf(declaration: Instruction, type: RangeType): View {
  const { opcode, controls, operands, words } = declaration;
  if (type === 'Sampler')
    return { type, kind: 'Sampler', isComparison: get(controls, VALUE) === COMPARISON_MODE };
  if (type === 'CBV') {
    const registers = isRanged(declaration) ? words[0] : fixedIndex(operands[0], 1);
    return { type, kind: 'CBuffer', leastSize: Math.min(UINT_MAX, REGISTER_SIZE * (registers ?? 0)) };
  }
  if (opcode.name.endsWith('_raw')) return { type, kind: 'RawBuffer' };
  if (opcode.name.endsWith('_structured')) return { type, kind: 'StructuredBuffer', size: words[0] };
  const format = RETURN_TYPES[words[0] & 0xf];
  if (format === 'mixed') return { type, kind: 'TBuffer' };
  const dimension = TYPED_DIMENSIONS[get(controls, DIMENSION)];
  return {
    type,
    kind: RESOURCE_KINDS.find((kind) => kind.toLowerCase() === dimension) ?? 'TypedBuffer',
    format: format === 'sint' ? 'int' : format,
    samples: (type === 'SRV' && get(controls, SAMPLE_COUNT)) || undefined,
  };
}

function resourceOf(declaration: Instruction, { read, counted }: Survey): ShaderResource | undefined {
  const { operands, words, controls } = declaration;
  const type = operands.length > 0 ? RANGE_TYPES.get(operands[0].type) : undefined;
  if (!type) return undefined;
  const [id = 0, low = 0, high = 0] = [0, 1, 2].map((axis) => fixedIndex(operands[0], axis));
  const [register, last, space] = isRanged(declaration) ? [low, high, words.at(-1) ?? 0] : [id, id, 0];
  const isFlagged = (controls & HAS_COUNTER.bits.mask) !== 0;
  return {
    ...viewOf(declaration, type),
    register,
    space,
    count: last === UINT_MAX ? UNBOUNDED : Math.max(1, last - register + 1),
    hasCounter: type === 'UAV' && (isFlagged || counted.has(id)),
    isCounterImplied: type === 'UAV' && !isFlagged && counted.has(id),
    bytesRead: type === 'CBV' ? read.get(id) : undefined,
  };
}

export interface Declared {
  readonly settings: Settings;
  readonly resources: readonly ShaderResource[];
  /** From shader model 5.1, the number that the program and RDEF know each resource's range by. */
  readonly ids: ReadonlyMap<ShaderResource, number | undefined>;
}

export function readDeclarations(program: Program): Declared {
  const found = survey(program);
  const settings: Settings = {};
  for (const one of found.declarations)
    Object.assign(settings, SETTINGS[one.opcode.name]?.(one, get(one.controls, VALUE)));
  const ids = new Map<ShaderResource, number | undefined>();
  for (const one of found.declarations) {
    const resource = resourceOf(one, found);
    if (resource) ids.set(resource, isRanged(one) ? fixedIndex(one.operands[0], 0) : undefined);
  }
  return { settings, resources: [...ids.keys()], ids };
}
