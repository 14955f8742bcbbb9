import type { Code } from '../diagnostics/catalogue.ts';
import { checkModule } from '../dxil/ir/check.ts';
import type { Instruction, Module } from '../dxil/ir/model.ts';

/** A place where a module breaks a rule. */
export interface Violation {
  readonly code: Code;
  readonly message: string;
  readonly instruction?: Instruction;
  /** An index into the instruction's operands. */
  readonly operand?: number;
}

/** The errors of `validateModule`. */
export const VALIDATION_CODES: readonly Code[] = ['dxil-invalid-flow', 'dxil-invalid-operation'];

export function validateModule(module: Module): Violation[] {
  return checkModule(module);
}
