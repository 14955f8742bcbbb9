/** The overloads and the arguments of `dx.op` calls, beyond the types that `checkModule` looks at. */
import { list, quote } from '../../diagnostics/phrases.ts';
import { calleeName, type Value } from '../../dxil/ir/model.ts';
import { operationClasses } from '../../dxil/ir/operation-classes.ts';
import { scalarOf, type Type } from '../../dxil/ir/types.ts';
import { words } from '../../support/words.ts';
import { constantAt, isUndefined, operationRow, placeOf, type Call } from '../calls.ts';
import { overloadsOf } from '../overloads.ts';
import type { Program } from '../program.ts';
import type { Rule, Say } from '../rule.ts';

const INFINITIES = { 16: 0x7c00n, 32: 0x7f800000n, 64: 0x7ffn << 52n };
const FINITE_ONLY = words`Asin Acos Log DerivCoarseX DerivCoarseY DerivFineX DerivFineY`;
/** The last shader model whose operations are all in the table. */
const LAST_KNOWN_MODEL = 9;
const FORCE_TWO_STATE_MICROMAPS = 0x400;
const ALLOW_MICROMAPS = 1;
const HIT_OBJECT_RANGES = { component: 2, row: 2, col: 3 };
/** `checkModule` takes `undef` for a constant. DXC's validator does not, in these parameters of these operations. */
const NUMBER_PARAMETERS = words`alignment component barrierMode MemoryTypeFlags SemanticFlags`;
const WITH_NUMBERS = words`RawBufferLoad RawBufferStore RawBufferVectorLoad RawBufferVectorStore DomainLocation Barrier
  BarrierByMemoryType BarrierByMemoryHandle BarrierByNodeRecordHandle`;
const ALL_DEFINED = words`HitObject_TraceRay HitObject_FromRayQuery HitObject_FromRayQueryWithAttrs HitObject_Invoke
  HitObject_SetShaderTableIndex HitObject_LoadLocalRootTableConstant`;

function isInfinite(value: Value): boolean {
  if (value.kind !== 'scalar' || value.type.kind !== 'float') return false;
  return BigInt.asUintN(value.type.bits - 1, value.bits) === INFINITIES[value.type.bits];
}

/** "f32", "v4i16" */
function suffixOf(type: Type): string {
  const scalar = scalarOf(type);
  const length = type.kind === 'vector' ? `v${type.length}` : '';
  return 'bits' in scalar ? `${length}${scalar.kind[0]}${scalar.bits}` : '';
}

function checkOverload({ name, opcode, instruction, operands }: Call, callee: string, say: Say): void {
  const row = operationClasses().get(opcode);
  const overloads = overloadsOf(opcode);
  if (!row || !overloads) return;
  const suffix = callee.slice(callee.lastIndexOf('.') + 1);
  const typed =
    row.result.type === 'T' ? instruction : operands[row.parameters.findIndex(({ type }) => type === 'T')];
  if (!overloads.includes(suffix.replace(/^v\d+/, '')))
    say(
      `${name} has no overload ${quote(suffix)}, only ${list(overloads, 'and')}`,
      instruction,
      operands.length - 1,
    );
  else if (typed && suffixOf(typed.type) !== suffix)
    say(
      `the name ${quote(callee)} must end in its type, ${suffixOf(typed.type)}`,
      instruction,
      operands.length - 1,
    );
}

function checkHitObject(call: Call, say: Say): void {
  const { name, parameters, instruction } = call;
  const mustBeDefined = (parameter: string): boolean =>
    ALL_DEFINED.includes(name) || /^(hitObject|MissShaderIndex|RayFlags|numCoherence)/.test(parameter);
  parameters.forEach((parameter, at) => {
    if (isUndefined(call, at) && mustBeDefined(parameter))
      say(`'${parameter}' of ${name} must not be undef`, instruction, at);
  });
  for (const [parameter, last] of Object.entries(HIT_OBJECT_RANGES)) {
    const at = placeOf(call, parameter);
    if (at > 0 && (constantAt(call, at) ?? Infinity) > last)
      say(`'${parameter}' of ${name} is a constant from 0 to ${last}`, instruction, at);
  }
  if (name === 'HitObject_LoadLocalRootTableConstant' && (constantAt(call, 2) ?? 0) % 4 !== 0)
    say('the offset of a root constant is a multiple of 4', instruction, 2);
  if (name === 'MaybeReorderThread' && constantAt(call, 3) && isUndefined(call, 2))
    say('a coherence hint that has bits must not be undef', instruction, 2);
}

function checkArguments(program: Program, say: Say): void {
  for (const call of program.calls(...WITH_NUMBERS))
    for (const at of NUMBER_PARAMETERS.map((name) => placeOf(call, name)))
      if (at > 0 && constantAt(call, at) === undefined)
        say(`'${call.parameters[at]}' of ${call.name} must be a number`, call.instruction, at);
  for (const { name, instruction, operands } of program.calls(...FINITE_ONLY))
    if (isInfinite(operands[1])) say(`${name} of an infinite constant is not defined`, instruction, 1);
  for (const call of program.calls('AllocateRayQuery2'))
    if (
      (constantAt(call, 1) ?? 0) & FORCE_TWO_STATE_MICROMAPS &&
      !((constantAt(call, 2) ?? 0) & ALLOW_MICROMAPS)
    )
      say('a ray query that forces two-state micromaps must allow opacity micromaps', call.instruction, 2);
  for (const [name, calls] of program.operations)
    if (name.startsWith('HitObject_') || name === 'MaybeReorderThread')
      for (const call of calls) checkHitObject(call, say);
}

export const OPERATION_RULES: readonly Rule[] = [
  {
    name: 'overload',
    code: 'dxil-instruction',
    purpose: 'An operation exists, and is called through one of its overloads.',
    covers: 'INSTR.OLOAD INSTR.ILLEGALDXILOPCODE',
    check(program, say) {
      for (const calls of program.operations.values()) {
        const [{ opcode, instruction }] = calls;
        if (!operationRow(opcode)) {
          if (!program.hasModel(LAST_KNOWN_MODEL + 1)) say(`there is no operation ${opcode}`, instruction, 0);
          continue;
        }
        let checked: Value | undefined;
        for (const call of calls) {
          const callee = call.operands[call.operands.length - 1];
          if (callee !== checked) checkOverload(call, calleeName(call.instruction.operation), say);
          checked = callee;
        }
      }
    },
  },
  {
    name: 'arguments',
    code: 'dxil-instruction',
    purpose: 'The constant arguments of operations are defined and in range.',
    covers: `INSTR.NOINDEFINITEACOS INSTR.NOINDEFINITEASIN INSTR.NOINDEFINITEDSXY INSTR.NOINDEFINITELOG INSTR.UNDEFHITOBJECT
      INSTR.MAYREORDERTHREADUNDEFCOHERENCEHINTPARAM INSTR.PARAMMULTIPLE DECL.ALLOWOPACITYMICROMAPSEXPECTEDGIVENFORCEOMM2STATE`,
    check: checkArguments,
  },
];
