/** The elements of signatures: what they are, and how they are packed. */
import { INTERPOLATION_MODES } from '../../container/parts/psv0.ts';
import type { Element, EntryPoint } from '../../dxil/metadata/model.ts';
import type { Program } from '../program.ts';
import type { Rule } from '../rule.ts';
import {
  componentName,
  describeElement,
  roleOf,
  semanticName,
  SIDES,
  SYSTEM_VALUES,
  type Role,
  type Side,
} from '../system-values.ts';

interface Signature {
  readonly program: Program;
  readonly entry: EntryPoint;
  readonly side: Side;
}

/** What is wrong with an element, given those before it. It completes "the output COLOR ...". */
type Fault = (element: Element, signature: Signature, earlier: readonly Element[]) => string | undefined;

const MAX_NAME_LENGTH = 64;
/** Each is compared with all before it. A longer signature is not well formed, and is refused for that. */
const MAX_ELEMENTS = 255;
const ROWS = 32;
const TARGETS = 8;
const COLUMN_ORDER: Partial<Record<Role, number>> = {
  plain: 0,
  system: 1,
  distance: 1,
  factor: 1,
  generated: 2,
};

const modeOf = ({ interpolation }: Element): string => INTERPOLATION_MODES.at(interpolation) ?? 'Invalid';
const isDistance = ({ semantic }: Element): boolean => semantic.endsWith('Distance');
const isDepth = ({ semantic }: Element): boolean => semantic.startsWith('Depth');

const placeFault: Fault = (element, { program, entry, side }) => {
  const { semantic, start } = element;
  const name = semanticName(element);
  if (name.length < 1 || name.length > MAX_NAME_LENGTH)
    return `needs a name of 1 to ${MAX_NAME_LENGTH} characters`;
  if (semantic === '') return `is system value ${element.semanticKind}, which does not exist`;

  const role = roleOf(entry, side, element);
  if (!role) return `cannot stand in this signature of a ${entry.stage} shader`;
  const model = SYSTEM_VALUES[semantic]?.model ?? 0;
  if (!program.hasModel(model)) return `needs shader model 6.${model}`;
  if (element.stream > 0 && !(side === 'outputs' && entry.stage === 'geometry'))
    return 'cannot have a stream';
  if (role === 'unpacked') return start && 'has no register, so its row must be -1';
  return start ? undefined : 'needs a register';
};

const typeFault: Fault = (element) => {
  const { semantic, rows, columns, indices, start } = element;
  const component = componentName(element);
  if (component === 'Invalid' || component.startsWith('Packed')) return 'has no valid component type';
  const type = SYSTEM_VALUES[semantic]?.type;
  if (!type) return undefined;
  if (!type.components.includes(component) || columns !== (type.columns ?? columns))
    return `has ${columns} x ${component}, and must be ${type.name}`;
  if (isDistance(element)) return undefined;
  if (rows > 1 && !semantic.endsWith('TessFactor')) return 'must have one row';
  if (semantic === 'Target' && start && (start.row !== indices[0] || start.column !== 0))
    return `must start in column 0 of row ${indices[0]}`;
  const last = semantic === 'Target' ? TARGETS - 1 : semantic === 'Barycentrics' ? 1 : 0;
  return indices[0] > last ? `has a semantic index above ${last}` : undefined;
};

/** Whether the pixel shader gives a conservative depth and runs once a pixel. */
function needsCentroidPosition({ inputs, outputs }: EntryPoint): boolean {
  const runsPerSample = inputs.some(
    (one) => one.semantic === 'SampleIndex' || modeOf(one).endsWith('Sample'),
  );
  return !runsPerSample && outputs.some((one) => isDepth(one) && one.semantic !== 'Depth');
}

const interpolationFault: Fault = (element, { entry, side }, earlier) => {
  const mode = modeOf(element);
  const { stage } = entry;
  if (mode === 'Invalid') return 'has no valid interpolation mode';
  const must = (wanted: string): string | undefined =>
    mode === wanted ? undefined : `has the interpolation mode ${mode}, and must have ${wanted}`;
  if (side === 'patchConstants') return must(stage === 'mesh' ? 'Constant' : 'Undefined');
  if (stage === (side === 'inputs' ? 'vertex' : 'pixel')) return must('Undefined');
  if (/^[IU]\d/.test(componentName(element)) && mode.startsWith('Linear'))
    return 'is an integer, which cannot be interpolated';
  if (element.semantic === 'Barycentrics') {
    if (!mode.startsWith('Linear')) return 'must be interpolated';
    const isAlike = (other: Element): boolean =>
      other.semantic === 'Barycentrics' &&
      modeOf(other).includes('Noperspective') === mode.includes('Noperspective');
    if (earlier.some(isAlike)) return 'must differ from the other barycentrics in its perspective';
  }
  if (
    stage === 'pixel' &&
    element.semantic === 'Position' &&
    mode !== 'Undefined' &&
    needsCentroidPosition(entry)
  )
    return must('LinearNoperspectiveCentroid');
  return undefined;
};

const repeatFault: Fault = (element, { entry, side }, earlier) => {
  const { semantic, indices, stream } = element;
  const peers = earlier.filter((other) => other.stream === stream);
  const hasSameSemantic = (other: Element): boolean =>
    semanticName(other).toUpperCase() === semanticName(element).toUpperCase() &&
    other.indices.some((index) => indices.includes(index));
  if (peers.some(hasSameSemantic)) return 'has the semantic of an earlier element';
  if (isDepth(element) && peers.some(isDepth)) return 'is a second depth';
  if (!isDistance(element) || !roleOf(entry, side, element)) return undefined;
  const distances = [...peers.filter(isDistance), element];
  const rows = new Set(
    distances.flatMap(({ start, indices }) => indices.map((_, at) => (start?.row ?? 0) + at)),
  );
  return rows.size > 2
    ? `makes ${rows.size} rows of SV_${semantic} and its sibling, and the limit is 2`
    : undefined;
};

