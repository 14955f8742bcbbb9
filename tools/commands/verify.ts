import type { Region } from '../../src/binary/region.ts';
import { unreadNotes } from '../../src/container/find.ts';
import { Report, type Diagnostic } from '../../src/diagnostics/diagnostic.ts';
import { printable } from '../../src/diagnostics/render.ts';
import { examine, unreadable, type Examined, type ExamineSettings } from '../../src/verify/examine.ts';
import { isPdb } from '../../src/verify/pdb.ts';
import { LOWERABLE_CHECKS, Verifier } from '../../src/verify/verify.ts';
import { defineCommand } from '../cli/command.ts';
import { eachFile, reportRejection } from '../cli/each-file.ts';
import { readBinary, readContainers, readSource } from '../cli/files.ts';
import { ERROR_OPTION, severitiesOf } from '../cli/severities.ts';
import type { Task } from '../pool/task.ts';
import { withFoldersOpened } from './verify-folders.ts';
import { verifyPdbs, type NamedBytes } from './verify-pdbs.ts';

interface Read {
  /** A PDB has no result here. It is checked when all shaders are known. */
  readonly examined?: Examined;
  readonly file?: NamedBytes;
}

interface FileRead {
  /** One for each container of the file. */
  readonly reads: readonly Read[];
  readonly notes?: readonly Diagnostic[];
}

const namedBytes = ({ name, bytes }: Region): NamedBytes => ({ name, bytes });

export const task: Task<{ path: string; settings: ExamineSettings }, FileRead> = {
  name: 'verify',
  run(session, { path, settings }) {
    try {
      const contents = readContainers(session, path);
      if (isPdb(contents.file)) return { reads: [{ file: namedBytes(contents.file) }] };
      const reads = contents.containers.map(({ file }) => ({
        file: namedBytes(file),
        examined: examine(file, settings),
      }));
      return { reads, notes: unreadNotes(contents) };
    } catch (error) {
      return { reads: [{ examined: unreadable(path, error) }] };
    }
  },
};

export const command = defineCommand({
  summary:
    'Checks files or folders: structure, checksums, programs and their labels, bindings against a root signature, whole pipelines, and that PDBs belong to the shaders',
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
    state: {
      value: 'FILE',
      help: "Check the files as one pipeline with this state, in YAML with d3d12.h's fields",
    },
    device: {
      value: 'FILE',
      help: 'Check that this device, in YAML with the fields of CheckFeatureSupport, can run the files',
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
      state: options.state === undefined ? undefined : readSource(session, options.state, 'a state file'),
      device: options.device === undefined ? undefined : readSource(session, options.device, 'a device file'),
    });
    const step = (work: (report: Report) => void): Report => {
      const report = new Report(severities.warn, severities.error);
      work(report);
      return report;
    };
    const [pdbs, shaders]: NamedBytes[][] = [[], []];
    const passed: string[] = [];
    const add = ({ examined, file }: Read): void => {
      if (file) (examined ? shaders : pdbs).push(file);
      if (!examined) return;
      const report = step((report) => verifier.addExamined(examined, report));
      session.report(report.diagnostics);
      if (file && !report.hasErrors) passed.push(file.name);
    };
    const settings = { ...severities, pipeline: options.pipeline || options.state !== undefined };
    const inputs = withFoldersOpened(session, paths).map((path) => ({ path, settings }));
    await eachFile(session, task, inputs, ({ reads, notes = [] }) => {
      for (const read of reads) {
        try {
          add(read);
        } catch (error) {
          reportRejection(session, error);
        }
      }
      session.report(step((report) => report.add(notes)).diagnostics);
    });
    // A file is only known to be sound once the files have been checked together.
    const { diagnostics } = step((report) => verifier.finish(report));
    const faulty = new Set(
      diagnostics
        .flatMap((one) => (one.severity === 'error' ? [one, ...one.notes] : []))
        .flatMap(({ place }) => (place && 'name' in place ? place.name : [])),
    );
    for (const name of passed) if (!faulty.has(name)) session.writeOutput(`${printable(name)}: ok\n`);
    verifyPdbs(session, pdbs, shaders, severities);
    session.report(diagnostics);
  },
});
