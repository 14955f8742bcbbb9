/** What a stage and a shader model may do. */
import { STAGES } from '../../container/profile.ts';
import { GROUP_SHARED_SPACE } from '../../derive/dxil/scan.ts';
import { usageOf } from '../../derive/dxil/usage.ts';
import { list } from '../../diagnostics/phrases.ts';
import { calleeName } from '../../dxil/ir/model.ts';
import { ALL_STAGES, GROUP_STAGES, hasStage, targetOf } from '../../dxil/ir/operation-targets.ts';
import type { EntryPoint } from '../../dxil/metadata/model.ts';
import { isForValidator } from '../../dxil/metadata/read.ts';
import { words } from '../../support/words.ts';
import type { Call } from '../calls.ts';
import { hasGroup, LAUNCHES } from '../launches.ts';
import { nameOf, type Program } from '../program.ts';
import type { Rule, Say } from '../rule.ts';

const DERIVATIVES = words`Sample SampleBias SampleCmp SampleCmpBias CalculateLOD DerivCoarseX DerivCoarseY DerivFineX DerivFineY`;
const GROUP_SHARED_BYTES = { mesh: 28672, other: 32768 };
/** Operations that got these overloads later than their others. */
const LATE_OVERLOADS = [
  { names: words`RawBufferLoad RawBufferStore`, suffix: /[if]64$/, model: 3 },
  { names: words`AtomicBinOp AtomicCompareExchange`, suffix: /i64$/, model: 6 },
  { names: words`IsNaN IsInf IsFinite IsNormal`, suffix: /f16$/, model: 9, validator: 9 },
];

function stageMessage({ name, opcode }: Call, who: string): string {
  const stages = STAGES.flatMap((row) =>
    row.name !== 'library' && hasStage(targetOf(opcode).stages, row.name) ? row.name : [],
  );
  return `${who} cannot use ${name}, which is for ${list(stages, 'and')} shaders`;
}

function checkStages(program: Program, say: Say): void {
  for (const calls of program.operations.values()) {
    const { stages } = targetOf(calls[0].opcode);
    if (stages === ALL_STAGES) continue;
    for (const call of program.isLibrary ? calls : calls.slice(0, 1)) {
      const stage = program.stageOf(call.caller);
      if (!stage || hasStage(stages, stage)) continue;
      const who = stage === 'library' ? `the function ${nameOf(call.caller)}` : `a ${stage} shader`;
      say(stageMessage(call, who), call.instruction, 0);
    }
  }
  if (!program.isLibrary || !isForValidator(program.metadata, 8)) return;
  for (const entry of program.metadata.entryPoints)
    for (const { calls } of program.reachedFrom(entry.function).slice(1))
      for (const call of calls) {
        const { stages } = targetOf(call.opcode);
        if (
          entry.stage &&
          stages !== ALL_STAGES &&
          hasStage(stages, 'library') &&
          !hasStage(stages, entry.stage)
        )
          say(
            stageMessage(call, `${program.describe(entry)}, which calls ${nameOf(call.caller)},`),
            call.instruction,
            0,
          );
      }
}

function checkModels(program: Program, say: Say): void {
  const { major, minor } = program.metadata.shaderModel;
  let greatest = 0;
  const report = (what: string, model: number, call?: Call): void => {
    greatest = Math.max(greatest, model);
    say(`${what} needs shader model 6.${model}, and the module has ${major}.${minor}`, call?.instruction, 0);
  };
  for (const [call] of program.operations.values()) {
    const model = targetOf(call.opcode).minor;
    if (!program.hasModel(model)) report(call.name, model, call);
  }
  for (const { names, suffix, model, validator = 0 } of LATE_OVERLOADS)
    if (!program.hasModel(model) && isForValidator(program.metadata, validator))
      for (const call of program.calls(...names))
        if (suffix.test(calleeName(call.instruction.operation)))
          report(`this overload of ${call.name}`, model, call);
  // Some features are no operation of their own, such as an offset that is no constant.
  for (const { entry, minor: model, flags } of usageOf(program.module).functions.values())
    if (entry && model > greatest && !program.hasModel(model))
      report(`${program.describe(entry)}, with the features ${list([...flags], 'and')},`, model);
}

