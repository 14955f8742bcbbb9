/** One pass over a function's instructions, for all that the parts need to know of them. */
import { constantOperands, integerOf, integersOf } from '../../dxil/ir/constants.ts';
import {
  isConstant,
  type FunctionDefinition,
  type Global,
  type Instruction,
  type Value,
} from '../../dxil/ir/model.ts';
import { ALL_STAGES, GROUP_STAGES, opcodesIn, stageMask, targetOf } from '../../dxil/ir/operation-targets.ts';
import type { Type } from '../../dxil/ir/types.ts';
import type { ShaderFlag } from '../../dxil/metadata/flags.ts';
import type { Resource, ShaderMetadata } from '../../dxil/metadata/model.ts';
import { isForValidator } from '../../dxil/metadata/read.ts';
import { barrierNeeds, type BarrierNeeds } from './barriers.ts';
import { bindingOf, HANDLE_OPCODES, Handles, isTyped, type Binding } from './handles.ts';

export const GROUP_SHARED_SPACE = 3;

/** What one function's own instructions use. The flags are not yet fitted to a validator's version. */
export interface FunctionScan {
  readonly flags: Set<ShaderFlag>;
  /** The least shader model is 6.`minor`. */
  minor: number;
  stages: number;
  usesUavs: boolean;
  hasLodClamp: boolean;
  storesSamples: boolean;
  /** The variables and functions that it mentions, but for `dx.op` functions. */
  readonly globals: Set<Global>;
  /** The UAVs on which it has 64-bit atomic operations. */
  readonly atomic64Uavs: Set<Resource>;
  /** By the call that makes the handle. */
  readonly bindings: Map<Value, Binding>;
}

const OPCODES = {
  fma: 47,
  textureLoad: 66,
  bufferLoad: 68,
  atomicBinOp: 78,
  atomicCompareExchange: 79,
  fromHeap: 218,
  storeSample: 225,
};
const WAVE_OPERATIONS = '110-123,135-136,165-167,222,x1-2';
const FLAG_ROWS: readonly (readonly [opcodes: string, flag: ShaderFlag])[] = [
  [WAVE_OPERATIONS, 'waveOps'],
  ['50', 'shaderExtensions'],
  ['71', 'tiledResources'],
  ['92', 'innerCoverage'],
  ['137', 'barycentrics'],
  ['138', 'viewInstancing'],
  ['174-177', 'samplerFeedback'],
  ['178,213,258', 'raytracing1_1'],
  ['223-225', 'advancedTextureOps'],
  ['256-257', 'extendedCommandInfo'],
  ['60-61,64,81,83-86,255', 'usesDerivatives'],
  ['x1-2', 'requiresGroup'],
  ['x11-31', 'linearAlgebra'],
];
const FLAGS_BY_OPCODE = new Map<number, ShaderFlag[]>();
for (const [runs, flag] of FLAG_ROWS)
  for (const opcode of opcodesIn(runs))
    FLAGS_BY_OPCODE.set(opcode, [...(FLAGS_BY_OPCODE.get(opcode) ?? []), flag]);

const WAVES = opcodesIn(WAVE_OPERATIONS);
const SAMPLES = opcodesIn('60-65,254-255');
const CLAMPED_SAMPLES = opcodesIn('60-61,63-64,254-255');
const NEW_COMPARISONS = opcodesIn('254-255');
const FIRST_DERIVATIVES = opcodesIn('60-61,64,81,83-86');
/** The linker can write these in the terms of shader model 6.0. */
const TRANSLATED = opcodesIn('139-140,160,216-217,222,244');
const FIRST_OFFSET = { sample: 7, load: 6 };
const LIBRARY = stageMask(['library']);
const NEW_DERIVATIVE_STAGES = stageMask(['compute', 'mesh', 'amplification']);
const STAGES_BEFORE_MESH = stageMask(['mesh']) - 1;
const EXTENDED_DOUBLE_OPERATORS = new Set(['fdiv', 'uitofp', 'sitofp', 'fptoui', 'fptosi']);

const [DOUBLE, LOW_PRECISION, INT64, GROUP_SHARED] = [1, 2, 4, 8];

