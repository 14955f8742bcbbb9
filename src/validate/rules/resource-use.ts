/** Whether an operation suits the resource that it is given, and has the arguments for it. */
import { floatFromBits } from '../../binary/float.ts';
import { DXIL_COMPONENT_TYPES } from '../../container/parts/rdat-layouts.ts';
import { list, plural } from '../../diagnostics/phrases.ts';
import type { Value } from '../../dxil/ir/model.ts';
import { words } from '../../support/words.ts';
import { ACCESSES, BUFFERS, TEXTURE_SHAPES, type Access } from '../accesses.ts';
import { constantAt, isUndefined, placeOf, placesOf, type Call } from '../calls.ts';
import type { Program } from '../program.ts';
import type { Rule, Say } from '../rule.ts';
import { operationOf, structName } from '../values.ts';
import { COMPARISON_SAMPLER, describeView, type View } from '../views.ts';

const SAMPLES = [...ACCESSES.keys()].filter((name) => name.startsWith('Sample'));
const BUFFER_ACCESSES = words`BufferLoad BufferStore RawBufferLoad RawBufferStore RawBufferVectorLoad RawBufferVectorStore`;
const FILTERED_TYPES = words`F16 F32 SNormF16 UNormF16 SNormF32 UNormF32`;
const POINT_SAMPLED_TYPES = words`I16 U16 I32 U32`;
const WRITE_MASKS = [1, 3, 7, 15];
const [MIN_OFFSET, MAX_OFFSET] = [-8, 7];
const [MIN_BIAS, MAX_BIAS] = [-16, Math.fround(15.99)];
const REGISTER_BYTES = 16;

function suits({ classes, kinds }: Access, view: View): boolean {
  return classes.includes(view.class) && (kinds?.includes(view.kind) ?? true);
}

/** Visits the calls whose resource is of a kind that the operation takes. The others are another rule's to report. */
function eachAccess(
  program: Program,
  names: readonly string[],
  visit: (call: Call, view: View) => void,
): void {
  for (const name of names) {
    const access = ACCESSES.get(name);
    for (const call of program.operations.get(name) ?? []) {
      const view = program.views.of(call.operands[1]);
      if (view && access && suits(access, view)) visit(call, view);
    }
  }
}

function checkKinds(call: Call, access: Access, program: Program, say: Say): void {
  const { name, instruction, operands } = call;
  const view = program.views.of(operands[1]);
  if (view && !suits(access, view)) {
    const wanted = access.classes.includes(view.class) ? (access.kinds ?? []) : access.classes;
    say(`${name} is given ${describeView(view)}, and takes only ${list(wanted)}`, instruction, 1);
  }
  const sampler = access.sampler && program.views.of(operands[2]);
  if (!sampler) return;
  const takesEither = name === 'CalculateLOD' && program.hasModel(8);
  const mode = sampler.samplerType === COMPARISON_SAMPLER ? 'comparison' : 'plain';
  if (sampler.class !== 'Sampler' || (mode !== access.sampler && !takesEither))
    say(`${name} is given ${describeView(sampler)}, and takes a ${access.sampler} sampler`, instruction, 2);
}

/** The first `count` of the arguments must be given, and the others must be `undef`. */
function checkCount(call: Call, places: readonly number[], count: number, what: string, say: Say): void {
  const at = places.find((place, index) => isUndefined(call, place) === index < count);
  if (at === undefined) return;
  const need = isUndefined(call, at) ? 'must not be undef' : 'must be undef';
  say(`${what}, so '${call.parameters[at]}' of ${call.name} ${need}`, call.instruction, at);
}

function checkOffsets(call: Call, view: View, program: Program, say: Say): void {
  const places = placesOf(call, 'offset');
  if (places.every((at) => isUndefined(call, at))) return;
  const isGather = call.name.startsWith('TextureGather');
  const count = view.class === 'UAV' ? 0 : (TEXTURE_SHAPES[view.kind]?.offsets ?? 0);
  const what = `${describeView(view)} has ${plural(count, 'offset')}`;
  // DXC's validator looks at the offsets that the resource has only when the first is given, and spares a cube's first.
  if (isUndefined(call, places[0])) return checkCount(call, places.slice(count), 0, what, say);
  const spared = count === 0 && view.class === 'SRV' && !isGather ? 1 : 0;
  checkCount(call, places.slice(spared), count, what, say);
  if (isGather || program.hasModel(7)) return;
  for (const at of places.slice(0, count + spared).filter((place) => !isUndefined(call, place))) {
    const offset = constantAt(call, at);
    if (offset === undefined || (offset | 0) < MIN_OFFSET || (offset | 0) > MAX_OFFSET)
      say(
        `before shader model 6.7, an offset is a constant from ${MIN_OFFSET} to ${MAX_OFFSET}`,
        call.instruction,
        at,
      );
  }
}

