import type { Code } from '../../src/diagnostics/catalogue.ts';
import { Report } from '../../src/diagnostics/diagnostic.ts';
import { decodeSource } from '../../src/diagnostics/encoding.ts';
import type { SourceFile } from '../../src/diagnostics/source.ts';
import { Verifier } from '../../src/verify/verify.ts';
import { severitiesOf } from '../cli/severities.ts';
import type { TestCase, Verdict } from './harness.ts';
import type { Runfile, Runfiles } from './runfiles.ts';

interface VerifySpec {
  readonly locals: readonly Runfile[];
  readonly files: readonly Runfile[];
  readonly warn: readonly Code[];
  readonly state?: Runfile;
  readonly device?: Runfile;
  readonly error?: readonly string[];
}

export interface RootSignatureSpec extends VerifySpec {
  readonly kind: 'root_signature';
  readonly rootSignature: Runfile;
}

export interface PipelineSpec extends VerifySpec {
  readonly kind: 'pipeline';
  readonly rootSignature?: Runfile | null;
}

/** A case for each file, and one for what they must have in common. */
export function rootSignatureCases(spec: RootSignatureSpec | PipelineSpec, runfiles: Runfiles): TestCase[] {
  const { warn, error } = severitiesOf(spec);
  const textOf = (file: Runfile | undefined): SourceFile | undefined =>
    file && decodeSource(file.name, runfiles.read(file).bytes);
  const options = {
    state: textOf(spec.state),
    device: textOf(spec.device),
    rootSignature: spec.rootSignature ? runfiles.read(spec.rootSignature) : undefined,
    localRootSignatures: spec.locals.map((file) => runfiles.read(file)),
    pipeline: spec.kind === 'pipeline',
  };
  let verifier: Verifier | undefined;
  const pending = new Set(spec.files);
  const step = (work: (shared: Verifier, report: Report) => void): Verdict => {
    const report = new Report(warn, error);
    work((verifier ??= new Verifier(options)), report);
    report.throwIfFailed();
    return { diagnostics: report.diagnostics };
  };
  const add = (file: Runfile, shared: Verifier, report: Report): void => {
    pending.delete(file);
    shared.addFrom(file.name, () => runfiles.read(file), report);
  };
  const together = (shared: Verifier, report: Report): void => {
    // These files' own cases are in another shard, or filtered out. A pipeline is sound only if they are.
    for (const file of pending) {
      const own = options.pipeline ? report : new Report(warn, error);
      own.attempt(() => add(file, shared, own));
    }
    shared.finish(report);
  };
  return [
    ...spec.files.map((file) => ({ name: file.name, run: () => step((...args) => add(file, ...args)) })),
    { name: options.pipeline ? 'the pipeline' : 'the shaders together', run: () => step(together) },
  ];
}
