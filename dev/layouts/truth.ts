/** Where each scalar of a struct really is, from the instructions of a generated program. No reflection is read. */
import type { Region } from '../../src/binary/region.ts';
import { PartReader } from '../../src/container/part-reader.ts';
import { readModule } from '../../src/dxil/bitcode/read-module.ts';
import { DataLayout } from '../../src/dxil/data-layout.ts';
import { integerOf } from '../../src/dxil/ir/constants.ts';
import {
  calleeName,
  instructionsOf,
  type Module,
  type Operation,
  type Value,
} from '../../src/dxil/ir/model.ts';
import { memberOf, scalarOf, type Type } from '../../src/dxil/ir/types.ts';
import { reachOf, slotsOf, type Program } from './programs.ts';

/** A scalar's bytes, and what the code does to make a number of them, which tells its sign and its bits. */
export interface Fact {
  readonly offset: number;
  readonly meaning: string;
}

export interface Truth {
  readonly leaves: ReadonlyMap<string, Fact>;
  readonly size: number;
  readonly values: readonly number[];
}

const operationOf = (value: Value): Operation | undefined =>
  'operation' in value ? value.operation : undefined;
const operandsOf = (value: Value): readonly Value[] => operationOf(value)?.operands ?? [];
const nameOf = (value: Value): string => (value.kind === 'instruction' ? calleeName(value.operation) : '');
const typeName = (type: Type): string => ('bits' in type ? type.kind + type.bits : type.kind);

/** The constant part of an address. */
function constantOf(value: Value): number {
  const operation = operationOf(value);
  const isSum = operation?.kind === 'binary' && ['add', 'or'].includes(operation.operator.keyword);
  return isSum
    ? constantOf(operation.operands[0]) + constantOf(operation.operands[1])
    : (integerOf(value) ?? 0);
}

/** A raw buffer's operations leave the offset in an element undefined. */
function addressOf(call: Value): number {
  const [, , index, inElement] = operandsOf(call);
  return constantOf(inElement.kind === 'undef' ? index : inElement);
}

class Reader {
  private readonly layout: DataLayout;

  /** The vectors that are kept in variables, by their variables. */
  private readonly spilled: ReadonlyMap<Value, Value>;

  constructor(module: Module) {
    this.layout = new DataLayout(module);
    const stores = module.functions
      .flatMap(instructionsOf)
      .filter(({ operation }) => operation.kind === 'store')
      .map(operandsOf);
    this.spilled = new Map(
      stores.filter(([value]) => value.type.kind === 'vector').map(([value, variable]) => [variable, value]),
    );
  }

  sizeOf(type: Type): number {
    return this.layout.measure(type).size;
  }

  private offsetOf(pointer: Value): number {
    const operation = operationOf(pointer);
    if (operation?.kind === 'cast') return this.offsetOf(operation.operands[0]);
    if (operation?.kind !== 'getelementptr') return 0;
    const [base, first, ...indices] = operation.operands;
    let type = base.type.kind === 'pointer' ? base.type.pointee : base.type;
    let offset = this.offsetOf(base) + constantOf(first) * this.sizeOf(type);
    for (const index of indices.map(constantOf)) {
      const inner = memberOf(type, index) ?? type;
      offset +=
        type.kind === 'struct' ? this.layout.measure(type).offsets[index] : index * this.sizeOf(inner);
      type = inner;
    }
    return offset;
  }

  /** `lane` is the component that is wanted of a vector. */
  factOf(value: Value, lane = 0): Fact {
    const operation = operationOf(value);
    if (!operation) throw new Error(`a scalar comes from a ${value.kind}`);
    const scalar = scalarOf(value.type);
    const loaded = (start: number): Fact => ({
      offset: start + lane * this.sizeOf(scalar),
      meaning: typeName(scalar),
    });
    const [first, second] = operation.operands as readonly Value[];
    switch (operation.kind) {
      case 'load': {
        const vector = this.spilled.get(operandsOf(first)[0]);
        return vector
          ? this.factOf(vector, this.offsetOf(first) / this.sizeOf(scalar))
          : loaded(this.offsetOf(first));
      }
      case 'extractvalue': {
        if (!nameOf(first).includes('cbufferLoadLegacy'))
          return loaded(addressOf(first) + operation.path[0] * this.sizeOf(scalar));
        const count = first.type.kind === 'struct' ? first.type.members.length : 1;
        return loaded(16 * constantOf(operandsOf(first)[2]) + (operation.path[0] * 16) / count);
      }
      case 'extractelement':
        return this.factOf(first, constantOf(second));
      case 'insertelement':
        return constantOf(operation.operands[2]) === lane ? this.factOf(second) : this.factOf(first, lane);
      default: {
        const inner = this.factOf(operation.kind === 'call' ? second : first, lane);
        const step = 'operator' in operation ? operation.operator.keyword : operation.kind;
        const constant = operation.kind === 'binary' ? ` ${integerOf(second)}` : '';
        return { offset: inner.offset, meaning: `${inner.meaning} ${step}${constant}` };
      }
    }
  }
}

/** A minimum-precision number has 32 bits in memory, so the application cannot tell it from a full one. */
function atFullPrecision({ offset, meaning }: Fact): Fact {
  return {
    offset,
    meaning: meaning
      .replace(/(float|integer)16/g, (_, kind: string) => `${kind}32`)
      .replace(/ (fptrunc|fpext|trunc|zext)\b/g, ''),
  };
}

export function truthOf(program: Program, container: Region): Truth {
  const part = new PartReader(container).part('DXIL');
  if (!part) throw new Error('the container has no DXIL');
  const module = readModule(part);
  const reader = new Reader(module);
  const slots = slotsOf(program);
  const leaves = new Map<string, Fact>();
  const constants: number[] = [];
  for (const store of module.functions
    .flatMap(instructionsOf)
    .filter((one) => /[bB]ufferStore/.test(nameOf(one)))) {
    const [, , address, , ...values] = operandsOf(store);
    const slot = integerOf(address) === undefined ? undefined : addressOf(store) / 4;
    if (slot !== undefined && slot >= slots.length) constants[slot - slots.length] = constantOf(values[0]);
    else if (slot !== undefined) leaves.set(slots[slot].path, reader.factOf(values[0]));
    else
      values.slice(0, 4).forEach((value, at) => {
        if (value.kind !== 'instruction') return;
        const { offset, meaning } = reader.factOf(value);
        leaves.set(slots[offset / 4].path, {
          offset: addressOf(store) + at * reader.sizeOf(value.type),
          meaning: `${meaning} ${typeName(value.type)}`,
        });
      });
  }
  if (!program.types.has16Bits) for (const [path, fact] of leaves) leaves.set(path, atFullPrecision(fact));
  if (leaves.size !== slots.length) throw new Error(`the code has ${leaves.size} of ${slots.length} scalars`);
  const [size, ...values] = constants.slice(0, 1 + program.types.values.length);
  return { leaves, size: reachOf(program).isConstants ? 0 : size, values };
}

/** Whether an application that was right for the old code is wrong for the new. It may supply more than is read. */
export function breaks(old: Truth, next: Truth): boolean {
  const isKept = ([path, { offset, meaning }]: [string, Fact]): boolean =>
    old.leaves.get(path)?.offset === offset && old.leaves.get(path)?.meaning === meaning;
  return (
    old.size !== next.size || old.values.join() !== next.values.join() || ![...next.leaves].every(isKept)
  );
}
