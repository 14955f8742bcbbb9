import type { Region } from '../../src/binary/region.ts';
import { unwrapContainer } from '../../src/container/unwrap.ts';
import { Report } from '../../src/diagnostics/diagnostic.ts';
import { printable } from '../../src/diagnostics/render.ts';
import { isPdb } from '../../src/verify/pdb.ts';
import { examine, LOWERABLE_CHECKS, unreadable, Verifier, type Examined } from '../../src/verify/verify.ts';
import { defineCommand } from '../cli/command.ts';
import { eachFile } from '../cli/each-file.ts';
import { readBinary, readRaw } from '../cli/files.ts';
import { ERROR_OPTION, severitiesOf, type Severities } from '../cli/severities.ts';
import type { Task } from '../pool/task.ts';
import { verifyPdbs, type NamedBytes } from './verify-pdbs.ts';

interface Read {
  /** A PDB has no result here. It is checked when all shaders are known. */
  readonly examined?: Examined;
  readonly file?: NamedBytes;
}

export const task: Task<{ path: string; severities: Severities }, Read> = {
  name: 'verify',
  run(session, { path, severities }) {
    let file: NamedBytes | undefined;
    try {
      const raw = readRaw(session, path);
      if (isPdb(raw)) return { file: { name: raw.name, bytes: raw.bytes } };
      const container = unwrapContainer(raw);
      file = { name: container.name, bytes: container.bytes };
      return { file, examined: examine(path, container, severities.warn, severities.error) };
    } catch (error) {
      return { file, examined: unreadable(path, error) };
    }
  },
};

export const command = defineCommand({
  summary:
    'Checks structure, checksums, bindings against a root signature, whole pipelines, and that PDBs belong to the shaders',
  operands: ['FILE...'],
  options: {
    pipeline: { help: 'Check the files as one whole pipeline or state object' },
    'root-signature': {
      value: 'RS',
      help: 'Check the files against this one, and as stages that work together',
    },
    'local-root-signature': {
      value: 'RS',
      repeatable: true,
      help: "One that a library's functions may have as their local root signature",
    },
    warn: {
      value: 'CODE',
      choices: LOWERABLE_CHECKS,
      repeatable: true,
      help: 'Report this error as a warning',
    },
    error: ERROR_OPTION,
  },
  example: 'lit_vs.cso lit_ps.cso --pipeline --root-signature bindings.cso',
  async run(session, paths, options) {
    const severities = severitiesOf(options);
    const read = (path: string): Region => readBinary(session, path);
    const given = options['root-signature'];
    const verifier = new Verifier({
      rootSignature: given === undefined ? undefined : read(given),
      localRootSignatures: options['local-root-signature'].map(read),
      pipeline: options.pipeline,
    });
    const step = (work: (report: Report) => void): Report => {
      const report = new Report(severities.warn, severities.error);
      work(report);
      return report;
    };
    const [pdbs, shaders]: NamedBytes[][] = [[], []];
    const passed: string[] = [];
    const inputs = paths.map((path) => ({ path, severities }));
    await eachFile(session, task, inputs, ({ examined, file }) => {
      if (file) (examined ? shaders : pdbs).push(file);
      if (!examined) return;
      const report = step((report) => verifier.addExamined(examined, report));
      session.report(report.diagnostics);
      if (file && !report.hasErrors) passed.push(file.name);
    });
    // A file is only known to be sound once the files have been checked together.
    const { diagnostics } = step((report) => verifier.finish(report));
    const faulty = new Set(
      diagnostics.flatMap(({ severity, place }) =>
        severity === 'error' && 'name' in place ? place.name : [],
      ),
    );
    for (const name of passed) if (!faulty.has(name)) session.writeOutput(`${printable(name)}: ok\n`);
    verifyPdbs(session, pdbs, shaders, severities);
    session.report(diagnostics);
  },
});
