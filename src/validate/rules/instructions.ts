/** The part of LLVM's instructions that DXIL allows. */
import { GROUP_SHARED_SPACE } from '../../derive/dxil/scan.ts';
import { quote } from '../../diagnostics/phrases.ts';
import { integerOf, isZero } from '../../dxil/ir/constants.ts';
import { itemsOf, numberOf } from '../../dxil/ir/metadata.ts';
import { isTerminator, type Instruction, type OperationOf, type Value } from '../../dxil/ir/model.ts';
import { memberOf, unwrapArrays, type Type } from '../../dxil/ir/types.ts';
import { words } from '../../support/words.ts';
import { type Program } from '../program.ts';
import type { Rule } from '../rule.ts';
import { INTEGER_WIDTHS, typeFault } from '../types.ts';
import { baseOf, isCast, isInteger, operationOf, pointeeOf, structName } from '../values.ts';

type Fault = (instruction: Instruction, program: Program) => string | undefined;

const GENERIC_SPACE = 4;
const NODE_RECORDS = 6;
const ATTACHMENTS = words`dx.precise dx.controlflow.hints dx.nonuniform llvm.loop tbaa range noalias alias.scope`;
const HINTS = { branch: 1, flatten: 2, forceCase: 5 };

const allowedFault: Fault = ({ operation }, program) => {
  const { stage } = program.metadata;
  const isLenient = stage === 'library' || stage === 'mesh' || stage === 'amplification';
  switch (operation.kind) {
    case 'fence':
      return 'DXIL has barriers in place of fence';
    case 'cast':
      return isCast(operation, 'ptrtoint') || isCast(operation, 'inttoptr')
        ? 'DXIL has no casts between pointers and integers'
        : undefined;
    case 'extractelement':
    case 'insertelement':
    case 'shufflevector':
      return isLenient || program.hasModel(9) ? undefined : `${operation.kind} needs shader model 6.9`;

    case 'call':
      return operation.operands.at(-1)?.kind === 'function'
        ? undefined
        : 'DXIL has no calls through pointers';
    case 'extractvalue': {
      const [aggregate] = operation.operands;
      const isResult =
        structName(aggregate.type).startsWith('dx.types.') || operationOf(aggregate)?.kind === 'cmpxchg';
      return isResult ? undefined : 'extractvalue is only for the results of dx.op operations and of cmpxchg';
    }
    default:
      return undefined;
  }
};

/** The operand that may be `undef`, for the instructions that have one. */
const UNDEF_OPERAND: Readonly<Record<string, number | undefined>> = {
  insertelement: 0,
  shufflevector: 1,
  store: 0,
};

const valueFault: Fault = ({ operation }) => {
  if (operation.kind === 'phi' || operation.kind === 'call') return undefined;
  const operands: readonly Value[] = operation.operands;
  for (const operand of operands)
    if (operand.kind === 'undef' && operand !== operands[UNDEF_OPERAND[operation.kind] ?? -1])
      return 'the instruction reads undef';
  if (operation.kind !== 'binary' || !isZero(operands[1]) || operands[1].kind !== 'scalar') return undefined;
  return /^[su]div$/.test(operation.operator.keyword) ? 'the instruction divides by zero' : undefined;
};

const widthFault: Fault = ({ type, operation }, program) => {
  if (operation.kind === 'call') return undefined;
  const isOdd = (one: Type): boolean =>
    one.kind === 'integer' && (one.bits === 8 || !INTEGER_WIDTHS.includes(one.bits));
  const result = type.kind === 'pointer' ? unwrapArrays(type.pointee)[1] : type;
  // From shader model 6.6, a pointer is cast to i8* to mark the lifetime of what it points to.
  const marksLifetime = type.kind === 'pointer' && isCast(operation, 'bitcast') && program.hasModel(6);
  let odd = isOdd(result) && !marksLifetime ? result : undefined;
  for (const operand of operation.operands) if (isOdd(operand.type)) odd = operand.type;
  if (odd?.kind === 'integer') return `DXIL cannot compute with i${odd.bits}`;
  if (
    operation.kind !== 'alloca' &&
    operation.kind !== 'load' &&
    operation.kind !== 'store' &&
    operation.kind !== 'getelementptr'
  )
    return undefined;
  const fault = typeFault(operation.kind === 'store' ? operation.operands[0].type : type, program);
  return fault && `the instruction has ${fault}`;
};

function boundsFault(
  { type }: Instruction,
  { operands }: OperationOf<'getelementptr'>,
  program: Program,
): string | undefined {
  const [pointer, ...indices] = operands;
  if (!indices.every((index) => index.kind === 'scalar')) return undefined;
  const whole = pointeeOf(pointer.type);
  let [inside, offset] = [whole, 0];
  for (const [depth, index] of indices.map((one) => (integerOf(one) ?? 0) | 0).entries()) {
    const member = depth === 0 ? whole : (memberOf(inside, index) ?? inside);
    const isMember = depth > 0 && inside.kind === 'struct';
    offset += isMember ? program.measure(inside).offsets[index] : index * program.sizeOf(member);
    inside = member;
  }
  const end = offset + program.sizeOf(pointeeOf(type));
  return end < 0 || end > program.sizeOf(whole) ? 'the constant index is out of bounds' : undefined;
}

