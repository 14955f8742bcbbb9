/** Runs over many shaders, on two cores and on one. */
import { availableParallelism } from 'node:os';
import { execaSync } from 'execa';
import { Region } from '../../src/binary/region.ts';
import { dump } from '../../src/dump/dump.ts';
import { BUNDLE } from '../paths.ts';
import { corpusShaders, hasCorpus } from '../testing/fixtures.ts';
import { writeFiles } from '../testing/write-files.ts';
import { medians, printSpeed } from './measure.ts';
import { filesOf, realDxil } from './shaders.ts';

const SHADERS = 5000;
const ROUNDS = 3;
const TARGET = 1.7;
const RUNS = [
  ['A golden test', ['run-test', 'golden.json'], 0],
  ['A round-trip test', ['run-test', 'roundtrip.json'], 0],
  ['A diff of two folders', ['diff', 'old', 'new'], 1],
] as const;

function writeInputs(folder: string): void {
  const shaders = [...corpusShaders().map(({ bytes }) => bytes), ...realDxil()];
  const old = filesOf('old', shaders, SHADERS);
  const runfile = (location: string): object => ({ name: location, location });
  const entries = Object.keys(old).map((path, at) => ({
    path: `${at}.yaml`,
    actual: runfile(path),
    golden: runfile(`goldens/${at}`),
  }));
  const golden = {
    kind: 'golden',
    entries,
    contents: 'container',
    failOn: 'any',
    allow: [],
    error: [],
    ignoreParts: [],
    update: '',
  };
  const roundTrip = { kind: 'roundtrip', files: Object.keys(old).map(runfile), syntax: 'dxsa' };
  const dumps = shaders.map((bytes) => dump(new Region(bytes, 'shader')));
  writeFiles(folder, {
    ...old,
    // Each shader stands against its neighbour, so every file has changed.
    ...filesOf('new', [...shaders.slice(1), shaders[0]], SHADERS),
    ...filesOf('goldens', dumps, SHADERS),
    'golden.json': JSON.stringify({ label: 'golden', ...golden }),
    'roundtrip.json': JSON.stringify({ label: 'roundtrip', ...roundTrip }),
  });
}

export async function benchCores(folder: string): Promise<void> {
  if (!hasCorpus || process.platform !== 'linux' || availableParallelism() < 2)
    return console.warn("The rows for two cores need two cores, the corpus and Linux's taskset.");
  writeInputs(folder);
  for (const [work, args, status] of RUNS) {
    const on = (cores: string) => (): void => {
      const options = { cwd: folder, env: { RUNFILES_DIR: '.' }, stdout: 'ignore', reject: false } as const;
      const { exitCode, stderr } = execaSync(
        'taskset',
        ['-c', cores, process.execPath, BUNDLE, ...args],
        options,
      );
      if (exitCode !== status || stderr !== '') throw new Error(`${work} ended with ${exitCode}: ${stderr}`);
    };
    const [two, one] = await medians(ROUNDS, on('0,1'), on('0'));
    printSpeed(`${work} over 5,000 shaders, on two cores`, two, 'one core', one, TARGET);
  }
}
