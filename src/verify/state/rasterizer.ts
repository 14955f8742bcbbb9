/** The topology, the sample counts and the views. */
import { list, plural } from '../../diagnostics/phrases.ts';
import { semanticOf } from '../../interface/describe.ts';
import { SAMPLE_PATTERNS } from './description.ts';
import { depthOutputOf } from './output-merger.ts';
import { about, lastVertexStage, type StageShader, type Subject } from './subject.ts';

const SAMPLE_COUNTS = [1, 2, 4, 8, 16, 32];
const FORCED_SAMPLE_COUNTS = [0, 1, 2, 4, 8, 16];
const MAX_VIEWS = 4;

/** The stage that settles the topology type, if one does, and that type. */
function topologyOf({ stages: { hull, geometry, mesh } }: Subject): [StageShader, string] | undefined {
  if (hull) return [hull, 'PATCH'];
  if (mesh?.outputTopology) return [mesh, mesh.outputTopology.toUpperCase()];
  if (!geometry?.inputPrimitive) return undefined;
  return [geometry, geometry.inputPrimitive.replace(/(adj|\d+)$/, '').toUpperCase()];
}

export function checkTopology(subject: Subject): void {
  const { state, stages, report, leftOut } = subject;
  if (!state.PrimitiveTopologyType) {
    if (!stages.mesh) leftOut.add('PrimitiveTopologyType');
    return;
  }
  const { value, place } = state.PrimitiveTopologyType;
  if (value === 'UNDEFINED' && stages.mesh) return;
  const [shader, wanted] = topologyOf(subject) ?? [];
  if (shader && wanted !== value)
    report.error(
      'state-topology',
      place,
      `${shader.title} needs the topology type ${wanted}, not ${value}`,
      about(shader),
    );
  else if (value === 'UNDEFINED')
    report.error('state-topology', place, 'only a mesh shader can leave the topology type UNDEFINED');
  else if (!shader && value === 'PATCH' && !state.StreamOutput?.value.pSODeclaration?.value.length)
    report.error('state-topology', place, 'patches need a hull and a domain shader');
}

/** With a pixel shader, the pipeline's own check asks for the position. */
export function checkPosition(subject: Subject): void {
  const { state, stages, report } = subject;
  const [last, test] = [lastVertexStage(subject), state.DepthStencilState?.value.DepthEnable];
  if (stages.pixel || !last || !test?.value || state.StreamOutput) return;
  if (!last.outputs.some(({ systemValue }) => systemValue === 'Position'))
    report.error(
      'pipeline-position',
      test.place,
      `the depth test is enabled, but ${last.title} writes no SV_Position`,
      about(last),
    );
}

function checkForcedSamples({ state, stages: { pixel }, report }: Subject): void {
  const forced = state.RasterizerState?.value.ForcedSampleCount;
  if (!forced?.value) return;
  const { value, place } = forced;
  if (!FORCED_SAMPLE_COUNTS.includes(value))
    return report.error(
      'state-samples',
      place,
      `ForcedSampleCount must be ${list(FORCED_SAMPLE_COUNTS.map(String))}`,
    );
  const depth = depthOutputOf(pixel);
  const prefix = 'ForcedSampleCount cannot go with';
  if (state.DepthStencilState?.value.DepthEnable?.value)
    report.error('state-samples', place, `${prefix} the depth test`);
  if (value > 1 && (state.SampleDesc?.value.Count?.value ?? 1) > 1)
    report.error(
      'state-samples',
      place,
      'a ForcedSampleCount above 1 cannot go with multisampled render targets',
    );
  if (pixel && depth)
    report.error(
      'state-samples',
      place,
      `${prefix} ${pixel.title}, which writes ${semanticOf(depth)}`,
      about(pixel),
    );
  if (pixel?.isSampleRate)
    report.error(
      'state-samples',
      place,
      `${prefix} ${pixel.title}, which runs for each sample`,
      about(pixel),
    );
}

export function checkSamples(subject: Subject): void {
  const { state, report, leftOut } = subject;
  const { Count: count, Quality: quality } = state.SampleDesc?.value ?? {};
  if (!count) leftOut.add(state.SampleDesc ? 'SampleDesc.Count' : 'SampleDesc');
  else if (!SAMPLE_COUNTS.includes(count.value))
    report.error('state-samples', count.place, `the sample count must be ${list(SAMPLE_COUNTS.map(String))}`);
  else if (count.value === 1 && quality?.value && !Object.values(SAMPLE_PATTERNS).includes(quality.value))
    report.error('state-samples', quality.place, 'one sample has only the quality 0');
  checkForcedSamples(subject);
}

export function checkRasterizer({ state, stages: { pixel }, report, leftOut }: Subject): void {
  if (!state.RasterizerState) return void leftOut.add('RasterizerState');
  const { ConservativeRaster: conservative, FillMode } = state.RasterizerState.value;
  if (conservative?.value === 'ON' && FillMode?.value === 'WIREFRAME')
    report.error(
      'state-rasterizer',
      conservative.place,
      'conservative rasterization needs the FillMode SOLID',
    );
  if (conservative?.value === 'OFF' && pixel?.features.includes('innerCoverage'))
    report.error(
      'state-rasterizer',
      conservative.place,
      `${pixel.title} reads SV_InnerCoverage, which needs conservative rasterization`,
      about(pixel),
    );
}

export function checkViews({ state, report }: Subject): void {
  const { ViewInstanceCount: count, pViewInstanceLocations: locations } =
    state.ViewInstancingDesc?.value ?? {};
  const listed = locations?.value.length;
  const place = (count ?? locations)?.place;
  if (place && (count?.value ?? listed ?? 0) > MAX_VIEWS)
    report.error('state-rasterizer', place, `a pipeline has at most ${MAX_VIEWS} view instances`);
  else if (count && listed !== undefined && listed !== count.value)
    report.error(
      'state-rasterizer',
      count.place,
      `this is ${count.value}, but its list has ${plural(listed, 'item')}`,
    );
}
