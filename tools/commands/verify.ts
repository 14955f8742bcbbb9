import type { Region } from '../../src/binary/region.ts';
import { Report } from '../../src/diagnostics/diagnostic.ts';
import { printable } from '../../src/diagnostics/render.ts';
import { LOWERABLE_CHECKS, Verifier } from '../../src/verify/verify.ts';
import { defineCommand } from '../cli/command.ts';
import { eachFile } from '../cli/each-file.ts';
import { readBinary } from '../cli/files.ts';

export const command = defineCommand({
  summary: 'Checks structure, checksums, and bindings against a root signature',
  operands: ['FILE...'],
  options: {
    'root-signature': {
      value: 'RS',
      help: 'Check the files against this one, and as stages that work together',
    },
    'local-root-signature': {
      value: 'RS',
      repeatable: true,
      help: "One that also binds a library's resources",
    },
    warn: {
      value: 'CODE',
      choices: LOWERABLE_CHECKS,
      repeatable: true,
      help: 'Report this error as a warning',
    },
  },
  example: 'lit_vs.cso lit_ps.cso --root-signature bindings.cso',
  run(session, paths, options) {
    const read = (path: string): Region => readBinary(session, path);
    const given = options['root-signature'];
    const verifier = new Verifier({
      rootSignature: given === undefined ? undefined : read(given),
      localRootSignatures: options['local-root-signature'].map(read),
    });
    const step = (work: (report: Report) => void): Report => {
      const report = new Report(options.warn);
      work(report);
      return report;
    };
    eachFile(
      session,
      paths,
      (path) => step((report) => verifier.add(read(path), report)),
      ({ diagnostics, hasErrors }, path) => {
        session.report(diagnostics);
        if (!hasErrors) session.writeOutput(`${printable(path)}: ok\n`);
      },
    );
    session.report(step((report) => verifier.finish(report)).diagnostics);
  },
});
