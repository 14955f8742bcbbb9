/** Limits and agreements of shader models 4 and 5 that FXC enforces on a source, and that an edit of a program can break. */
import type { Code } from '../../diagnostics/catalogue.ts';
import type { ListedSignatures } from '../../dxsa/isa/check-signatures.ts';
import type { Program } from '../../dxsa/isa/model.ts';
import { checkBindings } from './bindings.ts';
import { Declarations, type DxsaViolation } from './declarations.ts';
import { checkStage, checkSystemValues } from './stages.ts';

export const DXSA_RULE_CODES: readonly Code[] = ['dxsa-binding', 'dxsa-stage-declaration'];

/** A library's function has no stage yet, and raw tokens may declare anything, so neither is checked. */
export function checkDxsaRules(program: Program, signatures?: ListedSignatures): DxsaViolation[] {
  const { profile, statements } = program;
  if (!profile || profile.stage === 'library' || statements.some(({ kind }) => kind === 'raw')) return [];
  const declarations = new Declarations(program, profile);
  return [
    ...checkBindings(program, declarations),
    ...checkStage(declarations),
    ...(signatures ? checkSystemValues(program, signatures) : []),
  ];
}
