import { isLocal, type Value } from '../ir/model.ts';
import type { Type } from '../ir/types.ts';
import { ABOUT, BLOCKS, CONSTANT, INSTRUCTION } from './codes.ts';
import { MesaNumbering } from './mesa-numbering.ts';
import type { Numbering } from './numbering.ts';
import {
  ARRAY,
  BitWriter,
  CHARACTER,
  fixed,
  literal,
  vbr,
  widthFor,
  type Abbreviation,
} from './write-bitstream.ts';

type Abbreviations<Name extends string> = Readonly<Record<Name, Abbreviation>>;

/** The stream of the module that is being written, its numbering, and the abbreviations that its blocks share. */
export class Context {
  readonly stream = new BitWriter();
  readonly numbering: Numbering;
  /** Mesa has much the same abbreviations as LLVM, and the places where it differs ask this. */
  readonly isMesa: boolean;
  readonly typeWidth: number;
  readonly symbols: Abbreviations<'bytes' | 'ascii' | 'char6' | 'blockChar6'>;
  readonly constants: Abbreviations<'setType' | 'integer' | 'cast' | 'zero'>;
  readonly instructions: Abbreviations<
    'load' | 'binary' | 'binaryWithFlags' | 'cast' | 'retVoid' | 'ret' | 'unreachable' | 'getelementptr'
  >;

  constructor(numbering: Numbering) {
    this.numbering = numbering;
    this.isMesa = numbering instanceof MesaNumbering;
    this.typeWidth = this.isMesa ? 32 : widthFor(numbering.types.items.length);
    const type = fixed(this.typeWidth);
    this.symbols = {
      bytes: [fixed(3), vbr(8), ARRAY, fixed(8)],
      ascii: [literal(ABOUT.value), vbr(8), ARRAY, fixed(7)],
      char6: [literal(ABOUT.value), vbr(8), ARRAY, CHARACTER],
      blockChar6: [literal(ABOUT.block), vbr(8), ARRAY, CHARACTER],
    };
    this.constants = {
      setType: [literal(CONSTANT.setType), type],
      integer: [literal(CONSTANT.integer), vbr(8)],
      cast: [literal(CONSTANT.cast), fixed(4), type, vbr(8)],
      // LLVM defines this one and never uses it.
      zero: [literal(CONSTANT.zero)],
    };
    this.instructions = {
      load: [literal(INSTRUCTION.load), vbr(6), type, vbr(4), fixed(1)],
      binary: [literal(INSTRUCTION.binary), vbr(6), vbr(6), fixed(4)],
      binaryWithFlags: [literal(INSTRUCTION.binary), vbr(6), vbr(6), fixed(4), fixed(7)],
      cast: [literal(INSTRUCTION.cast), vbr(6), type, fixed(4)],
      retVoid: [literal(INSTRUCTION.ret)],
      ret: [literal(INSTRUCTION.ret), vbr(6)],
      unreachable: [literal(INSTRUCTION.unreachable)],
      getelementptr: [literal(INSTRUCTION.getelementptr), fixed(1), type, ARRAY, vbr(6)],
    };
  }

  shareAbbreviations(): void {
    this.stream.share([
      [BLOCKS.symbols, Object.values(this.symbols)],
      [BLOCKS.constants, Object.values(this.constants)],
      [BLOCKS.function, Object.values(this.instructions)],
    ]);
  }

  typeId(type: Type): number {
    return this.numbering.types.idOf(type);
  }

  /** The type that a pointer points to. */
  pointeeId({ type }: Value): number {
    return this.typeId(type.kind === 'pointer' ? type.pointee : type);
  }

  /** Blocks and metadata are numbered apart from other values. */
  valueId(value: Value): number {
    if (value.kind === 'metadata') return this.numbering.metadata.idOf(value.metadata);
    return (
      (isLocal(value) ? this.numbering.locals?.get(value) : undefined) ?? this.numbering.constantId(value)
    );
  }
}
