import type { Code } from '../../src/diagnostics/catalogue.ts';
import { Report, unlessRejected } from '../../src/diagnostics/diagnostic.ts';
import { Verifier } from '../../src/verify/verify.ts';
import type { TestCase, Verdict } from './harness.ts';
import type { Runfile, Runfiles } from './runfiles.ts';

export interface RootSignatureSpec {
  readonly kind: 'root_signature';
  readonly rootSignature: Runfile;
  readonly locals: readonly Runfile[];
  readonly files: readonly Runfile[];
  readonly warn: readonly Code[];
}

/** A case for each file, and one for what they must have in common. */
export function rootSignatureCases(spec: RootSignatureSpec, runfiles: Runfiles): TestCase[] {
  const options = {
    rootSignature: runfiles.read(spec.rootSignature),
    localRootSignatures: spec.locals.map((file) => runfiles.read(file)),
  };
  let verifier: Verifier | undefined;
  const pending = new Set(spec.files);
  const step = (work: (shared: Verifier, report: Report) => void): Verdict => {
    const report = new Report(spec.warn);
    work((verifier ??= new Verifier(options)), report);
    report.throwIfFailed();
    return { diagnostics: report.diagnostics };
  };
  const alone = (file: Runfile): Verdict => {
    pending.delete(file);
    return step((shared, report) => shared.add(runfiles.read(file), report));
  };
  const together = (): Verdict => {
    // These files' own cases are in another shard, or filtered out.
    for (const file of pending) unlessRejected(() => alone(file));
    return step((shared, report) => shared.finish(report));
  };
  return [
    ...spec.files.map((file) => ({ name: file.name, run: () => alone(file) })),
    { name: 'the shaders together', run: together },
  ];
}
