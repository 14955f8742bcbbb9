/** The render targets, the blending and the depth buffer, against what the pixel shader writes. */
import { plural } from '../../diagnostics/phrases.ts';
import { maskLetters } from '../../dxsa/isa/selection.ts';
import { semanticOf } from '../../interface/describe.ts';
import type { Element } from '../../interface/model.ts';
import type { Setting } from '../settings-file.ts';
import type { PipelineState, TargetBlend } from './description.ts';
import {
  channelsOf,
  DEPTH_FORMATS,
  hasStencil,
  isTargetFormat,
  kindOfFormat,
  kindOfType,
} from './formats.ts';
import { about, type StageShader, type Subject } from './subject.ts';

const MAX_TARGETS = 8;
const COLOR_FACTORS = ['SrcBlend', 'DestBlend'] as const;
const ALPHA_FACTORS = ['SrcBlendAlpha', 'DestBlendAlpha'] as const;

const targetsOf = (pixel: StageShader | undefined): Element[] =>
  pixel?.outputs.filter(({ systemValue }) => systemValue === 'Target') ?? [];

export const depthOutputOf = (pixel: StageShader | undefined): Element | undefined =>
  pixel?.outputs.find(({ systemValue }) => systemValue?.startsWith('Depth'));

/** The blend descriptions that Direct3D reads. */
export function activeBlends({ BlendState }: PipelineState): TargetBlend[] {
  const { IndependentBlendEnable, RenderTarget } = BlendState?.value ?? {};
  const all = RenderTarget?.value.map(({ value }) => value) ?? [];
  return IndependentBlendEnable?.value ? all : all.slice(0, 1);
}

function blendOf(state: PipelineState, target: number): TargetBlend | undefined {
  return activeBlends(state).at(state.BlendState?.value.IndependentBlendEnable?.value ? target : 0);
}

/** The factors of a target that blends. */
export function factorsOf(blend: TargetBlend | undefined): Setting<string>[] {
  return blend?.BlendEnable?.value
    ? [...COLOR_FACTORS, ...ALPHA_FACTORS].flatMap((name) => blend[name] ?? [])
    : [];
}

const secondSourceOf = (blend: TargetBlend | undefined): Setting<string> | undefined =>
  factorsOf(blend).find(({ value }) => value.includes('SRC1'));

/** Nothing where no target is bound. */
function formatOf({ RTVFormats }: PipelineState, target: number): Setting<string> | undefined {
  const format = RTVFormats?.value.at(target);
  return format && isTargetFormat(format.value) ? format : undefined;
}

function checkFormats({ state, report }: Subject): void {
  const { NumRenderTargets: count, RTVFormats } = state;
  const formats = RTVFormats?.value ?? [];
  const tooMany = count && count.value > MAX_TARGETS ? count : formats.at(MAX_TARGETS);
  if (tooMany)
    report.error(
      'state-render-targets',
      tooMany.place,
      `a pipeline has at most ${MAX_TARGETS} render targets`,
    );
  for (const [target, { value: format, place }] of formats.entries()) {
    if (format === 'UNKNOWN') continue;
    if (count && target >= count.value)
      report.error(
        'state-render-targets',
        place,
        `NumRenderTargets is ${count.value}, so the format of target ${target} must be UNKNOWN`,
      );
    else if (!isTargetFormat(format))
      report.warning(
        'state-target-format',
        place,
        `${format} cannot be the format of a render target, so nothing is drawn to it`,
      );
  }
}

function checkOutput(output: Element, pixel: StageShader, { state, report }: Subject): void {
  const { index, type, mask } = output;
  const writes = `${pixel.title} writes ${semanticOf(output)}`;
  const format = formatOf(state, index);
  if (!format) {
    const isSecondSource = index === 1 && secondSourceOf(blendOf(state, 0));
    // Alpha to coverage takes the first target's alpha, whether or not that target is bound.
    const isCoverage = index === 0 && state.BlendState?.value.AlphaToCoverageEnable?.value;
    const isUnknown = (state.RTVFormats?.value.at(index)?.value ?? 'UNKNOWN') === 'UNKNOWN';
    if (state.RTVFormats && isUnknown && !isSecondSource && !isCoverage)
      report.warning(
        'state-target-unbound',
        state.RTVFormats.place,
        `${writes}, but there is no render target ${index}`,
        about(pixel),
      );
    return;
  }
  const [written, stored] = [kindOfType(type), kindOfFormat(format.value)];
  if (written !== stored) {
    const severity = written === 'float' || stored === 'float' ? 'error' : 'warning';
    const message = `${writes} as ${type}, but ${format.value} takes ${stored}`;
    report[severity]('state-target-type', format.place, message, about(pixel));
  }
  const blend = blendOf(state, index);
  if (blend?.BlendEnable?.value && stored !== 'float') {
    const message = `render target ${index} blends, which the integer format ${format.value} cannot`;
    report.error('state-blend', blend.BlendEnable.place, message, about(pixel));
  }
  if (blend?.LogicOpEnable?.value && stored !== 'uint') {
    const message = `render target ${index} has a logic operation, which needs a UINT format and not ${format.value}`;
    report.error('state-blend', blend.LogicOpEnable.place, message, about(pixel));
  }
  const writeMask = blend?.RenderTargetWriteMask;
  const unwritten = channelsOf(format.value) & (writeMask?.value ?? 0) & ~mask;
  if (writeMask && unwritten !== 0) {
    const message = `${writes} without .${maskLetters(unwritten)}, which the write mask stores in ${format.value}`;
    report.warning('state-target-unwritten', writeMask.place, message, about(pixel));
  }
}

