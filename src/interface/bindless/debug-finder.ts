/** Finds the type of a buffer by the variables that debug information says its values are put in. */
import type { Item } from '../../dxil/ir/metadata.ts';
import { instructionsOf, type Module, type Value } from '../../dxil/ir/model.ts';
import { debugArguments, DebugTypes } from '../dxil/debug-types.ts';
import type { Layout } from '../model.ts';
import type { Touch } from './operations.ts';
import type { Buffer } from './tracer.ts';
import type { RawRun, TypeFinder } from './uses.ts';

const BIT_PIECE = 0x9dn;

interface Piece {
  readonly variable: Item;
  /** In bytes, from the start of the variable. */
  readonly offset: number;
}

function piecesIn(module: Module): Map<Value, Piece[]> {
  const pieces = new Map<Value, Piece[]>();
  if (!module.namedMetadata.has('llvm.dbg.cu')) return pieces;
  for (const [held, variable, expression] of module.functions.flatMap(instructionsOf).map(debugArguments)) {
    if (held?.kind !== 'value' || held.value.kind !== 'instruction' || expression?.kind !== 'node') continue;
    const offset = expression.numbers[0] === BIT_PIECE ? Number(expression.numbers[1]) / 8 : 0;
    pieces.set(held.value, [...(pieces.get(held.value) ?? []), { variable, offset }]);
  }
  return pieces;
}

export class DebugFinder implements TypeFinder {
  private readonly module: Module;
  private readonly types: DebugTypes;
  private pieces: Map<Value, Piece[]> | undefined;

  constructor(module: Module) {
    this.module = module;
    this.types = new DebugTypes(module);
  }

  /** The struct variables that hold touched values, each with where in the buffer it would start. */
  private holders(touches: readonly Touch[]): { layout: Layout; start: number }[] {
    const pieces = (this.pieces ??= piecesIn(this.module));
    const starts = new Map<Item, Set<number>>();
    for (const { value, offset } of touches)
      for (const piece of pieces.get(value) ?? [])
        starts.set(
          piece.variable,
          (starts.get(piece.variable) ?? new Set<number>()).add(offset - piece.offset),
        );
    // A variable that is filled member by member is laid out in another way than the buffer, and so has many starts.
    return [...starts].flatMap(([variable, [start, ...others]]) => {
      const layout = others.length === 0 && start >= 0 ? this.types.ofVariable(variable) : undefined;
      return layout?.members?.length ? { layout, start } : [];
    });
  }

  ofHeap({ view }: Buffer, touches: readonly Touch[]): Layout[] {
    if (view.kind !== 'StructuredBuffer') return [];
    const whole = this.holders(touches).filter(
      ({ layout, start }) => start === 0 && layout.size === view.size,
    );
    return whole.map(({ layout }) => layout);
  }

  ofRaw({ touches, stride, isConstant }: RawRun): ReturnType<TypeFinder['ofRaw']> {
    const holders = this.holders(touches).filter(
      ({ layout }) => stride === undefined || stride === layout.size,
    );
    const isHeld = ({ offset }: Touch): boolean =>
      holders.some(({ layout, start }) => start <= offset && offset < start + (layout.size ?? 0));
    return {
      types: holders.map(({ layout, start }) => ({ layout, start: isConstant ? start : undefined })),
      isComplete: touches.every(isHeld),
    };
  }
}
