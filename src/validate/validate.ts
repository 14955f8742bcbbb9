/** The rules of DXC's validator that a patch is likely to break. docs/validation.md lists them. */
import type { Code } from '../diagnostics/catalogue.ts';
import { InputError } from '../diagnostics/diagnostic.ts';
import { checkModule } from '../dxil/check.ts';
import type { Instruction, Module } from '../dxil/ir/model.ts';
import { isValidatorKnown, metadataOf } from '../dxil/metadata/read.ts';
import { Program } from './program.ts';
import type { Rule } from './rule.ts';
import { BARRIER_RULES } from './rules/barriers.ts';
import { DECLARATION_RULES } from './rules/declarations.ts';
import { ENTRY_POINT_RULES } from './rules/entry-points.ts';
import { FLOW_RULES } from './rules/flow.ts';
import { HANDLE_RULES } from './rules/handles.ts';
import { INSTRUCTION_RULES } from './rules/instructions.ts';
import { MODULE_RULES } from './rules/module.ts';
import { OPERATION_RULES } from './rules/operations.ts';
import { RESOURCE_USE_RULES } from './rules/resource-use.ts';
import { RESOURCE_RULES } from './rules/resources.ts';
import { SIGNATURE_USE_RULES } from './rules/signature-use.ts';
import { SIGNATURE_RULES } from './rules/signatures.ts';
import { STAGE_RULES } from './rules/stages.ts';

/** A place where a module breaks a rule. */
export interface Violation {
  readonly code: Code;
  readonly message: string;
  /** The name of one of `RULES`. The findings of `checkModule` have none. */
  readonly rule?: string;
  readonly instruction?: Instruction;
  /** An index into the instruction's operands. */
  readonly operand?: number;
  /** The named metadata that is at fault, such as `dx.resources`. */
  readonly metadata?: string;
}

export const RULES: readonly Rule[] = [
  ...MODULE_RULES,
  ...DECLARATION_RULES,
  ...ENTRY_POINT_RULES,
  ...SIGNATURE_RULES,
  ...SIGNATURE_USE_RULES,
  ...RESOURCE_RULES,
  ...HANDLE_RULES,
  ...RESOURCE_USE_RULES,
  ...STAGE_RULES,
  ...BARRIER_RULES,
  ...OPERATION_RULES,
  ...INSTRUCTION_RULES,
  ...FLOW_RULES,
];

/** The errors of `validateModule`. */
export const VALIDATION_CODES: readonly Code[] = [
  'dxil-invalid-flow',
  'dxil-invalid-operation',
  ...new Set(RULES.map(({ code }) => code)),
];

/** One wrong declaration can make every use wrong. */
const MAX_FOR_A_RULE = 3;
/** The minor version of `lib_6_x`. */
const OFFLINE = 0xf;

/** Whether the module is an input of DXC's linker, which may break the rules until it is linked. */
function isForLinker(module: Module): boolean {
  const { stage, shaderModel } = metadataOf(module);
  return stage === 'library' && shaderModel.minor === OFFLINE;
}

/** Says which rules `validateModule` cannot hold the module to, if it has a part that they are for. */
export function uncheckedIn(module: Module): string | undefined {
  const { validator } = metadataOf(module);
  if (isForLinker(module))
    return "a lib_6_x library is an input of DXC's linker, so the validator's rules are not checked";
  if (validator.major === 1 && !isValidatorKnown({ validator }))
    return `the program is for validator 1.${validator.minor}, which is newer than dxtool, so only the rules of earlier ones are checked`;
  if (module.functions.some(({ name }) => name.startsWith('dx.op.linAlg')))
    return 'the matrix operations of the shader model 6.10 preview are not checked';
  return undefined;
}

function violationsOf({ name: rule, code, metadata, check }: Rule, program: Program): Violation[] {
  const found: Violation[] = [];
  let more = 0;
  const say = (message: string, instruction?: Instruction, operand?: number): void => {
    if (found.length < MAX_FOR_A_RULE) found.push({ code, message, rule, instruction, operand, metadata });
    else more++;
  };
  try {
    check(program, say);
  } catch (error) {
    // A type can be too large or too deep to measure.
    if (!(error instanceof InputError)) throw error;
    say(`the rule '${rule}' cannot be checked: ${error.message}`);
  }
  if (more === 0) return found;
  const last = found[found.length - 1];
  return found.with(-1, { ...last, message: `${last.message} (and ${more} more like it)` });
}

export function validateModule(module: Module): Violation[] {
  const problems = checkModule(module);
  if (isForLinker(module)) return problems;
  const illFormed = problems.filter(({ code }) => code === 'dxil-invalid-operation');
  const program = new Program(module, new Set(illFormed.map(({ instruction }) => instruction)));
  return [...problems, ...RULES.flatMap((rule) => violationsOf(rule, program))];
}