/** DXC looks at scalars only, so a vector of doubles asks for nothing. */
function traitsOf(type: Type): number {
  if (type.kind === 'pointer') return type.addressSpace === GROUP_SHARED_SPACE ? GROUP_SHARED : 0;
  if (type.kind !== 'float' && type.kind !== 'integer') return 0;
  if (type.bits === 16) return LOW_PRECISION;
  if (type.bits !== 64) return 0;
  return type.kind === 'float' ? DOUBLE : INT64;
}

function hasVariableOffset(operands: readonly Value[], first: number): boolean {
  return !operands.slice(first, first + 3).every(isConstant);
}

function isClamp(value: Value | undefined): boolean {
  if (value?.kind !== 'scalar') return value?.kind !== 'undef';
  return BigInt.asUintN(value.type.bits - 1, value.bits) !== 0n;
}

export class Scanner {
  private readonly metadata: ShaderMetadata;
  private readonly handles: Handles;

  constructor(metadata: ShaderMetadata) {
    this.metadata = metadata;
    this.handles = new Handles(metadata.resources);
  }

  private isFor(minor: number): boolean {
    return isForValidator(this.metadata, minor);
  }

  private isExactly(minor: number): boolean {
    return this.isFor(minor) && !this.isFor(minor + 1);
  }

  /** The rules that each validator added after 1.4 stay out of what an older one expects. */
  private noteTarget(
    opcode: number,
    traits: number,
    barrier: BarrierNeeds | undefined,
    scan: FunctionScan,
  ): void {
    const isTranslated = this.metadata.stage === 'library' && TRANSLATED.has(opcode);
    let { minor, stages } = targetOf(opcode);
    if (isTranslated) minor = 0;
    if (!this.isFor(8) && FIRST_DERIVATIVES.has(opcode)) stages &= ~NEW_DERIVATIVE_STAGES;
    else if (!this.isFor(5)) stages = WAVES.has(opcode) ? STAGES_BEFORE_MESH : stages;
    else if (barrier) {
      if (barrier.isNewForm) minor = barrier.reorder ? 9 : 8;
      if (barrier.reorder) stages &= stageMask(['library', 'raygeneration']);
      else if (barrier.node) stages &= stageMask(['library', 'node']);
      else if (barrier.group) stages &= LIBRARY | GROUP_STAGES;
    } else if (opcode === OPCODES.atomicBinOp || opcode === OPCODES.atomicCompareExchange)
      minor = traits & INT64 ? 6 : minor;
    else if (
      this.isExactly(6) &&
      (opcode === HANDLE_OPCODES.annotate || opcode === HANDLE_OPCODES.fromBinding)
    )
      minor = 6;
    scan.minor = Math.max(scan.minor, minor);
    scan.stages &= stages;
  }

  private noteSample(opcode: number, operands: readonly Value[], scan: FunctionScan): void {
    if (hasVariableOffset(operands, FIRST_OFFSET.sample)) scan.flags.add('advancedTextureOps');
    if (!CLAMPED_SAMPLES.has(opcode)) return;
    scan.hasLodClamp ||= isClamp(operands.at(-2));
    // DXC overwrites this flag at each such sample, so the function's last one decides.
    if (NEW_COMPARISONS.has(opcode)) scan.flags.add('sampleCmpGradientOrBias');
    else scan.flags.delete('sampleCmpGradientOrBias');
  }

  private noteLoad(handle: Value | undefined, { flags }: FunctionScan): void {
    const view = this.handles.propertiesOf(handle);
    // Validator 1.0 takes every load from a UAV for one of several components.
    if (view?.isUav && (this.isExactly(0) || (isTyped(view.kind) && view.components > 1)))
      flags.add('typedUavLoads');
  }

  private noteAtomic64(handle: Value | undefined, scan: FunctionScan): void {
    if (isTyped(this.handles.propertiesOf(handle)?.kind ?? '')) scan.flags.add('atomic64Typed');
    const uav = this.handles.boundUav(handle);
    if (uav) scan.atomic64Uavs.add(uav);
    else scan.flags.add('atomic64Heap');
  }

  private noteHandle(handle: Instruction, scan: FunctionScan): void {
    const view = this.handles.propertiesOf(handle);
    if (!view?.isUav) return;
    scan.usesUavs = true;
    if (view.kind.startsWith('Texture2DMS')) scan.flags.add('writableMsaa');
  }

