import { describe, expect, it } from 'vitest';
import { compiled, version } from '../../dev/cases/compiled.ts';
import { compilersOf } from '../../dev/cases/edits.ts';
import { jobsOfPipeline, PIPELINES } from '../../dev/cases/pipelines.ts';
import { signatureFile } from '../../dev/testing/signatures.ts';
import { Region } from '../binary/region.ts';
import { readContainer, writeSigned } from '../container/container.ts';
import { strip } from '../container/edit.ts';
import { Report } from '../diagnostics/diagnostic.ts';
import { LOWERABLE_CHECKS, Verifier } from './verify.ts';

const stripped = (file) => new Region(writeSigned(strip(readContainer(file), 'reflection')), file.name);

function errorsOf(
  pipeline,
  compiler,
  which,
  { isWhole, edit = (file) => file, warn = [], error = pipeline.isWarning ? pipeline.codes : [] },
) {
  const signature = (text) => (text === undefined ? undefined : signatureFile(version(text, which)));
  const textOf = (name, text) => (text === undefined ? undefined : { name, text: version(text, which) });
  const files = jobsOfPipeline(pipeline, compiler, which).map((job, at) => edit(compiled(job, `${at}.cso`)));
  const hasOwn = pipeline.shaders.some(
    ([target, source]) => target === 'lib' || source.includes('[RootSignature'),
  );
  const verifier = new Verifier({
    pipeline: isWhole,
    // Without --pipeline, it is a root signature that makes stages one set.
    rootSignature: signature(pipeline.rootSignature ?? (isWhole || hasOwn ? undefined : '')),
    state: textOf('state.yaml', pipeline.state),
    device: textOf('device.yaml', pipeline.device),
    localRootSignatures: pipeline.locals?.map(signature),
  });
  const report = new Report(warn, error);
  for (const file of files) verifier.add(file, report);
  verifier.finish(report);
  return [...new Set(report.diagnostics.flatMap(({ severity, code }) => (severity === 'error' ? code : [])))];
}

const rows = PIPELINES.flatMap((one) => compilersOf(one).map((compiler) => [one.name, compiler, one]));

describe.each(rows)('%s, with %s', (_, compiler, pipeline) => {
  const bothVersions = (options) => [0, 1].map((which) => errorsOf(pipeline, compiler, which, options));

  it('is refused as a pipeline, stripped or not, and its neighbour passes', () => {
    expect(bothVersions({ isWhole: true })).toEqual([[], pipeline.codes]);
    expect(bothVersions({ isWhole: true, edit: stripped })).toEqual([[], pipeline.codes]);
  });

  if (pipeline.state === undefined && pipeline.device === undefined)
    it(`is ${pipeline.needsWhole ? 'let pass' : 'refused'} as a set of shaders`, () => {
      expect(bothVersions({ isWhole: false })).toEqual([[], pipeline.needsWhole ? [] : pipeline.codes]);
    });

  it(pipeline.isWarning ? 'is a warning unless it is raised' : 'can be lowered to a warning', () => {
    const warn = pipeline.isWarning ? [] : pipeline.codes;
    expect(LOWERABLE_CHECKS).toEqual(expect.arrayContaining(warn));
    expect(errorsOf(pipeline, compiler, 1, { isWhole: true, warn, error: [] })).toEqual([]);
  });
});