function checkBlendState({ state, report, leftOut }: Subject): void {
  const { IndependentBlendEnable: independent, RenderTarget: list } = state.BlendState?.value ?? {};
  const all = list?.value ?? [];
  if (all.length > MAX_TARGETS)
    report.error(
      'state-blend',
      all[MAX_TARGETS].place,
      `a pipeline has at most ${MAX_TARGETS} render targets`,
    );
  const textOf = (blend: TargetBlend): string =>
    Object.entries(blend)
      .map(([name, { value }]) => `${name} ${value}`)
      .sort()
      .join();
  const ignored = independent?.value
    ? undefined
    : all.find(({ value }) => textOf(value) !== textOf(all[0].value));
  if (ignored)
    report.warning(
      'state-blend-ignored',
      ignored.place,
      'without IndependentBlendEnable, every target blends as the first does',
    );
  for (const blend of activeBlends(state)) {
    const { BlendEnable: blends, LogicOpEnable: logic } = blend;
    if (logic?.value && (blends?.value || independent?.value)) {
      const other = blends?.value ? 'BlendEnable' : 'IndependentBlendEnable';
      report.error('state-blend', logic.place, `LogicOpEnable and ${other} cannot both be true`);
    }
    if (!blends?.value) continue;
    for (const name of [...COLOR_FACTORS, ...ALPHA_FACTORS]) if (!blend[name]) leftOut.add(name);
    for (const { value, place } of ALPHA_FACTORS.flatMap((name) => blend[name] ?? []))
      if (value.endsWith('_COLOR'))
        report.error(
          'state-blend',
          place,
          `alpha cannot blend by a colour; write ${value.replace('COLOR', 'ALPHA')}`,
        );
  }
}

function checkDualSource({ state, stages: { pixel }, report }: Subject): void {
  const [first, ...others] = activeBlends(state);
  const factor = secondSourceOf(first);
  for (const { place } of others.flatMap((blend) => secondSourceOf(blend) ?? []))
    report.error('state-dual-source', place, 'only render target 0 can blend with a second source');
  if (!factor || !pixel || first.RenderTargetWriteMask?.value === 0) return;
  const written = targetsOf(pixel).map(({ index }) => index);
  if (!written.includes(1))
    report.error(
      'state-dual-source',
      factor.place,
      `${factor.value} reads SV_Target1, which ${pixel.title} does not write`,
      about(pixel),
    );
  for (const target of written.filter((index) => index > 0)) {
    const [format, blend] = [formatOf(state, target), others.at(target - 1)];
    const prefix = `target 0 blends with a second source, so target ${target}`;
    if (format)
      report.error('state-dual-source', format.place, `${prefix} must have the format UNKNOWN`, about(pixel));
    else if (blend?.BlendEnable?.value && !secondSourceOf(blend))
      report.error('state-dual-source', blend.BlendEnable.place, `${prefix} cannot blend`, about(pixel));
  }
}

export function checkRenderTargets(subject: Subject): void {
  const { state, stages, report, leftOut } = subject;
  const { pixel } = stages;
  const outputs = targetsOf(pixel);
  for (const name of ['RTVFormats', 'BlendState'] as const)
    if (outputs.length > 0 && !state[name]) leftOut.add(name);
  checkFormats(subject);
  checkBlendState(subject);
  checkDualSource(subject);
  if (!pixel) return;
  for (const output of outputs) checkOutput(output, pixel, subject);
  const count = state.NumRenderTargets;
  const listed = state.RTVFormats?.value.length;
  if (count && listed !== undefined && count.value > listed && count.value <= MAX_TARGETS)
    report.note(
      'pipeline-unchecked',
      count.place,
      `RTVFormats has ${plural(listed, 'format')}, so the others are taken to be UNKNOWN`,
    );
}

export function checkDepthStencil({ state, stages: { pixel }, report, leftOut }: Subject): void {
  const { DSVFormat: format, DepthStencilState } = state;
  const { DepthEnable, StencilEnable, DepthFunc, FrontFace, BackFace } = DepthStencilState?.value ?? {};
  const functions = [
    DepthEnable?.value ? DepthFunc : undefined,
    ...(StencilEnable?.value ? [FrontFace, BackFace].map((face) => face?.value.StencilFunc) : []),
  ];
  for (const one of functions)
    if (one?.value === 'NONE')
      report.error(
        'state-depth-stencil',
        one.place,
        'a test that is enabled needs a function other than NONE',
      );
  if (!format) return void leftOut.add('DSVFormat');
  const { value, place } = format;
  if (value !== 'UNKNOWN' && !DEPTH_FORMATS.includes(value))
    return report.warning('state-target-format', place, `${value} cannot be the format of a depth buffer`, [
      { message: `the depth formats are ${DEPTH_FORMATS.join(', ')}` },
    ]);
  if (value !== 'UNKNOWN' && !DepthStencilState) leftOut.add('DepthStencilState');
  const stencilOutput = pixel?.outputs.find(({ systemValue }) => systemValue === 'StencilRef');
  const uses = [
    ['depth', value !== 'UNKNOWN', depthOutputOf(pixel), DepthEnable],
    ['stencil', hasStencil(value), stencilOutput, StencilEnable],
  ] as const;
  for (const [noun, isPresent, output, test] of uses) {
    if (isPresent) continue;
    const lack = `but DSVFormat ${value} has no ${noun}`;
    if (pixel && output)
      report.warning(
        'state-target-unbound',
        place,
        `${pixel.title} writes ${semanticOf(output)}, ${lack}`,
        about(pixel),
      );
    else if (test?.value)
      report.warning('state-target-unbound', test.place, `the ${noun} test is enabled, ${lack}`);
  }
}
