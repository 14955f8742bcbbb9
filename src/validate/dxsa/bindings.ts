/** The registers that a program declares for its resources, and its uses of them. */
import { UINT_MAX } from '../../binary/bytes.ts';
import { isRanged, type Operand, type Program } from '../../dxsa/isa/model.ts';
import { isBound, REGISTERS, TYPE } from '../../dxsa/isa/registers.ts';
import { fixedIndex } from '../../dxsa/isa/usage.ts';
import type { Declaration, Declarations, DxsaViolation } from './declarations.ts';

/** Before shader model 5.1. The runtime keeps the fifteenth constant buffer for itself. */
const SLOT_COUNTS: ReadonlyMap<number, number> = new Map([
  [TYPE.t, 128],
  [TYPE.s, 16],
  [TYPE.u, 64],
  [TYPE.cb, 15],
]);
const MAX_CONSTANT_REGISTERS = 4096;

interface Range {
  readonly statement: number;
  readonly type: number;
  readonly id: number;
  readonly space: number;
  readonly first: number;
  readonly last: number;
  readonly isRanged: boolean;
  /** Of a constant buffer, in registers. 0 leaves it open. */
  readonly size: number;
}

function rangeOf(declaration: Declaration): Range {
  const { statement, operands, words } = declaration;
  const [{ type }] = operands;
  const [id = 0, second = 0, third = 0] = [0, 1, 2].map((axis) => fixedIndex(operands[0], axis));
  const isBuffer = type === TYPE.cb;
  if (!isRanged(declaration))
    return {
      statement,
      type,
      id,
      space: 0,
      first: id,
      last: id,
      isRanged: false,
      size: isBuffer ? second : 0,
    };
  const space = words.at(-1) ?? 0;
  return {
    statement,
    type,
    id,
    space,
    first: second,
    last: third,
    isRanged: true,
    size: isBuffer ? words[0] : 0,
  };
}

function describe({ type, space, first, last }: Range): string {
  const { name } = REGISTERS[type];
  const end = last === first ? '' : last === UINT_MAX ? ' and up' : ` to ${name}${last}`;
  return `${name}${first}${end}${space > 0 ? ` in space ${space}` : ''}`;
}

function flawOf(range: Range): string | undefined {
  const slots = SLOT_COUNTS.get(range.type) ?? Infinity;
  if (range.last < range.first) return `the range ${describe(range)} ends before it starts`;
  if (!range.isRanged && range.first >= slots)
    return `${describe(range)} is beyond the ${slots} registers of its kind that a shader has before model 5.1`;
  if (range.size > MAX_CONSTANT_REGISTERS)
    return `${describe(range)} has ${range.size} constants, and the limit is ${MAX_CONSTANT_REGISTERS}`;
  return undefined;
}

function overlapsIn(ranges: readonly Range[]): [Range, string][] {
  const found: [Range, string][] = [];
  const furthest = new Map<string, Range>();
  for (const range of ranges.toSorted((a, b) => a.first - b.first)) {
    const key = `${range.type} ${range.space}`;
    const before = furthest.get(key);
    if (before && range.first <= before.last)
      found.push([range, `${describe(range)} overlaps another declaration, of ${describe(before)}`]);
    if (!before || range.last > before.last) furthest.set(key, range);
  }
  return found;
}

/** An index that is worked out at run time is not checked. */
function misuseOf(operand: Operand, range: Range): string | undefined {
  const register = range.isRanged ? fixedIndex(operand, 1) : undefined;
  if (register !== undefined && (register < range.first || register > range.last))
    return `this uses ${REGISTERS[range.type].name}${register}, but range ${range.id} is declared as ${describe(range)}`;
  const constant = range.size > 0 ? fixedIndex(operand, range.isRanged ? 2 : 1) : undefined;
  if (constant !== undefined && constant >= range.size)
    return `this reads constant ${constant} of ${describe(range)}, which is declared with a size of ${range.size}`;
  return undefined;
}

export function checkBindings({ statements }: Program, declarations: Declarations): DxsaViolation[] {
  const ranges = declarations.all
    .filter(({ operands }) => operands.length > 0 && isBound(operands[0].type))
    .map(rangeOf);
  const found: DxsaViolation[] = [];
  const say = (statement: number, message: string | undefined): void => {
    if (message !== undefined) found.push({ code: 'dxsa-binding', statement, message });
  };
  for (const range of ranges) say(range.statement, flawOf(range));
  for (const [range, message] of overlapsIn(ranges)) say(range.statement, message);
  const keyOf = (type: number, id = -1): number => type + REGISTERS.length * id;
  const unreported = new Map(ranges.map((range) => [keyOf(range.type, range.id), range]));
  const checkUse = (operand: Operand, statement: number): void => {
    for (const { relative } of operand.indices) if (relative) checkUse(relative, statement);
    const range = isBound(operand.type)
      ? unreported.get(keyOf(operand.type, fixedIndex(operand, 0)))
      : undefined;
    const message = range && misuseOf(operand, range);
    say(statement, message);
    // One wrong declaration can make every use wrong.
    if (range && message) unreported.delete(keyOf(range.type, range.id));
  };
  statements.forEach((one, statement) => {
    if (one.kind === 'instruction' && !one.opcode.isDeclaration)
      for (const operand of one.operands) checkUse(operand, statement);
  });
  return found;
}