function checkTextureArguments(call: Call, view: View, program: Program, say: Say): void {
  const shape = TEXTURE_SHAPES[view.kind];
  if (!shape) return;
  if (call.name !== 'TextureLoad') {
    const count = call.name === 'CalculateLOD' ? shape.dimensions : shape.coordinates;
    checkCount(
      call,
      placesOf(call, 'coord'),
      count,
      `a ${view.kind} has ${plural(count, 'coordinate')}`,
      say,
    );
  } else if (view.kind.includes('MS')) checkCount(call, [2], 1, `a ${view.kind} is read by sample`, say);
  else if (view.class === 'UAV') checkCount(call, [2], 0, 'a UAV has no mip levels', say);
  checkOffsets(call, view, program, say);
  const at = placeOf(call, 'bias');
  const bias = at < 0 ? undefined : call.operands[at];
  const value = bias?.kind === 'scalar' ? floatFromBits(Number(bias.bits)) : 0;
  if (value < MIN_BIAS || value > MAX_BIAS) say('a bias is from -16 to 15.99', call.instruction, at);
}

function checkWriteMask(call: Call, view: View, say: Say): void {
  const at = placeOf(call, 'mask');
  const mask = constantAt(call, at);
  const given = placesOf(call, 'value').reduce(
    (all, place, bit) => (isUndefined(call, place) ? all : all | (1 << bit)),
    0,
  );
  const report = (message: string): void => say(message, call.instruction, at);
  if (mask === undefined || !WRITE_MASKS.includes(mask))
    report('a write mask is one of the constants 1, 3, 7 and 15');
  else if (mask !== 15 && view.kind !== 'RawBuffer' && view.kind !== 'StructuredBuffer')
    report(`a store to a ${view.kind} writes all four components, so its mask is 15`);
  else if (mask !== given)
    report(`the write mask is ${mask}, but the values that are not undef make the mask ${given}`);
}

function checkDimensionUses(program: Program, say: Say): void {
  const kinds = new Map<Value, string>();
  eachAccess(program, ['GetDimensions'], (call, { kind }) => {
    kinds.set(call.instruction, kind);
    if (BUFFERS.includes(kind)) checkCount(call, [2], 0, 'a buffer has no mip levels', say);
  });
  if (kinds.size === 0) return;
  for (const { others } of program.bodies.values())
    for (const instruction of others) {
      const { operation } = instruction;
      const kind = operation.kind === 'extractvalue' ? kinds.get(operation.operands[0]) : undefined;
      if (operation.kind !== 'extractvalue' || kind === undefined) continue;
      const [index] = operation.path;
      const shape = TEXTURE_SHAPES[kind];
      if (shape ? index >= shape.sizes && index !== 3 : index > 0)
        say(`GetDimensions gives no result ${index} for a ${kind}`, instruction);
    }
}

function checkCounters(program: Program, say: Say): void {
  const steps = new Map<View, boolean>();
  eachAccess(program, ['BufferUpdateCounter'], (call, view) => {
    const step = constantAt(call, 2);
    if (!view.hasCounter) say('the buffer is declared without a counter', call.instruction, 1);
    else if (step === undefined)
      say("the step of a buffer's counter must be a constant", call.instruction, 2);
    // Only a handle from CreateHandle stands for a declared buffer, which is where DXC's validator stops too.
    else if (!program.isLibrary && !program.hasModel(6)) {
      if (steps.get(view) === (step !== 1))
        say("a shader may raise a buffer's counter or lower it, but not both", call.instruction, 2);
      steps.set(view, step === 1);
    }
  });
}

