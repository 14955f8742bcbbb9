/** The input layout, by itself and against the vertex shader. */
import { didYouMean, plural } from '../../diagnostics/phrases.ts';
import { semanticOf } from '../../interface/describe.ts';
import { roundUp } from '../../interface/packing.ts';
import { ROOT_FLAGS } from '../../rootsig/keywords.ts';
import type { Setting } from '../settings-file.ts';
import { APPEND_ALIGNED_ELEMENT, type InputElement } from './description.ts';
import { bytesOf, isVertexFormat, kindOfFormat, kindOfType } from './formats.ts';
import { about, type StageShader, type Subject } from './subject.ts';

const MAX_ELEMENTS = 32;
const SLOTS = 32;
const MAX_VERTEX_SIZE = 2048;
const MAX_ALIGNMENT = 4;

type Layout = readonly Setting<InputElement>[];
/** An input element, or an entry of stream output. */
type Named = Pick<InputElement, 'SemanticName' | 'SemanticIndex'>;

/** "TEXCOORD1". Direct3D takes a semantic in any case. */
export function keyOf({ SemanticName, SemanticIndex }: Named): string {
  return `${SemanticName?.value.toUpperCase()}${SemanticIndex?.value || ''}`;
}

/** The complaint about a name such as TEXCOORD1, which HLSL splits into a name and an index. */
export function trailingDigit({ SemanticName }: Named): string | undefined {
  const [, name, index] = /^(.*?)(\d+)$/.exec(SemanticName?.value ?? '') ?? [];
  return (
    index && `a SemanticName cannot end in a digit; write SemanticName: ${name}, SemanticIndex: ${index}`
  );
}

function checkNames(layout: Layout, { report }: Subject): void {
  const seen = new Map<string, Setting<InputElement>>();
  for (const element of layout) {
    const { value, place } = element;
    const complaint = trailingDigit(value);
    if (complaint) report.error('state-input-layout', value.SemanticName?.place ?? place, complaint);
    const first = seen.get(keyOf(value));
    if (first)
      report.error('state-input-layout', place, `the layout has ${keyOf(value)} twice`, [
        { place: first.place, message: 'this is the first' },
      ]);
    else seen.set(keyOf(value), element);
  }
}

function checkSlots(layout: Layout, { report }: Subject): void {
  const firsts = {
    InputSlotClass: new Map<number, string | number>(),
    InstanceDataStepRate: new Map<number, string | number>(),
  };
  for (const { value: element } of layout) {
    const { InputSlot, InputSlotClass, InstanceDataStepRate: rate } = element;
    const slot = InputSlot?.value ?? 0;
    if (InputSlot && slot >= SLOTS)
      report.error(
        'state-input-layout',
        InputSlot.place,
        `there is no slot ${slot}; the last is ${SLOTS - 1}`,
      );
    if (rate?.value && InputSlotClass?.value !== 'PER_INSTANCE_DATA')
      report.error(
        'state-input-layout',
        rate.place,
        'only PER_INSTANCE_DATA can have a step rate other than 0',
      );
    for (const name of ['InputSlotClass', 'InstanceDataStepRate'] as const) {
      const own = element[name];
      if (!own) continue;
      const first = firsts[name].get(slot) ?? own.value;
      firsts[name].set(slot, first);
      if (first === own.value) continue;
      const message = `the elements of slot ${slot} must have one ${name}, and an earlier one has ${first}`;
      report.error('state-input-layout', own.place, message);
      break;
    }
  }
}

