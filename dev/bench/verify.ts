/** `verify` beside the last release that did not look into programs, which is built from the repository's history. */
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { execa } from 'execa';
import { BUNDLE, ROOT } from '../paths.ts';
import { hasCorpus } from '../testing/fixtures.ts';
import { writeFiles } from '../testing/write-files.ts';
import { medians, printRow } from './measure.ts';
import { filesOf, largeShader, realDxbc, realDxil } from './shaders.ts';

const BASELINE = '72cbedb';
const ROUNDS = 5;
const LIMIT = 2;

type Row = readonly [work: string, contents: readonly Uint8Array[], count: number];

/** Nothing in a copy of the project that lacks its history. */
async function buildBaseline(folder: string): Promise<string | undefined> {
  const archive = join(folder, 'baseline.tar');
  const paths = ['src', 'tools', 'package.json'];
  if (
    (await execa('git', ['archive', '-o', archive, BASELINE, ...paths], { cwd: ROOT, reject: false })).failed
  )
    return undefined;
  const source = join(folder, 'baseline');
  mkdirSync(source);
  await execa('tar', ['xf', archive], { cwd: source });
  const outfile = join(source, 'dist/dxtool.cjs');
  await build({
    entryPoints: [join(source, 'tools/main.ts')],
    nodePaths: [join(ROOT, 'node_modules')],
    outfile,
    bundle: true,
    minify: true,
    platform: 'node',
    target: 'node20',
  });
  return outfile;
}

/** `DX_SHADERS` may name a folder of compiled shaders, such as an engine's. */
function rows(): Row[] {
  const own = process.env.DX_SHADERS;
  const names = own === undefined ? [] : readdirSync(own).filter((name) => name.endsWith('.cso'));
  const contents = names.map((name) => readFileSync(join(own ?? '', name)));
  const ownRows: Row[] =
    own === undefined ? [] : [[`the ${names.length} shaders of DX_SHADERS`, contents, names.length]];
  if (!hasCorpus) {
    console.warn("There is no corpus, so there are no rows for verifying the corpus's shaders.");
    return ownRows;
  }
  return [
    ['1,000 real DXIL shaders', realDxil(), 1000],
    ['the large DXIL shader 30 times', [largeShader('dxil')], 30],
    ['1,000 real DXBC shaders', realDxbc(), 1000],
    ...ownRows,
  ];
}

export async function benchVerify(folder: string): Promise<void> {
  const baseline = await buildBaseline(folder);
  if (!baseline) return console.warn(`The history lacks ${BASELINE}, so there are no rows for verify.`);
  for (const [at, [work, contents, count]] of rows().entries()) {
    const files = filesOf(String(at), contents, count);
    writeFiles(folder, files);
    const verifyWith = (bundle: string) => async (): Promise<void> => {
      const args = [bundle, 'verify', ...Object.keys(files)];
      // Some real shaders have a stale checksum, which gives status 1.
      const { exitCode, stdout, stderr } = await execa(process.execPath, args, {
        cwd: folder,
        reject: false,
      });
      if ((exitCode !== 0 && exitCode !== 1) || !stdout.includes(': ok')) throw new Error(stderr);
    };
    const [ours, theirs] = await medians(ROUNDS, verifyWith(BUNDLE), verifyWith(baseline));
    printRow(`Verify ${work}`, ours, `dxtool at ${BASELINE}`, theirs, LIMIT);
  }
}
