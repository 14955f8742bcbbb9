import type { Code } from '../diagnostics/catalogue.ts';
import type { Instruction } from '../dxil/ir/model.ts';
import type { Program } from './program.ts';

/** `operand` is an index into the instruction's operands. */
export type Say = (message: string, instruction?: Instruction, operand?: number) => void;

export interface Rule {
  readonly name: string;
  readonly code: Code;
  /** What must hold, as the manual says it. */
  readonly purpose: string;
  /** The rules of DXC's `DXIL.rst` that this one stands for, with blanks between them. */
  readonly covers: string;
  /** The named metadata to point at when no instruction is at fault. */
  readonly metadata?: string;
  readonly check: (program: Program, say: Say) => void;
}
