/** An engine's shaders under Bazel, beside the same compiler commands run bare. */
import { execFile } from 'node:child_process';
import { appendFileSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { availableParallelism, homedir } from 'node:os';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { REFERENCE } from '../paths.ts';
import { requireReference } from '../reference/batch.ts';
import { bareArguments, prepareEngine, type Engine } from './engine.ts';
import { medians, printCells, printRow } from './measure.ts';
import { withWorkspace } from './workspace.ts';

const JOBS = availableParallelism();
const RUNS = Number(process.env.DX_BENCH_RUNS ?? 3);

function buildFile({ shaders, options }: Engine): string {
  const targets = shaders.map(({ name, source, profile, entry, defines }) => {
    const attributes = {
      name,
      src: source,
      profile,
      entry_point: entry,
      defines,
      copts: options,
      deps: [':headers'],
    };
    const spelt = Object.entries(attributes).map(([key, value]) => `${key} = ${JSON.stringify(value)}`);
    return `hlsl_shader(${spelt.join(', ')})`;
  });
  return [
    'load("@rules_dxcontainer//rules:defs.bzl", "hlsl_library", "hlsl_shader")',
    'hlsl_library(name = "headers", hdrs = glob(["**"], exclude = ["BUILD"]), includes = ["."])',
    ...targets,
  ].join('\n');
}

async function compileBare(engine: Engine, folder: string, outputs: string): Promise<void> {
  const pending = [...engine.shaders.entries()];
  const work = async (): Promise<void> => {
    for (let next = pending.shift(); next; next = pending.shift()) {
      const args = ['dxc', ...bareArguments(engine, next[1]), '-Fo', join(outputs, `${next[0]}.cso`)];
      await promisify(execFile)(REFERENCE, args, { cwd: folder });
    }
  };
  await Promise.all(Array.from({ length: JOBS }, work));
}

/** The names of the shaders whose `-M` lists the engine's header. */
function includers(engine: Engine, folder: string, outputs: string): string[] {
  const path = (index: number): string => join(outputs, `${index}.d`);
  requireReference(
    engine.shaders.map(
      (shader, index) => `dxc -M ${bareArguments(engine, shader).join(' ')} -Fo ${path(index)}`,
    ),
    folder,
  );
  const lists = (index: number): boolean =>
    readFileSync(path(index), 'utf8')
      .split(/\s+/)
      .some((word) => basename(word) === basename(engine.header));
  return engine.shaders.flatMap(({ name }, index) => (lists(index) ? name : []));
}

export async function benchCompiles(scratch: string): Promise<void> {
  if (!existsSync(REFERENCE)) return printCells(["An engine's shaders", '', 'DXC: absent', '', ''], false);
  const [folder, outputs] = [join(scratch, 'workspace/shaders'), join(scratch, 'bare')];
  mkdirSync(outputs);
  const engine = prepareEngine(folder);
  const env = JSON.stringify({ HOME: homedir(), PATH: process.env.PATH });
  const requirements = '{"no-sandbox": "1", "supports-workers": "1"}';
  await withWorkspace(scratch, async ({ write, bazel }) => {
    write({ 'shaders/BUILD': buildFile(engine) });
    appendFileSync(
      join(folder, '../MODULE.bazel'),
      `use_extension("@rules_dxcontainer//rules:extensions.bzl", "hlsl").dxc(path = ${JSON.stringify(REFERENCE)}, args = ["dxc"], env = ${env}, execution_requirements = ${requirements})\n`,
    );
    const build = (...flags: string[]): string => bazel('build', `--jobs=${JOBS}`, '//shaders:all', ...flags);
    build('--nobuild');
    bazel('build', `//shaders:${engine.shaders[0].name}`);
    let run = 0;
    // A new comment in every source leaves the analysis as it is, and no compile cached.
    const coldBuild = (): void => {
      run++;
      for (const source of new Set(engine.shaders.map((shader) => shader.source)))
        appendFileSync(join(folder, source), `\n// ${run}\n`);
      build('--worker_quit_after_build');
    };
    const [ours, bare] = await medians(RUNS, coldBuild, () => compileBare(engine, folder, outputs));
    printRow(
      `Bazel, ${engine.shaders.length} shaders of an engine, ${JOBS} jobs`,
      ours,
      'DXC alone',
      bare,
      1.1,
    );

    appendFileSync(join(folder, engine.header), '\n// edited\n');
    const compiled = [...build('--subcommands').matchAll(/action 'Compiling \/\/shaders:(\S+)/g)].map(
      ([, name]) => name,
    );
    const expected = includers(engine, folder, outputs);
    const isSame = compiled.sort().join() === expected.sort().join();
    printCells(
      [
        'The same, after an edit of a header',
        `${compiled.length} compile again`,
        `DXC's -M: ${expected.length} include it`,
        isSame ? 'the same ones' : 'other ones',
        'the same ones',
      ],
      !isSame,
    );
  });
}