/** Why two elements cannot share a row. */
function rowConflict(
  element: Element,
  other: Element,
  { program, entry, side }: Signature,
): string | undefined {
  const [own, theirs] = [element.start, other.start];
  const [ownRole, theirRole] = [roleOf(entry, side, element), roleOf(entry, side, other)];
  const [ownOrder, theirOrder] = [ownRole && COLUMN_ORDER[ownRole], theirRole && COLUMN_ORDER[theirRole]];
  if (
    !own ||
    !theirs ||
    ownOrder === undefined ||
    theirOrder === undefined ||
    other.stream !== element.stream
  )
    return undefined;
  if (own.row >= theirs.row + other.rows || theirs.row >= own.row + element.rows) return undefined;
  if (own.column < theirs.column + other.columns && theirs.column < own.column + element.columns)
    return 'they overlap';
  if (element.interpolation !== other.interpolation && modeOf(other) !== 'Undefined')
    return 'their interpolation modes differ';
  if (program.metadata.flags.has('nativeLowPrecision'))
    if (componentName(element).endsWith('16') !== componentName(other).endsWith('16'))
      return 'only one has 16 bits';
  // DXC gives 64 bits no width, so such an element may only be the first in its row.
  if (componentName(element).endsWith('64') && !componentName(other).endsWith('64'))
    return 'only one has 64 bits';
  if ((own.column - theirs.column) * (ownOrder - theirOrder) < 0)
    return 'plain values must come before system values, and generated values last';
  const isFixed = (role?: Role): boolean => role === 'system' || role === 'generated' || role === 'factor';
  const reachesBeyond = (row: number, rows: number, firstRow: number, count: number): boolean =>
    row < firstRow || row + rows > firstRow + count;
  if (
    (isFixed(ownRole) && reachesBeyond(theirs.row, other.rows, own.row, element.rows)) ||
    (isFixed(theirRole) && reachesBeyond(own.row, element.rows, theirs.row, other.rows))
  )
    return 'an array reaches beyond the rows of the system value';
  return undefined;
}

const packingFault: Fault = (element, signature, earlier) => {
  if (element.start && element.start.row + element.rows > ROWS)
    return `lies beyond the ${ROWS} rows of a signature`;
  for (const other of earlier) {
    const conflict = rowConflict(element, other, signature);
    if (conflict)
      return `shares a row with ${describeElement(signature.entry, signature.side, other)}, and ${conflict}`;
  }
  return undefined;
};

function elementRule(name: string, fault: Fault, purpose: string, covers: string): Rule {
  return {
    name,
    code: 'dxil-signature',
    purpose,
    covers,
    metadata: 'dx.entryPoints',
    check(program, say) {
      for (const entry of program.metadata.entryPoints)
        for (const side of SIDES)
          entry[side].slice(0, MAX_ELEMENTS).forEach((element, at, all) => {
            const found = fault(element, { program, entry, side }, all.slice(0, at));
            if (found)
              say(
                `${program.isLibrary ? `in ${program.describe(entry)}, ` : ''}${describeElement(entry, side, element)} ${found}`,
              );
          });
    },
  };
}

export const SIGNATURE_RULES: readonly Rule[] = [
  elementRule(
    'element-place',
    placeFault,
    'An element is one that its signature can have, and with a register if it needs one.',
    `SM.SEMANTIC SM.PSOUTPUTSEMANTIC SM.CSNOSIGNATURES SM.RAYSHADERSIGNATURES SM.PATCHCONSTANTONLYFORHSDS SM.STREAMINDEXRANGE
      META.SEMANTICLEN META.SEMAKINDVALID META.SEMANTICSHOULDBEALLOCATED META.SEMANTICSHOULDNOTBEALLOCATED`,
  ),
  elementRule(
    'element-type',
    typeFault,
    'A system value has its type, its size and its semantic index.',
    `META.SEMANTICCOMPTYPE META.SIGNATURECOMPTYPE META.SEMANTICINDEXMAX META.SYSTEMVALUEROWS META.BARYCENTRICSFLOAT3
      SM.PSTARGETCOL0 SM.PSTARGETINDEXMATCHESROW SM.NOPSOUTPUTIDX`,
  ),
  elementRule(
    'interpolation',
    interpolationFault,
    "An element's interpolation mode suits its type and its signature.",
    `META.INTERPMODEVALID META.INTEGERINTERPMODE META.BARYCENTRICSINTERPOLATION META.BARYCENTRICSTWOPERSPECTIVES SM.NOINTERPMODE
      SM.CONSTANTINTERPMODE SM.PSCONSISTENTINTERP`,
  ),
  elementRule(
    'element-repeat',
    repeatFault,
    'No semantic is there twice, and there is one depth and at most two rows of distances.',
    'META.NOSEMANTICOVERLAP META.DUPLICATESYSVALUE META.CLIPCULLMAXROWS META.CLIPCULLMAXCOMPONENTS SM.PSMULTIPLEDEPTHSEMANTIC',
  ),
  elementRule(
    'packing',
    packingFault,
    'Elements fit the signature, do not overlap, and share a row only with their like.',
    `META.SIGNATUREOVERLAP META.SIGNATUREOUTOFRANGE META.INTERPMODEINONEROW META.SIGNATUREDATAWIDTH META.SIGNATUREINDEXCONFLICT
      META.SIGNATUREILLEGALCOMPONENTORDER`,
  ),
];
