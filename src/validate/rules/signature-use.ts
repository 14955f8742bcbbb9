/** The reads and writes of inputs and outputs. */
import { INTERPOLATION_MODES } from '../../container/parts/psv0.ts';
import { list, plural } from '../../diagnostics/phrases.ts';
import type { Element, EntryPoint } from '../../dxil/metadata/model.ts';
import { words } from '../../support/words.ts';
import { constantAt, isUndefined, type Call } from '../calls.ts';
import { nameOf, type Program } from '../program.ts';
import type { Rule, Say } from '../rule.ts';
import { describeElement, type Side } from '../system-values.ts';

/** The operations whose arguments start with an element, a row and a column. */
const SIDE_OF: Readonly<Record<string, Side>> = {
  LoadInput: 'inputs',
  EvalSnapped: 'inputs',
  EvalSampleIndex: 'inputs',
  EvalCentroid: 'inputs',
  AttributeAtVertex: 'inputs',
  StoreOutput: 'outputs',
  StoreVertexOutput: 'outputs',
  LoadOutputControlPoint: 'outputs',
  StorePatchConstant: 'patchConstants',
  StorePrimitiveOutput: 'patchConstants',
};
const ELEMENT_ACCESSES = Object.keys(SIDE_OF);
const STREAM_OPERATIONS = words`EmitStream CutStream EmitThenCutStream`;
const ENTRY_ONLY = [
  ...ELEMENT_ACCESSES,
  ...STREAM_OPERATIONS,
  ...words`DomainLocation OutputControlPointID Coverage InnerCoverage ViewID`,
];
/** The vertices of a point, a line, a triangle, and the last two with adjacency. Patches follow, from one vertex. */
const PRIMITIVE_VERTICES = [0, 1, 2, 3, 0, 0, 4, 6];
const QUAD_DOMAIN = 3;

function verticesOf({ geometry, hull, domain }: EntryPoint): number {
  if (!geometry) return (hull ?? domain)?.inputControlPoints ?? 0;
  return (
    PRIMITIVE_VERTICES.at(geometry.inputPrimitive) ?? geometry.inputPrimitive - PRIMITIVE_VERTICES.length + 1
  );
}

function checkVertex(call: Call, entry: EntryPoint, program: Program, say: Say): void {
  if (isUndefined(call, 4)) return;
  const vertex = constantAt(call, 4);
  if (entry.stage === 'vertex' || entry.stage === 'pixel')
    say(`${program.describe(entry)} has one set of inputs, so the vertex must be undef`, call.instruction, 4);
  else if (vertex !== undefined && vertex >= verticesOf(entry))
    say(
      `this reads vertex ${vertex | 0}, and ${program.describe(entry)} gets ${verticesOf(entry)}`,
      call.instruction,
      4,
    );
}

function checkAccess(call: Call, entry: EntryPoint, program: Program, say: Say): void {
  const { name, instruction } = call;
  const side = SIDE_OF[name];
  const element = entry[side].at(constantAt(call, 1) ?? Infinity);
  if (!element)
    return say(
      `this must be the number of one of the signature's ${plural(entry[side].length, 'element')}, from 0`,
      instruction,
      1,
    );
  const report = (fault: string, at: number): void =>
    say(`${describeElement(entry, side, element)} ${fault}`, instruction, at);
  if ((constantAt(call, 2) ?? 0) >= element.rows) report(`has ${plural(element.rows, 'row')}, from 0`, 2);
  if ((constantAt(call, 3) ?? Infinity) >= element.columns)
    report(`has ${plural(element.columns, 'column')}, and a constant from 0 must name one`, 3);
  const mode = INTERPOLATION_MODES.at(element.interpolation) ?? 'Invalid';
  if (name === 'LoadInput') checkVertex(call, entry, program, say);
  else if (name === 'AttributeAtVertex' && mode !== 'Constant')
    report(`is interpolated, so ${name} cannot read it`, 1);
  else if (name.startsWith('Eval') && (!mode.startsWith('Linear') || element.semantic === 'Position'))
    report(`cannot be interpolated anew with ${name}`, 1);
}

