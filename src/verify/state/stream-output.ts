/** Stream output, and the stream that is rasterized. */
import type { Span } from '../../diagnostics/source.ts';
import { didYouMean, plural } from '../../diagnostics/phrases.ts';
import { maskLetters } from '../../dxsa/isa/selection.ts';
import { semanticOf } from '../../interface/describe.ts';
import { ROOT_FLAGS } from '../../rootsig/keywords.ts';
import { suitsStream } from '../linkage.ts';
import type { Setting } from '../settings-file.ts';
import { NO_RASTERIZED_STREAM, type StreamEntry } from './description.ts';
import { keyOf, trailingDigit } from './input-layout.ts';
import { about, lastVertexStage, type StageShader, type Subject } from './subject.ts';

const STREAMS = 4;
const SLOTS = 4;
const COMPONENTS = 4;
const COMPONENT_SIZE = 4;
const MAX_STREAM_COMPONENTS = 128;
const MAX_ENTRIES = STREAMS * MAX_STREAM_COMPONENTS;
const MAX_STRIDE = 2048;

/** An entry with the values that it leaves out. */
interface Declared {
  readonly entry: StreamEntry;
  readonly place: Span;
  readonly isGap: boolean;
  readonly stream: number;
  readonly slot: number;
  readonly start: number;
  readonly count: number;
}

function declared({ value: entry, place }: Setting<StreamEntry>): Declared {
  return {
    entry,
    place,
    isGap: !entry.SemanticName?.value,
    stream: entry.Stream?.value ?? 0,
    slot: entry.OutputSlot?.value ?? 0,
    start: entry.StartComponent?.value ?? 0,
    count: entry.ComponentCount?.value ?? 0,
  };
}

const componentsIn = (entries: readonly Declared[]): number =>
  entries.reduce((sum, { count }) => sum + count, 0);

function entryComplaint(
  own: Declared,
  earlier: readonly Declared[],
  source: StageShader,
): string | undefined {
  const { entry, isGap, stream, slot, start, count } = own;
  if (stream >= STREAMS) return `there is no stream ${stream}; the last is ${STREAMS - 1}`;
  if (slot >= SLOTS) return `there is no output slot ${slot}; the last is ${SLOTS - 1}`;
  const other = earlier.find((one) => one.slot === slot && one.stream !== stream);
  if (other) return `output slot ${slot} takes stream ${other.stream} already, and can take only one`;
  if (count === 0) return 'ComponentCount cannot be 0';
  if (isGap)
    return start > 0 || entry.SemanticIndex?.value
      ? 'a gap has no StartComponent and no SemanticIndex'
      : undefined;
  if (start + count > COMPONENTS)
    return `StartComponent and ComponentCount add up to more than ${COMPONENTS}`;
  const digit = trailingDigit(entry);
  if (digit) return digit;
  const key = keyOf(entry);
  const outputs = source.outputs.filter((output) => output.stream === stream);
  const output = outputs.find((one) => semanticOf(one).toUpperCase() === key);
  if (!output)
    return `${source.title} does not write ${key} to stream ${stream}${didYouMean(key, outputs.map(semanticOf))}`;
  const width = maskLetters(output.mask).length;
  if (start + count > width)
    return `this takes components ${start} to ${start + count - 1} of ${key}, but ${source.title} writes ${plural(width, 'component')}`;
  const overlaps = (one: Declared): boolean =>
    one.stream === stream &&
    keyOf(one.entry) === key &&
    one.start < start + count &&
    start < one.start + one.count;
  return earlier.some(overlaps) ? `a component of ${key} is streamed out twice` : undefined;
}

