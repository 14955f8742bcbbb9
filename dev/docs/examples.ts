/**
 * The examples in the pages that people write. A fence marked `file=NAME` is a file. In a `console` fence, a line
 * that starts with "$ " is a command, and what follows it is its output.
 */
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execaSync } from 'execa';
import { DXTOOL, ROOT } from '../paths.ts';
import { writeFiles } from '../testing/write-files.ts';
import { GENERATED } from './markdown.ts';

/** Each by its path from the root. */
export function writtenPages(): [path: string, text: string][] {
  const paths = [
    'README.md',
    ...readdirSync(join(ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
  ];
  return paths
    .map((path): [string, string] => [path, readFileSync(join(ROOT, path), 'utf8')])
    .filter(([, text]) => !text.startsWith(GENERATED));
}

/** Fills a folder with a page's files, and with the compiled shaders of the examples. */
export function writeExampleFiles(folder: string, page: string): void {
  cpSync(join(ROOT, 'examples/renderer/prebuilt'), folder, { recursive: true });
  writeFiles(
    folder,
    Object.fromEntries(
      [...page.matchAll(/^```\w+ file=(\S+)\n([^]*?)^```$/gm)].map(([, name, text]) => [name, text]),
    ),
  );
}

/** The page with the output that its commands give now. */
export function withFreshOutput(page: string): string {
  const folder = mkdtempSync(join(tmpdir(), 'dx-docs-'));
  const run = (command: string): string =>
    execaSync('sh', ['-c', `dxtool() { "$NODE" "$DXTOOL" "$@"; }; exec 2>&1; ${command}`], {
      cwd: folder,
      env: { NODE: process.execPath, DXTOOL },
      reject: false,
      stripFinalNewline: false,
    }).stdout;
  try {
    writeExampleFiles(folder, page);
    return page.replace(/(?<=^```console\n)[^]*?(?=^```$)/gm, (block) =>
      [...block.matchAll(/^\$ (.*)\n/gm)].map(([line, command]) => line + run(command)).join(''),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