  private noteOperation(instruction: Instruction, traits: number, scan: FunctionScan): void {
    const operands: readonly Value[] = instruction.operation.operands;
    const opcode = integerOf(operands[0]);
    if (opcode === undefined) return;
    const { flags } = scan;
    const barrier = barrierNeeds(opcode, operands);
    this.noteTarget(opcode, traits, barrier, scan);
    if (barrier?.group) flags.add('requiresGroup');
    FLAGS_BY_OPCODE.get(opcode)?.forEach((flag) => flags.add(flag));
    if (SAMPLES.has(opcode)) this.noteSample(opcode, operands, scan);
    switch (opcode) {
      case OPCODES.textureLoad:
        if (hasVariableOffset(operands, FIRST_OFFSET.load)) flags.add('advancedTextureOps');
        return this.noteLoad(operands[1], scan);
      case OPCODES.bufferLoad:
        return this.noteLoad(operands[1], scan);
      case OPCODES.fma:
        if (traits & DOUBLE) flags.add('doubleExtensions');
        return;
      case OPCODES.atomicBinOp:
      case OPCODES.atomicCompareExchange:
        if (traits & INT64) this.noteAtomic64(operands[1], scan);
        return;
      case OPCODES.fromHeap:
        flags.add(integerOf(operands[2]) ? 'samplerHeapIndexing' : 'resourceHeapIndexing');
        return;
      case OPCODES.storeSample:
        scan.storesSamples = true;
        return;
      case HANDLE_OPCODES.create:
      case HANDLE_OPCODES.forLibrary:
        return this.noteHandle(instruction, scan);
      case HANDLE_OPCODES.annotate: {
        const binding = scan.bindings.get(operands[1]);
        if (binding && operands.length > 2) binding.properties ??= integersOf(operands[2]);
        return this.noteHandle(instruction, scan);
      }
      case HANDLE_OPCODES.fromBinding: {
        const binding = bindingOf(operands[1]);
        if (binding) scan.bindings.set(instruction, binding);
      }
    }
  }

  /** Returns the traits that DXC counts for the instruction. */
  private note(instruction: Instruction, scan: FunctionScan, constants: Set<Value>): number {
    const { operation } = instruction;
    const operands: readonly Value[] = operation.operands;
    const callee = operation.kind === 'call' ? operands[operands.length - 1] : undefined;
    const isOperation = callee?.kind === 'function' && callee.name.startsWith('dx.op.');
    let traits = traitsOf(instruction.type);
    for (const operand of operands) {
      if (operand.kind === 'metadata') continue;
      traits |= traitsOf(operand.type);
      const { kind } = operand;
      if (kind === 'variable' || kind === 'expression' || kind === 'aggregate') constants.add(operand);
      else if (kind === 'function' && !isOperation) constants.add(operand);
    }
    if (isOperation) this.noteOperation(instruction, traits, scan);
    else if (callee || operation.kind === 'extractelement' || operation.kind === 'insertelement') return 0;
    if (
      traits & DOUBLE &&
      'operator' in operation &&
      EXTENDED_DOUBLE_OPERATORS.has(operation.operator.keyword)
    )
      scan.flags.add('doubleExtensions');
    if (traits & INT64 && (operation.kind === 'atomicrmw' || operation.kind === 'cmpxchg'))
      scan.flags.add('atomic64GroupShared');
    return traits;
  }

  scan(definition: FunctionDefinition): FunctionScan {
    const scan: FunctionScan = {
      flags: new Set(),
      minor: 0,
      stages: ALL_STAGES,
      usesUavs: false,
      hasLodClamp: false,
      storesSamples: false,
      globals: new Set(),
      atomic64Uavs: new Set(),
      bindings: new Map(),
    };
    const constants = new Set<Value>();
    let traits = 0;
    for (const { instructions } of definition.blocks)
      for (const instruction of instructions) traits |= this.note(instruction, scan, constants);
    if (traits & DOUBLE) scan.flags.add('doubles');
    if (traits & LOW_PRECISION) scan.flags.add('lowPrecision');
    if (traits & INT64) scan.flags.add('int64');
    if (traits & GROUP_SHARED) scan.flags.add('requiresGroup');
    // The set grows while it is gone through, by what its constants are made from.
    for (const constant of constants) {
      if (constant.kind === 'variable' || constant.kind === 'function') scan.globals.add(constant);
      if (constant.kind === 'variable' && constant.initializer) constants.add(constant.initializer);
      for (const operand of constantOperands(constant)) constants.add(operand);
    }
    return scan;
  }
}
