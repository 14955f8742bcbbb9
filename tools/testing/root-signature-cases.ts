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

/** A case for each file, and one for what they must have in common. Each stands alone, as sharding needs. */
export function rootSignatureCases(spec: RootSignatureSpec, runfiles: Runfiles): TestCase[] {
  const options = {
    rootSignature: runfiles.read(spec.rootSignature),
    localRootSignatures: spec.locals.map((file) => runfiles.read(file)),
  };
  const verdict = (work: (verifier: Verifier, report: Report) => void): Verdict => {
    const report = new Report(spec.warn);
    work(new Verifier(options), report);
    report.throwIfFailed();
    return { diagnostics: report.diagnostics };
  };
  const together = (verifier: Verifier, report: Report): void => {
    for (const file of spec.files)
      unlessRejected(() => verifier.add(runfiles.read(file), new Report(spec.warn)));
    verifier.finish(report);
  };
  return [
    ...spec.files.map((file) => ({
      name: file.name,
      run: () => verdict((verifier, report) => verifier.add(runfiles.read(file), report)),
    })),
    { name: 'the shaders together', run: () => verdict(together) },
  ];
}