/** Why the entry point's threads do not form quads. */
function quadFault({ stage, node, threads = [] }: EntryPoint, program: Program): string | undefined {
  if (!stage || !hasStage(GROUP_STAGES, stage)) return undefined;
  if (!program.hasModel(6)) return 'needs shader model 6.6 for that';
  if (!isForValidator(program.metadata, 8)) return undefined;
  if (node?.launch === LAUNCHES.thread) return 'has the thread launch';
  const [x, y, z] = threads;
  const formsQuads = y === 1 && z === 1 ? x % 4 === 0 : x % 2 === 0 && y % 2 === 0;
  return formsQuads ? undefined : `its group of ${threads.join(' x ')} threads cannot be split into quads`;
}

function checkGroupShared(entry: EntryPoint, program: Program, say: Say): void {
  const bodies = [entry.function, entry.hull?.patchConstantFunction].flatMap((root) =>
    program.reachedFrom(root),
  );
  const uses = new Map(
    bodies.flatMap(({ globals }) =>
      [...globals].filter(([{ type }]) => type.addressSpace === GROUP_SHARED_SPACE),
    ),
  );
  const [firstUse] = uses.values();
  if (!firstUse) return;
  if (!hasGroup(entry))
    return say(`${program.describe(entry)} has no thread group, and uses group-shared memory`, firstUse);
  const size = [...uses.keys()].reduce((sum, { type }) => sum + program.sizeOf(type.pointee), 0);
  const limit = entry.groupSharedLimit ?? GROUP_SHARED_BYTES[entry.stage === 'mesh' ? 'mesh' : 'other'];
  if (size > limit)
    say(
      `${program.describe(entry)} uses ${size} bytes of group-shared memory, and the limit is ${limit}`,
      firstUse,
    );
}

export const STAGE_RULES: readonly Rule[] = [
  {
    name: 'operation-stage',
    code: 'dxil-stage',
    purpose: 'An entry point, and all that it calls, uses only the operations of its stage.',
    covers: 'SM.OPCODE SM.INCOMPATIBLESTAGE SM.INCOMPATIBLECALLINENTRY SM.INCOMPATIBLEOPERATION',
    check: checkStages,
  },
  {
    name: 'operation-model',
    code: 'dxil-stage',
    purpose: 'The shader model has each operation and overload that is used.',
    covers:
      'SM.64BITRAWBUFFERLOADSTORE SM.ISSPECIALFLOAT SM.INCOMPATIBLESHADERMODEL INSTR.EXPDXILOPCODEREQUIRESEXPSM',
    check: checkModels,
  },
  {
    name: 'derivatives',
    code: 'dxil-stage',
    purpose: 'A thread group that takes derivatives is made of quads.',
    covers:
      'SM.INCOMPATIBLEDERIVINCOMPUTESHADERMODEL SM.INCOMPATIBLEDERIVLAUNCH SM.INCOMPATIBLETHREADGROUPDIM',
    check(program, say) {
      if (!DERIVATIVES.some((name) => program.operations.has(name))) return;
      for (const entry of program.metadata.entryPoints) {
        const fault = quadFault(entry, program);
        if (!fault) continue;
        const calls = program.reachedFrom(entry.function).flatMap((body) => body.calls);
        const call = calls.find(({ name }) => DERIVATIVES.includes(name));
        if (call)
          say(
            `${program.describe(entry)} takes derivatives with ${call.name}, and ${fault}`,
            call.instruction,
            0,
          );
      }
    },
  },
  {
    name: 'node-thread-ids',
    code: 'dxil-stage',
    purpose: 'A node reads only the thread and group numbers that its launch has.',
    covers: 'INSTR.SVCONFLICTINGLAUNCHMODE',
    check(program, say) {
      if (!program.isLibrary) return;
      for (const call of program.calls('ThreadId', 'GroupId', 'ThreadIdInGroup', 'FlattenedThreadIdInGroup'))
        for (const entry of program.entriesOf(call.caller).filter(({ node }) => node)) {
          const isInGroup = call.name.endsWith('InGroup');
          if (isInGroup ? !hasGroup(entry) : entry.node?.launch !== LAUNCHES.broadcasting)
            say(`the launch of ${program.describe(entry)} has no ${call.name}`, call.instruction, 0);
        }
    },
  },
  {
    name: 'group-shared',
    code: 'dxil-entry-point',
    purpose: 'Group-shared memory is used by a thread group, and is within its limit.',
    covers:
      'SM.MAXTGSMSIZEONENTRY SM.EXPLICITTGSMSIZEONENTRY SM.TGSMUNSUPPORTED SM.INCOMPATIBLEREQUIRESGROUP',
    check(program, say) {
      if (!program.module.globals.some(({ type }) => type.addressSpace === GROUP_SHARED_SPACE)) return;
      for (const entry of program.metadata.entryPoints) checkGroupShared(entry, program, say);
    },
  },
];
