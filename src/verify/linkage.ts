/** Whether a stage suits the stage before it. */
import type { Stage } from '../container/profile.ts';
import type { Code } from '../diagnostics/catalogue.ts';
import type { Report } from '../diagnostics/diagnostic.ts';
import { plural } from '../diagnostics/phrases.ts';
import { maskLetters } from '../dxsa/isa/selection.ts';
import { semanticOf } from '../interface/describe.ts';
import type { Element, Entry } from '../interface/model.ts';
import { errorCount, ofBestChoice, reportProblems, type Problem, type Shader } from './problem.ts';
import { recordDifference } from './records.ts';

/** What may come just before each stage. Of a group, the first that is present does. */
const PREDECESSORS: Readonly<Partial<Record<Stage, readonly (readonly Stage[])[]>>> = {
  hull: [['vertex']],
  domain: [['hull']],
  geometry: [['domain', 'vertex']],
  mesh: [['amplification']],
  pixel: [['geometry', 'domain', 'vertex'], ['mesh']],
};
/** What the rasterizer gives a pixel shader when no stage writes it. */
const RASTERIZER_VALUES = [
  'IsFrontFace',
  'SampleIndex',
  'Barycentrics',
  'ShadingRate',
  'Coverage',
  'InnerCoverage',
];

/** Two stages, of which the writer comes first. */
interface Link {
  readonly writer: Entry;
  readonly reader: Entry;
  /** "the vertex shader lit_vs.cso" */
  readonly source: string;
}

/** An input, and the output of the same semantic. */
interface Match extends Link {
  readonly input: Element;
  readonly output: Element;
}

/** A rule gives the rest of a sentence that starts with the reader, or nothing when the two suit each other. */
type Rule<Subject> = readonly [code: Code, check: (subject: Subject) => string | false | undefined];

const where = ({ register, mask }: Element): string => `register ${register}.${maskLetters(mask)}`;
const widthOf = ({ mask }: Element): number => maskLetters(mask).length;
const isMinPrecision = ({ type }: Element): boolean => type.startsWith('min');
const keyOf = (element: Element): string => `${element.semantic.toUpperCase()} ${element.index}`;

/** Positions and distances pass between stages as other values do. */
function isPlain({ systemValue }: Element): boolean {
  return systemValue === undefined || ['Position', 'ClipDistance', 'CullDistance'].includes(systemValue);
}

/** A mesh shader's outputs are matched by their semantics alone. */
function misplacement({ writer, input, output, source }: Match): string | false {
  return (
    writer.stage !== 'mesh' &&
    (input.register !== output.register || (input.mask & ~output.mask) !== 0) &&
    `reads ${semanticOf(input)} in ${where(input)}, but ${source} writes it to ${where(output)}`
  );
}

function typeMismatch({ input, output, source }: Match): string | false {
  return (
    input.type !== output.type &&
    `reads ${semanticOf(input)} as ${input.type}, but ${source} writes it as ${output.type}`
  );
}

/** An input fails on the first of these that it breaks. */
const ELEMENT_RULES: readonly Rule<Match>[] = [
  ['stage-system-value', (match) => !isPlain(match.input) && misplacement(match)],
  ['stage-input-missing', misplacement],
  ['stage-precision', (match) => [match.input, match.output].some(isMinPrecision) && typeMismatch(match)],
  ['stage-component-type', typeMismatch],
  [
    'stage-width',
    ({ writer, input, output, source }) =>
      (writer.stage === 'mesh' || writer.stage === 'hull') &&
      widthOf(input) !== widthOf(output) &&
      `reads ${plural(widthOf(input), 'component')} of ${semanticOf(input)}, but ${source} writes ${widthOf(output)}`,
  ],
  [
    'stage-input-missing',
    ({ writer, input, output, source }) => {
      const unwritten = writer.stage === 'mesh' ? 0 : (input.usage ?? 0) & (output.usage ?? 0) & input.mask;
      return (
        unwritten !== 0 &&
        `reads ${semanticOf(input)}.${maskLetters(unwritten)}, which ${source} declares but never writes`
      );
    },
  ],
];

const STAGE_RULES: readonly Rule<Link>[] = [
  [
    'stage-tessellator-domain',
    ({ writer, reader, source }) =>
      writer.stage === 'hull' &&
      reader.domain !== writer.domain &&
      `has the domain ${reader.domain}, but ${source} has ${writer.domain}`,
  ],
  [
    'stage-control-points',
    ({ writer: { stage, outputControlPoints = 0 }, reader: { inputControlPoints = 0 }, source }) =>
      // A domain shader without an OutputPatch declares none.
      stage === 'hull' &&
      inputControlPoints > 0 &&
      inputControlPoints !== outputControlPoints &&
      `takes ${plural(inputControlPoints, 'control point')}, but ${source} writes ${outputControlPoints}`,
  ],
  [
    'stage-payload-size',
    ({ writer, reader, source }) => {
      const [sent, taken] = [writer, reader].map(({ payload }) => payload?.size ?? 0);
      return (
        writer.stage === 'amplification' &&
        sent !== taken &&
        `takes a payload of ${plural(taken, 'byte')}, but ${source} sends ${sent}`
      );
    },
  ],
];

function broken<Subject extends Link>(rules: readonly Rule<Subject>[], subject: Subject): Problem[] {
  return rules.flatMap(([code, check]) => {
    const text = check(subject);
    return text ? { code, message: `the ${subject.reader.stage} shader ${text}` } : [];
  });
}