function checkCaller({ name, caller, instruction }: Call, program: Program, say: Say): void {
  const entry = program.entriesOf(caller).at(0);
  const isPatchConstantFunction = entry?.function !== caller;
  if (!entry) say(`only an entry point may call ${name}, and ${nameOf(caller)} is none`, instruction, 0);
  else if (!entry.hull) return;
  else if (name === 'OutputControlPointID' && isPatchConstantFunction)
    say(`a patch constant function cannot call ${name}`, instruction, 0);
  else if ((name === 'StorePatchConstant' || name === 'LoadOutputControlPoint') && !isPatchConstantFunction)
    say(`only a patch constant function may call ${name}`, instruction, 0);
}

function checkStageValues(program: Program, say: Say): void {
  for (const call of program.calls(...STREAM_OPERATIONS))
    for (const { geometry } of program.entriesOf(call.caller)) {
      const stream = constantAt(call, 1) ?? Infinity;
      if (geometry && !(stream < 4 && (geometry.streamMask >> stream) & 1))
        say('this must be the number of a stream that the shader declares', call.instruction, 1);
    }
  for (const call of program.calls('DomainLocation'))
    for (const { domain } of program.entriesOf(call.caller)) {
      const count = domain?.domain === QUAD_DOMAIN ? 2 : 3;
      if ((constantAt(call, 1) ?? 0) >= count)
        say(`a place in this domain has ${count} components, from 0`, call.instruction, 1);
    }
  const covering = new Set(program.calls('Coverage').map(({ caller }) => caller));
  for (const { caller, instruction } of program.calls('InnerCoverage'))
    if (covering.has(caller))
      say('a shader may read its coverage or its inner coverage, but not both', instruction, 0);
}

function checkWritten(program: Program, say: Say): void {
  const written = new Map<Element | undefined, number>();
  for (const call of program.calls('StoreOutput', 'StoreVertexOutput', 'StorePatchConstant'))
    for (const entry of program.entriesOf(call.caller)) {
      const element = entry[SIDE_OF[call.name]].at(constantAt(call, 1) ?? Infinity);
      written.set(element, (written.get(element) ?? 0) | (1 << (constantAt(call, 3) ?? 0)));
    }
  for (const entry of program.metadata.entryPoints) {
    // A hull shader may pass its control points on without writing them.
    const side = entry.stage === 'hull' ? 'patchConstants' : 'outputs';
    for (const element of entry[side].filter(
      ({ semantic }) => semantic !== 'Arbitrary' && semantic !== 'Target',
    )) {
      const mask = written.get(element) ?? 0;
      const missing = [...'xyzw'].slice(0, element.columns).filter((_, column) => !((mask >> column) & 1));
      const part = mask === 0 ? '' : `${list(missing, 'and')} of `;
      if (missing.length > 0)
        say(`${program.describe(entry)} never writes ${part}${describeElement(entry, side, element)}`);
    }
  }
}

export const SIGNATURE_USE_RULES: readonly Rule[] = [
  {
    name: 'element-access',
    code: 'dxil-signature',
    purpose: 'A read or a write names an element, a row, a column and a vertex that exist.',
    covers: `INSTR.OPERANDRANGE SM.OPERAND INSTR.EVALINTERPOLATIONMODE INSTR.CANNOTPULLPOSITION
      INSTR.ATTRIBUTEATVERTEXNOINTERPOLATION`,
    check(program, say) {
      for (const call of program.calls(...ELEMENT_ACCESSES))
        for (const entry of program.entriesOf(call.caller)) checkAccess(call, entry, program, say);
    },
  },
  {
    name: 'stage-values',
    code: 'dxil-signature',
    purpose: 'Inputs, outputs and streams are used by the function that has them.',
    covers: `INSTR.SIGNATUREOPERATIONNOTINENTRY SM.OPCODEININVALIDFUNCTION SM.DOMAINLOCATIONIDXOOB
      SM.PSCOVERAGEANDINNERCOVERAGE`,
    check(program, say) {
      for (const call of program.calls(...ENTRY_ONLY)) checkCaller(call, program, say);
      checkStageValues(program, say);
    },
  },
  {
    name: 'output-written',
    code: 'dxil-output-unwritten',
    purpose: 'Each component of a system value that is put out is written. A render target need not be.',
    covers: 'SM.UNDEFINEDOUTPUT SM.COMPLETEPOSITION',
    metadata: 'dx.entryPoints',
    check: checkWritten,
  },
];