function checkBuffers(
  entries: readonly Declared[],
  strides: readonly Setting<number>[],
  { report }: Subject,
): void {
  const wrong = (place: Span, message: string): void => report.error('state-stream-output', place, message);
  if (strides.length > SLOTS) wrong(strides[SLOTS].place, `there are only ${SLOTS} output slots`);
  for (let slot = 0; slot < SLOTS; slot++) {
    const own = entries.filter((one) => one.slot === slot);
    if (own.length === 0) continue;
    if (own.every(({ isGap }) => isGap)) wrong(own[0].place, `output slot ${slot} has only gaps`);
    const size = COMPONENT_SIZE * componentsIn(own);
    const { value: stride, place } = strides.at(slot) ?? { value: size, place: own[0].place };
    if (stride % COMPONENT_SIZE !== 0 || stride > MAX_STRIDE)
      wrong(place, `the stride ${stride} is not a multiple of ${COMPONENT_SIZE} up to ${MAX_STRIDE}`);
    else if (stride < size)
      wrong(place, `the stride is ${stride}, but the entries of slot ${slot} take ${size} bytes`);
  }
  for (let stream = 0; stream < STREAMS; stream++) {
    const own = entries.filter((one) => one.stream === stream && !one.isGap);
    if (componentsIn(own) > MAX_STREAM_COMPONENTS)
      wrong(own[0].place, `stream ${stream} has more than ${MAX_STREAM_COMPONENTS} components`);
  }
}

function checkRasterizedStream({ value, place }: Setting<number>, { stages, report }: Subject): void {
  const { geometry, pixel } = stages;
  if (value === NO_RASTERIZED_STREAM) return;
  if (value >= STREAMS)
    return report.error(
      'state-stream-output',
      place,
      `RasterizedStream must be below ${STREAMS}, or NO_RASTERIZED_STREAM`,
    );
  if (!geometry || !pixel || suitsStream(geometry, pixel, value)) return;
  // The runtime matches the pixel shader against stream 0, whichever is rasterized.
  const severity = suitsStream(geometry, pixel, 0) ? 'warning' : 'error';
  const message = `stream ${value} of ${geometry.title} is rasterized, and does not suit ${pixel.title}`;
  report[severity]('state-stream-output', place, message, about(pixel));
}

export function checkStreamOutput(subject: Subject): void {
  const { state, rootSignature, report, leftOut } = subject;
  const source = lastVertexStage(subject);
  if (!state.StreamOutput || !source) {
    if (source?.outputs.some(({ stream }) => stream > 0)) leftOut.add('StreamOutput');
    return;
  }
  const { value: output, place } = state.StreamOutput;
  const entries = output.pSODeclaration?.value.map(declared) ?? [];
  const strides = output.pBufferStrides?.value ?? [];
  for (const [given, { length }] of [
    [output.NumEntries, entries],
    [output.NumStrides, strides],
  ] as const)
    if (given && given.value !== length)
      report.error(
        'state-stream-output',
        given.place,
        `this is ${given.value}, but its list has ${plural(length, 'item')}`,
      );
  if (output.RasterizedStream) checkRasterizedStream(output.RasterizedStream, subject);
  else if (source.outputs.some(({ stream }) => stream > 0)) leftOut.add('RasterizedStream');
  if (entries.length === 0) return;
  if (source.stage === 'mesh')
    return report.error('state-stages', place, `${source.title} cannot have stream output`, about(source));
  if (rootSignature && !(rootSignature.signature.flags & ROOT_FLAGS.ALLOW_STREAM_OUTPUT))
    report.error(
      'state-stream-output',
      place,
      `the root signature ${rootSignature.name} allows no stream output`,
      [{ message: 'add ALLOW_STREAM_OUTPUT to RootFlags' }],
    );
  if (entries.length > MAX_ENTRIES)
    return report.error(
      'state-stream-output',
      entries[MAX_ENTRIES].place,
      `there can be at most ${MAX_ENTRIES} entries`,
    );
  for (const [at, own] of entries.entries()) {
    const complaint = entryComplaint(own, entries.slice(0, at), source);
    if (complaint) report.error('state-stream-output', own.place, complaint, about(source));
  }
  if (!output.pBufferStrides) leftOut.add('pBufferStrides');
  checkBuffers(entries, strides, subject);
}