function bitcastFault(from: Type, to: Type, program: Program): string | undefined {
  if (from.kind === 'pointer') {
    if (isInteger(pointeeOf(to), 8) && program.hasModel(6)) return undefined;
    if (program.sizeOf(from.pointee) !== program.sizeOf(pointeeOf(to)))
      return 'a pointer may only be cast to one to a type of the same size';
  }
  const ends = [from, to].map((type) => unwrapArrays(pointeeOf(type))[1]);
  if (!program.isLibrary && ends.some(({ kind }) => kind === 'struct'))
    return 'only a library may cast a struct';
  if (
    !program.metadata.flags.has('nativeLowPrecision') &&
    ends.some((type) => 'bits' in type && type.bits < 32)
  )
    return 'a value of minimum precision has no fixed bits to cast';
  return undefined;
}

function atomicFault(pointer: Value, program: Program): string | undefined {
  const { type } = pointer;
  const base = baseOf(pointer);
  if (
    type.kind !== 'pointer' ||
    (type.addressSpace !== GROUP_SHARED_SPACE && type.addressSpace !== NODE_RECORDS)
  )
    return 'an atomic instruction works on group-shared memory or on a node record';
  if (base.kind === 'variable' && base.isConstant) return 'an atomic instruction cannot change a constant';
  return isInteger(type.pointee, 64) && !program.hasModel(6)
    ? 'a 64-bit atomic instruction needs shader model 6.6'
    : undefined;
}

const pointerFault: Fault = (instruction, program) => {
  const { type, operation } = instruction;
  if (operation.kind === 'atomicrmw' || operation.kind === 'cmpxchg')
    return atomicFault(operation.operands[0], program);
  if (operation.kind === 'call') return undefined;
  if (
    type.kind === 'pointer' &&
    type.addressSpace === GROUP_SHARED_SPACE &&
    baseOf(instruction).kind !== 'variable'
  )
    return 'a pointer to group-shared memory must come from one variable';
  if (operation.kind === 'getelementptr') return boundsFault(instruction, operation, program);
  if (operation.kind !== 'cast') return undefined;
  const from = operation.operands[0].type;
  if (isCast(operation, 'bitcast')) return bitcastFault(from, type, program);
  const isGeneric = (one: Type): boolean => one.kind === 'pointer' && one.addressSpace === GENERIC_SPACE;
  return isCast(operation, 'addrspacecast') && !isGeneric(from) && !isGeneric(type)
    ? 'addrspacecast goes to or from the generic address space'
    : undefined;
};

const attachmentFault: Fault = ({ operation, attachments }, { module, isLibrary }) => {
  for (const [kind, node] of attachments) {
    const name = module.metadataKinds[kind];
    if (!ATTACHMENTS.includes(name) || (name === 'dx.nonuniform' && !isLibrary))
      return `this module cannot have the attachment ${quote(`!${name}`)}`;
    if (name !== 'dx.controlflow.hints') continue;
    if (!isTerminator(operation)) return 'only a branch can have a control-flow hint';
    const hints = itemsOf(node).slice(2).map(numberOf);
    if (hints.some((hint) => !Object.values(HINTS).includes(hint)))
      return 'a control-flow hint is 1 (branch), 2 (flatten) or 5 (forcecase)';
    if (hints.includes(HINTS.branch) && hints.includes(HINTS.flatten))
      return 'a branch cannot be both kept and flattened';
    if (hints.includes(HINTS.forceCase) && operation.kind !== 'switch')
      return 'only a switch can have the hint forcecase';
  }
  return undefined;
};

function instructionRule(name: string, fault: Fault, purpose: string, covers: string): Rule {
  return {
    name,
    code: 'dxil-instruction',
    purpose,
    covers,
    check(program, say) {
      for (const { others } of program.bodies.values())
        for (const instruction of others) {
          const found = fault(instruction, program);
          if (found) say(found, instruction);
        }
    },
  };
}

export const INSTRUCTION_RULES: readonly Rule[] = [
  instructionRule(
    'instruction-kind',
    allowedFault,
    'Each instruction is one that DXIL has.',
    'INSTR.ALLOWED INSTR.EXTRACTVALUE',
  ),
  instructionRule(
    'defined-values',
    valueFault,
    'No instruction computes with `undef` or divides by zero.',
    'INSTR.NOREADINGUNINITIALIZED INSTR.NOIDIVBYZERO INSTR.NOUDIVBYZERO',
  ),
  instructionRule(
    'value-types',
    widthFault,
    'Values and memory have only the types that DXIL has.',
    'TYPES.I8 TYPES.INTWIDTH TYPES.NOMULTIDIM TYPES.NOPTRTOPTR TYPES.NOVECTOR',
  ),
  instructionRule(
    'pointers',
    pointerFault,
    'Constant indices are in bounds, and casts and atomic instructions are of the kinds that DXIL allows.',
    `INSTR.INBOUNDSACCESS INSTR.FAILTORESLOVETGSMPOINTER INSTR.PTRBITCAST INSTR.STRUCTBITCAST INSTR.MINPRECISONBITCAST
      INSTR.NOGENERICPTRADDRSPACECAST INSTR.ATOMICCONST INSTR.ATOMICOPNONGROUPSHAREDORRECORD`,
  ),
  instructionRule(
    'attachments',
    attachmentFault,
    "An instruction's metadata is of a known kind, and its control-flow hints go together.",
    'META.USED META.BRANCHFLATTEN META.CONTROLFLOWHINTNOTONCONTROLFLOW META.FORCECASEONSWITCH META.INVALIDCONTROLFLOWHINT',
  ),
];
