// npm run fixtures: compiles the project's own HLSL with the reference compilers, and records their answers.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Region } from '../../src/binary/region.ts';
import { findPart, readContainer } from '../../src/container/container.ts';
import { ROOT } from '../paths.ts';
import { COMPILED, readJsonLines } from '../testing/fixtures.ts';
import { requireReference } from './batch.ts';
import { dxcOutcomes, type SignatureCase } from './root-signatures.ts';

// Debug information records the folder, so it must be the same for everyone.
const SCRATCH = join(tmpdir(), 'shaders');

const run = (commands: readonly string[]): void => requireReference(commands, SCRATCH);

/** A line `// fixture: NAME fxc FLAGS` in a source asks for NAME.cso. */
function compile(sources: string, outputs: string, includes?: string): void {
  rmSync(SCRATCH, { recursive: true, force: true });
  cpSync(sources, SCRATCH, { recursive: true });
  if (includes) cpSync(includes, SCRATCH, { recursive: true });
  const fixtures = readdirSync(sources)
    .filter((file) => file.endsWith('.hlsl'))
    .flatMap((file) =>
      [...readFileSync(join(sources, file), 'utf8').matchAll(/^\/\/ fixture: (\S+) (.+)$/gm)].map(
        ([, name, flags]) => ({ file, name, flags }),
      ),
    );
  run(fixtures.map(({ file, name, flags }) => `${flags} ${file} -Fo ${name}.cso`));
  mkdirSync(outputs, { recursive: true });
  const files = fixtures.flatMap(({ name, flags }) => [
    `${name}.cso`,
    ...(flags.includes('-Fd') ? [`${name}.pdb`] : []),
  ]);
  for (const file of files) cpSync(join(SCRATCH, file), join(outputs, file));
}

function compilerOf(file: string): string {
  return findPart(readContainer(new Region(readFileSync(join(COMPILED, file)), file)), 'DXIL')
    ? 'dxc'
    : 'fxc';
}

function recordListings(): void {
  cpSync(COMPILED, SCRATCH, { recursive: true });
  const files = readdirSync(COMPILED).filter((file) => file.endsWith('.cso') && !file.endsWith('_rs.cso'));
  const listing = (file: string): string => file.replace(/cso$/, compilerOf(file) === 'dxc' ? 'll' : 'asm');
  run(files.map((file) => `${compilerOf(file)} ${file} -Fc ${listing(file)}`));
  for (const file of files) cpSync(join(SCRATCH, listing(file)), join(COMPILED, listing(file)));
}

const EDITS = {
  '--strip debug': '-Qstrip_debug',
  '--strip reflection': '-Qstrip_reflect',
  '--strip root_signature': '-Qstrip_rootsignature',
  '--strip debug --strip reflection --strip private': '-Qstrip_debug -Qstrip_reflect -Qstrip_priv',
  '--root-signature vertex_rs.cso': '-setrootsignature vertex_rs.cso',
};

/** The checksum of what the compiler gives for each edit of each vertex shader. */
function recordEdits(): void {
  const files = readdirSync(COMPILED).filter((file) => /^vertex_.*(?<!_rs)\.cso$/.test(file));
  const edits = files.flatMap((file) =>
    Object.entries(EDITS).map(([ours, theirs]) => ({ file, ours, theirs })),
  );
  run(edits.map(({ file, theirs }, index) => `${compilerOf(file)} ${file} ${theirs} -Fo ${index}.out`));
  const entries = edits.map(({ file, ours }, index) => [
    `${file} ${ours}`,
    readFileSync(join(SCRATCH, `${index}.out`)).toString('hex', 4, 20),
  ]);
  writeFileSync(
    join(ROOT, 'testdata/edits.json'),
    `${JSON.stringify(Object.fromEntries(entries), undefined, 2)}\n`,
  );
}

function recordRootSignatures(): void {
  const path = join(ROOT, 'testdata/root-signatures.jsonl');
  const cases = readJsonLines<SignatureCase>(path);
  const lines = dxcOutcomes(cases).map((outcome, index) =>
    JSON.stringify({ version: cases[index].version, source: cases[index].source, ...outcome }),
  );
  writeFileSync(path, `${lines.join('\n')}\n`);
}

compile(join(ROOT, 'examples/renderer'), join(ROOT, 'examples/renderer/prebuilt'));
compile(join(ROOT, 'testdata/shaders'), COMPILED);
compile(join(ROOT, 'testdata/parts'), join(ROOT, 'testdata/parts'));
compile(join(ROOT, 'testdata/containers'), join(ROOT, 'testdata/containers'));
compile(join(ROOT, 'testdata/labels'), join(ROOT, 'testdata/labels'));
compile(join(ROOT, 'testdata/run'), join(ROOT, 'testdata/run'), join(ROOT, 'rules/testing'));
recordListings();
recordEdits();
recordRootSignatures();
rmSync(SCRATCH, { recursive: true });