export const RESOURCE_USE_RULES: readonly Rule[] = [
  {
    name: 'access-kind',
    code: 'dxil-resource-use',
    purpose: 'An operation gets a resource and a sampler of a class and a kind that it works on.',
    covers: `INSTR.RESOURCECLASSFORLOAD INSTR.RESOURCECLASSFORSAMPLERGATHER INSTR.RESOURCECLASSFORUAVSTORE
      INSTR.RESOURCEKINDFORBUFFERLOADSTORE INSTR.RESOURCEKINDFORCALCLOD INSTR.RESOURCEKINDFORGATHER
      INSTR.RESOURCEKINDFORGETDIM INSTR.RESOURCEKINDFORSAMPLE INSTR.RESOURCEKINDFORSAMPLEC INSTR.RESOURCEKINDFORTEXTURELOAD
      INSTR.RESOURCEKINDFORTEXTURESTORE INSTR.RESOURCEKINDFORTRACERAY INSTR.SAMPLERMODEFORLOD INSTR.SAMPLERMODEFORSAMPLE
      INSTR.SAMPLERMODEFORSAMPLEC INSTR.SAMPLECOMPTYPE INSTR.ATOMICINTRINNONUAV INSTR.BUFFERUPDATECOUNTERONUAV
      INSTR.CBUFFERCLASSFORCBUFFERHANDLE SM.COUNTERONLYONSTRUCTBUF`,
    check(program, say) {
      for (const [name, calls] of program.operations) {
        const access = ACCESSES.get(name);
        if (access) for (const call of calls) checkKinds(call, access, program, say);
      }
      eachAccess(program, SAMPLES, ({ name, instruction }, { componentType }) => {
        const type = DXIL_COMPONENT_TYPES.at(componentType) ?? 'Invalid';
        const takesIntegers = program.hasModel(7) && !name.includes('Cmp');
        if (!FILTERED_TYPES.includes(type) && !(takesIntegers && POINT_SAMPLED_TYPES.includes(type)))
          say(`${name} cannot read a texture of ${type} in this shader model`, instruction, 1);
      });
    },
  },
  {
    name: 'access-address',
    code: 'dxil-resource-use',
    purpose: 'An access has the coordinates, offsets, mip level and bias that its resource takes.',
    covers: `INSTR.RESOURCECOORDINATEMISS INSTR.RESOURCECOORDINATETOOMANY INSTR.RESOURCEOFFSETMISS INSTR.RESOURCEOFFSETTOOMANY
      INSTR.TEXTUREOFFSET INSTR.OFFSETONUAVLOAD INSTR.MIPONUAVLOAD INSTR.SAMPLEINDEXFORLOAD2DMS INSTR.IMMBIASFORSAMPLEB
      INSTR.COORDINATECOUNTFORRAWTYPEDBUF INSTR.COORDINATECOUNTFORSTRUCTBUF`,
    check(program, say) {
      const textureReads = [...SAMPLES, ...words`TextureGather TextureGatherCmp CalculateLOD TextureLoad`];
      eachAccess(program, textureReads, (call, view) => checkTextureArguments(call, view, program, say));
      eachAccess(program, BUFFER_ACCESSES, (call, { kind }) => {
        if (kind === 'StructuredBuffer')
          checkCount(call, [3], 1, 'a StructuredBuffer has two coordinates', say);
        else checkCount(call, [3], 0, `a ${kind} has one coordinate`, say);
      });
    },
  },
  {
    name: 'write-mask',
    code: 'dxil-resource-use',
    purpose: "A store's write mask has no gap, and matches the values that it is given.",
    covers: `INSTR.WRITEMASKFORTYPEDUAVSTORE INSTR.WRITEMASKGAPFORUAV INSTR.WRITEMASKMATCHVALUEFORUAVSTORE
      INSTR.UNDEFINEDVALUEFORUAVSTORE`,
    check(program, say) {
      eachAccess(program, words`BufferStore TextureStore RawBufferStore`, (call, view) =>
        checkWriteMask(call, view, say),
      );
      for (const call of program.calls('RawBufferVectorStore'))
        checkCount(call, [4], 1, 'a store needs a value', say);
    },
  },
  {
    name: 'constant-bounds',
    code: 'dxil-resource-use',
    purpose: 'A read at a constant place lies inside the constant buffer.',
    covers: 'INSTR.CBUFFEROUTOFBOUND',
    check(program, say) {
      eachAccess(program, ['CBufferLoad', 'CBufferLoadLegacy'], (call, { size }) => {
        const offset = ((constantAt(call, 2) ?? 0) * (call.name === 'CBufferLoad' ? 1 : REGISTER_BYTES)) | 0;
        if (size > 0 && offset >= size)
          say(
            `this reads from byte ${offset} of a constant buffer of ${plural(size, 'byte')}`,
            call.instruction,
            2,
          );
      });
    },
  },
  {
    name: 'access-results',
    code: 'dxil-resource-use',
    purpose: 'Only the dimensions that a resource has are read, and `CheckAccessFullyMapped` gets a status.',
    covers: 'INSTR.UNDEFRESULTFORGETDIMENSION INSTR.MIPLEVELFORGETDIMENSION INSTR.CHECKACCESSFULLYMAPPED',
    check(program, say) {
      checkDimensionUses(program, say);
      for (const { instruction, operands } of program.calls('CheckAccessFullyMapped')) {
        const source = operationOf(operands[1]);
        const { type } = source?.operands[0] ?? operands[1];
        const isStatus =
          source?.kind === 'extractvalue' &&
          type.kind === 'struct' &&
          structName(type).startsWith('dx.types.ResRet') &&
          source.path[0] === type.members.length - 1;
        if (!isStatus) say('CheckAccessFullyMapped takes the status that a read gives', instruction, 1);
      }
    },
  },
  {
    name: 'counter',
    code: 'dxil-resource-use',
    purpose: 'A counter is declared, and goes only one way.',
    covers: 'INSTR.BUFFERUPDATECOUNTERONRESHASCOUNTER INSTR.ONLYONEALLOCCONSUME',
    check: checkCounters,
  },
];