/** The primitive's number comes from the pipeline, until a geometry or a mesh shader has made new primitives. */
function isSupplied({ systemValue = '' }: Element, { writer, reader }: Link): boolean {
  if (systemValue === 'PrimitiveID') return writer.stage !== 'geometry' && writer.stage !== 'mesh';
  return reader.stage === 'pixel' && RASTERIZER_VALUES.includes(systemValue);
}

function signatureProblems(link: Link, inputs: readonly Element[], outputs: readonly Element[]): Problem[] {
  const { writer, reader, source } = link;
  const written = new Map(outputs.toReversed().map((output) => [keyOf(output), output]));
  const problems = inputs.flatMap((input): Problem[] => {
    const output = written.get(keyOf(input));
    const isPassed = input.register !== undefined;
    if (output && isPassed && output.register !== undefined)
      return broken(ELEMENT_RULES, { ...link, input, output }).slice(0, 1);
    if (output || !isPassed || isSupplied(input, link)) return [];
    const message = `the ${reader.stage} shader reads ${semanticOf(input)}, which ${source} does not write`;
    return [{ code: isPlain(input) ? 'stage-input-missing' : 'stage-system-value', message }];
  });
  const taken = new Set(inputs.map(keyOf));
  const left = writer.stage === 'hull' ? outputs.filter((output) => !taken.has(keyOf(output))) : [];
  return [
    ...problems,
    ...left.map((output): Problem => ({
      code: 'stage-output-unread',
      message: `the domain shader does not take ${semanticOf(output)}, which ${source} writes`,
    })),
  ];
}

/** The application picks the one stream of a geometry shader that is rasterized, so any may suit. */
function streamProblems(link: Link): Problem[] {
  const { writer, reader, source } = link;
  const outputs = [...writer.outputs, ...writer.primitives];
  const streams = [...new Set([0, ...outputs.map(({ stream }) => stream)])];
  return ofBestChoice(streams, (stream) => {
    const own = outputs.filter((output) => output.stream === stream);
    const problems = signatureProblems(link, reader.inputs, own);
    if (stream === 0) return problems;
    if (errorCount(problems) > 0)
      return problems.map((one) => ({ ...one, notes: [`stream ${stream} comes closest`] }));
    const message = `the pixel shader suits stream ${stream} of ${source} and not stream 0, so RasterizedStream must be ${stream}`;
    return [{ code: 'stage-stream', severity: 'note', message }];
  });
}

/** Whether one stream of a geometry shader has all that a pixel shader reads. */
export function suitsStream(writer: Entry, reader: Entry, stream: number): boolean {
  const outputs = writer.outputs.filter((output) => output.stream === stream);
  return errorCount(signatureProblems({ writer, reader, source: '' }, reader.inputs, outputs)) === 0;
}

function payloadProblems({ writer, reader, source }: Link): Problem[] {
  const isOneSize = writer.stage === 'amplification' && writer.payload?.size === reader.payload?.size;
  const difference = isOneSize && recordDifference(writer.payload, reader.payload);
  if (!difference) return [];
  const message = `the mesh shader lays out its payload differently from ${source}: ${difference}`;
  return [{ code: 'stage-payload-size', severity: 'warning', message }];
}

function linkProblems(before: Shader, after: Shader): Problem[] {
  const [writer, reader] = [before.entries[0], after.entries[0]];
  const link = { writer, reader, source: `the ${writer.stage} shader ${before.place.name}` };
  return [
    ...broken(STAGE_RULES, link),
    ...payloadProblems(link),
    ...streamProblems(link),
    ...(writer.stage === 'hull' ? signatureProblems(link, reader.patchConstants, writer.patchConstants) : []),
  ];
}

/** The tessellator makes points, lines or triangles, with no adjacency. */
function primitiveProblems(hull: Shader, geometry: Shader): Problem[] {
  const made = hull.entries[0].outputTopology?.replace(/_c?cw$/, '');
  const taken = geometry.entries[0].inputPrimitive;
  const message = `the geometry shader takes the primitive ${taken}, but the hull shader ${hull.place.name} makes ${made}`;
  return made === taken ? [] : [{ code: 'stage-primitive', message }];
}

export const stageOf = ({ entries }: Shader): Stage | undefined => entries.at(0)?.stage;

/** The shaders may belong to several pipelines, so a stage passes when any shader that can precede it suits it. */
export function checkLinkage(shaders: readonly Shader[], report: Report): void {
  const stages = shaders.map(stageOf);
  const hasOnePipeline = new Set(stages).size === stages.length;
  const ofStages = (wanted: readonly Stage[]): Shader[] =>
    shaders.filter((_, at) => wanted.some((stage) => stage === stages[at]));
  shaders.forEach((shader, index) => {
    const stage = stages[index];
    // Among several pipelines, a mesh shader without a payload may well have no amplification shader.
    if (stage === 'mesh' && !hasOnePipeline && !shader.entries[0].payload) return;
    const wanted = ((stage && PREDECESSORS[stage]) ?? []).flatMap((group) =>
      group.filter((one) => stages.includes(one)).slice(0, hasOnePipeline ? 1 : undefined),
    );
    const problems = ofBestChoice(ofStages(wanted), (before) => linkProblems(before, shader));
    if (stage === 'geometry' && hasOnePipeline)
      problems.push(...ofStages(['hull']).flatMap((hull) => primitiveProblems(hull, shader)));
    reportProblems(problems, shader.place, report);
  });
}
