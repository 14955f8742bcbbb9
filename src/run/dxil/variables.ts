/** Globals and `alloca`s. A pointer is a byte offset into a variable that is known when the shader is translated. */
import { DataLayout } from '../../dxil/data-layout.ts';
import { integerOf } from '../../dxil/ir/constants.ts';
import type { Constant, OperationOf, Value } from '../../dxil/ir/model.ts';
import { readable } from '../../dxil/ir/strings.ts';
import type { Type } from '../../dxil/ir/types.ts';
import type { Variable } from '../memory.ts';
import type { Emitter } from './emitter.ts';

const GROUP_SHARED = 3;
const MAX_INITIALIZED = 0x4000000;

export class Variables {
  readonly all: Variable[] = [];
  private readonly emitter: Emitter;
  private readonly layout: DataLayout;
  private readonly indices = new Map<Value, number>();

  constructor(emitter: Emitter) {
    this.emitter = emitter;
    this.layout = new DataLayout(emitter.module);
  }

  /** The index of the variable that a pointer is into. */
  rootOf(pointer: Value): number {
    const sources = new Set([pointer]);
    const roots: Value[] = [];
    for (const value of sources) {
      const operation = 'operation' in value ? value.operation : undefined;
      if (!operation || operation.kind === 'alloca') roots.push(value);
      else if (operation.kind === 'getelementptr' || operation.kind === 'cast')
        sources.add(operation.operands[0]);
      else
        for (const operand of operation.operands) if (operand.type.kind === 'pointer') sources.add(operand);
    }
    if (roots.length !== 1) this.emitter.refuse('a pointer that may be into several variables');
    const index = this.indices.get(roots[0]) ?? this.all.push(this.describe(roots[0])) - 1;
    this.indices.set(roots[0], index);
    return index;
  }

  offsetOf(pointer: Value): string {
    if (pointer.kind === 'variable') return '0';
    if (pointer.kind !== 'expression') return this.emitter.value(pointer);
    const { operation } = pointer;
    return operation.kind === 'getelementptr'
      ? this.element(operation)
      : this.offsetOf(operation.operands.at(0) ?? this.emitter.refuse());
  }

  element({ operands: [base, ...indices] }: OperationOf<'getelementptr'>): string {
    const terms = [this.offsetOf(base)];
    let type: Type = base.type;
    for (const index of indices) {
      if (type.kind === 'struct') {
        terms.push(`${this.layout.measure(type).offsets[integerOf(index) ?? 0]}`);
        type = type.members[integerOf(index) ?? 0];
        continue;
      }
      type =
        type.kind === 'pointer' ? type.pointee : 'element' in type ? type.element : this.emitter.refuse();
      const count = this.emitter.value(index);
      terms.push(
        `${this.emitter.typeOf(index.type) === 'i64' ? `Number(${count})` : count}*${this.layout.measure(type).size}`,
      );
    }
    return `(${terms.join('+')})`;
  }

  private describe(root: Value): Variable {
    if (root.type.kind !== 'pointer' || (root.kind !== 'variable' && root.kind !== 'instruction'))
      return this.emitter.refuse('a pointer that is into no variable');
    const { size } = this.layout.measure(root.type.pointee);
    const isShared = root.type.addressSpace === GROUP_SHARED;
    const initializer = root.kind === 'variable' && !isShared ? root.initializer : undefined;
    let contents: Uint8Array | undefined;
    if (initializer && initializer.kind !== 'undef') {
      if (size > MAX_INITIALIZED) this.emitter.refuse('an initialised array of more than 64 MiB');
      this.fill((contents = new Uint8Array(size)), 0, initializer);
    }
    const name = readable(/\?(\w+)@/.exec(root.name)?.[1] ?? root.name) || `#${this.all.length}`;
    return { name, size, isShared, contents, isConstant: root.kind === 'variable' && root.isConstant };
  }

  private fill(bytes: Uint8Array, at: number, constant: Constant): void {
    const { size, offsets } = this.layout.measure(constant.type);
    const put = (start: number, length: number, bits: bigint): void => {
      for (let byte = 0; byte < length; byte++)
        bytes[start + byte] = Number((bits >> BigInt(8 * byte)) & 255n);
    };
    if (constant.kind === 'scalar') put(at, size, constant.bits);
    if (constant.kind !== 'data' && constant.kind !== 'aggregate') return;
    const stride = size / constant.elements.length;
    constant.elements.forEach((element, index) => {
      if (typeof element === 'bigint') put(at + index * stride, stride, element);
      else this.fill(bytes, at + (offsets.at(index) ?? index * stride), element);
    });
  }
}