function checkOffsets(layout: Layout, { report, device, leftOut }: Subject): void {
  const isUnrestricted = device?.UnrestrictedVertexElementAlignmentSupported?.value === true;
  const ends = new Map<number, number>();
  for (const { value: element, place } of layout) {
    const { Format: format, AlignedByteOffset: given, InputSlot } = element;
    if (!given) leftOut.add('AlignedByteOffset');
    if (!format) {
      leftOut.add('Format');
      continue;
    }
    if (!isVertexFormat(format.value)) {
      report.error(
        'state-input-layout',
        format.place,
        `${format.value} cannot be the format of a vertex element`,
      );
      continue;
    }
    const [size, slot] = [bytesOf(format.value), InputSlot?.value ?? 0];
    const alignment = Math.min(size, MAX_ALIGNMENT);
    const isAppended = !given || given.value === APPEND_ALIGNED_ELEMENT;
    const offset = isAppended ? roundUp(ends.get(slot) ?? 0, alignment) : given.value;
    ends.set(slot, offset + size);
    const where = given?.place ?? place;
    if (offset % alignment !== 0 && !isUnrestricted) {
      const message = `${keyOf(element)} is at offset ${offset}, but ${format.value} must be aligned to ${alignment} bytes`;
      report.error('state-input-layout', where, message);
    } else if (offset + size > MAX_VERTEX_SIZE) {
      const message = `${keyOf(element)} ends at offset ${offset + size}, and a vertex has at most ${MAX_VERTEX_SIZE} bytes`;
      report.error('state-input-layout', where, message);
    }
  }
}

function checkInputs(
  { value: layout, place }: Setting<Layout>,
  vertex: StageShader,
  { report }: Subject,
): void {
  const elements = new Map(layout.map(({ value }) => [keyOf(value), value]));
  const inputs = vertex.inputs.filter(({ systemValue }) => systemValue === undefined);
  const wanted = new Set(inputs.map((input) => semanticOf(input).toUpperCase()));
  const spare = [...elements.keys()].filter((key) => !wanted.has(key));
  for (const input of inputs) {
    const name = semanticOf(input);
    const element = elements.get(name.toUpperCase());
    if (!element) {
      const near = didYouMean(name, spare).replace(/did you mean (.*)\?/, 'it has $1');
      const message = `${vertex.title} takes ${name}, which the input layout lacks${near}`;
      report.error('state-input-missing', place, message, about(vertex));
    }
    const format = element?.Format;
    if (!format || !isVertexFormat(format.value) || kindOfFormat(format.value) === kindOfType(input.type))
      continue;
    const message = `${vertex.title} takes ${name} as ${input.type}, but ${format.value} gives ${kindOfFormat(format.value)}, and the bits are not converted`;
    report.warning('state-input-type', format.place, message, about(vertex));
  }
}

export function checkInputLayout(subject: Subject): void {
  const { state, stages, rootSignature, report, leftOut } = subject;
  const { vertex, mesh } = stages;
  const layout = state.InputLayout;
  const hasInputs = vertex?.inputs.some(({ systemValue }) => systemValue === undefined) ?? false;
  if (!layout) {
    if (hasInputs) leftOut.add('InputLayout');
    return;
  }
  const { value: elements, place } = layout;
  if (mesh && elements.length > 0)
    return report.error('state-stages', place, `${mesh.title} cannot have an input layout`, about(mesh));
  if (elements.length > MAX_ELEMENTS) {
    const message = `the layout has ${plural(elements.length, 'element')}, and Direct3D allows ${MAX_ELEMENTS}`;
    report.error('state-input-layout', elements[MAX_ELEMENTS].place, message);
  }
  checkNames(elements, subject);
  checkSlots(elements, subject);
  checkOffsets(elements, subject);
  if (vertex) checkInputs(layout, vertex, subject);
  // Where the vertex shader has inputs, the pipeline's own check has asked for the flag.
  if (hasInputs || elements.length === 0 || !rootSignature) return;
  if (!(rootSignature.signature.flags & ROOT_FLAGS.ALLOW_INPUT_ASSEMBLER_INPUT_LAYOUT))
    report.error(
      'pipeline-input-layout',
      place,
      `the root signature ${rootSignature.name} allows no input layout`,
      [{ message: 'add ALLOW_INPUT_ASSEMBLER_INPUT_LAYOUT to RootFlags' }],
    );
}
