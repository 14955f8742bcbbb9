/** Checks the calls of `dx.op` functions against the table of operations and the module's metadata. */
import { plural, quote } from '../diagnostics/phrases.ts';
import { RESOURCE_CLASSES } from '../container/parts/resource-kinds.ts';
import type { Element } from './metadata/model.ts';
import { metadataOf } from './metadata/read.ts';
import { integerOf } from './ir/constants.ts';
import { calleeName, isConstant, type Instruction, type Module, type Value } from './ir/model.ts';
import { operationClasses, type OperationClass, type Slot } from './ir/operation-classes.ts';
import { operationName, operationSignature } from './ir/operations.ts';
import type { Problem } from './ir/problem.ts';
import { PRIMITIVE_TYPES, type Type } from './ir/types.ts';

const PREFIX = 'dx.op.';
const CREATE_HANDLE = 57;
/** The operations whose first argument is an element of a signature, and which of the three signatures that is. */
const SIGNATURE_OF: Readonly<Record<number, number | undefined>> = {
  4: 0,
  5: 1,
  104: 2,
  106: 2,
  171: 1,
  172: 2,
};

type Finding = readonly [message: string, operand?: number];

/** The word that the table of classes has for a type. */
function wordFor(type: Type): string | undefined {
  if (type.kind === 'integer') return `i${type.bits}`;
  if (type.kind === 'struct') return type.name?.startsWith('dx.types.Handle') ? 'handle' : undefined;
  return PRIMITIVE_TYPES.find((row) => row.type === type)?.keyword;
}

function checkTypes(
  { type, operation }: Instruction,
  opcode: number,
  row: OperationClass,
): Finding | undefined {
  const operands: readonly Value[] = operation.operands;
  const { result, parameters } = row;
  if (operands.length - 1 !== parameters.length)
    return [
      `${operationName(opcode)} takes ${plural(parameters.length, 'argument')}, not ${operands.length - 1}`,
    ];
  let overload: Type | undefined;
  const fits = (slot: Slot, actual: Type): boolean =>
    slot.type === 'T'
      ? (overload ??= actual) === actual
      : slot.type === 'any' || slot.type === wordFor(actual);
  const wanted = (slot: Slot): string =>
    slot.type === 'T' ? "of the overload's type" : `of type ${slot.type}`;
  if (!fits(result, type)) return [`the result of ${operationName(opcode)} is ${wanted(result)}`];
  const at = parameters.findIndex(
    (slot, index) => !fits(slot, operands[index].type) || (slot.isConstant && !isConstant(operands[index])),
  );
  if (at < 0) return undefined;
  const name = operationSignature(opcode)?.split(/[(,)]/)[at];
  const constant = parameters[at].isConstant ? 'a constant ' : '';
  return [
    `the argument '${name}' of ${operationName(opcode)} must be ${constant}${wanted(parameters[at])}`,
    at,
  ];
}

export class OperationChecker {
  /** By class. */
  private readonly resourceCounts: readonly number[];
  /** Absent in a library, where each entry point has its own. */
  private readonly signatures: readonly (readonly Element[])[] | undefined;
  /** The class in each function's name. */
  private readonly classNames = new Map<string, string>();

  constructor(module: Module) {
    const { stage, resources, entryPoints } = metadataOf(module);
    const entry = entryPoints.at(0);
    this.resourceCounts = RESOURCE_CLASSES.map(
      (name) => resources.filter((one) => one.class === name).length,
    );
    if (stage !== 'library')
      this.signatures = entry ? [entry.inputs, entry.outputs, entry.patchConstants] : [];
  }

  /** Whether the resource or the element that the arguments name is declared. */
  private checkReferences(opcode: number, operands: readonly Value[]): Finding | undefined {
    const which = SIGNATURE_OF[opcode];
    if (opcode !== CREATE_HANDLE && (which === undefined || !this.signatures)) return undefined;
    const [, first = -1, second = -1, column = 0] = operands.map(integerOf);
    if (which === undefined) {
      if (first > 3) return ['the class of a resource is 0 (SRV), 1 (UAV), 2 (CBV) or 3 (sampler)', 1];
      const length = this.resourceCounts[first] ?? 0;
      return second < length
        ? undefined
        : [`!dx.resources has ${plural(length, 'resource')} of this class`, 2];
    }
    const elements = this.signatures?.[which] ?? [];
    if (!(first in elements))
      return [
        `this must be the number of one of the signature's ${plural(elements.length, 'element')}, from 0`,
        1,
      ];
    const { columns } = elements[first];
    return column < columns ? undefined : [`the element has ${plural(columns, 'column')}, from 0`, 3];
  }

  private find(instruction: Instruction, callee: string): Finding | undefined {
    const operands: readonly Value[] = instruction.operation.operands;
    const opcode = integerOf(operands[0]);
    if (opcode === undefined) return ['the first argument of a dx.op function must be a constant opcode', 0];
    const className = this.classNames.get(callee) ?? callee.split('.')[2];
    this.classNames.set(callee, className);
    const row = operationClasses().get(opcode);
    if (row?.name === className)
      return checkTypes(instruction, opcode, row) ?? this.checkReferences(opcode, operands);
    if (row)
      return [
        `opcode ${opcode} is ${operationName(opcode)}, which is called through ${PREFIX}${row.name}, not ${quote(callee)}`,
        0,
      ];
    // An operation that is not in the table may be a newer one, unless its function is known to be for others.
    const isKnownClass = [...operationClasses().values()].some(({ name }) => name === className);
    const isUnassigned = operationName(opcode)?.startsWith('Reserved') ?? true;
    return isKnownClass && isUnassigned ? [`${opcode} is no opcode of ${PREFIX}${className}`, 0] : undefined;
  }

  check(instruction: Instruction, problems: Problem[]): void {
    const callee = calleeName(instruction.operation);
    const finding = callee.startsWith(PREFIX) && this.find(instruction, callee);
    if (finding)
      problems.push({
        code: 'dxil-invalid-operation',
        message: finding[0],
        instruction,
        operand: finding[1],
      });
  }
}
