/** What the interface of a shader adds to its compile, and how long a build's golden is. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Region } from '../../src/binary/region.ts';
import { Report } from '../../src/diagnostics/diagnostic.ts';
import { frontEndArguments } from '../../src/interface/front-end/arguments.ts';
import { readCompiledInterface } from '../../src/interface/front-end/read.ts';
import type { ShaderInterface } from '../../src/interface/model.ts';
import { formatBuild, formatInterface } from '../../src/interface/text.ts';
import { REFERENCE } from '../paths.ts';
import { requireReference } from '../reference/batch.ts';
import { bareArguments, prepareEngine } from './engine.ts';
import { figure, medians, printCells, printRow } from './measure.ts';

const RUNS = Number(process.env.DX_BENCH_RUNS ?? 3);
const MAX_LINES_A_SHADER = 40;

/** Each side runs in one process, since starting the reference compiler takes longer than most compiles. */
export async function benchInterfaces(folder: string): Promise<void> {
  const work = 'The interface of a shader';
  if (!existsSync(REFERENCE)) return printCells([work, '', 'DXC: absent', '', ''], false);
  const engine = prepareEngine(folder);
  const { shaders } = engine;
  const run = (extension: string, change: (args: string[]) => string[]): void =>
    requireReference(
      shaders.map(
        (shader, at) => `dxc ${change(bareArguments(engine, shader)).join(' ')} -Fo ${at}.${extension}`,
      ),
      folder,
    );
  const file = (name: string): Region => new Region(readFileSync(join(folder, name)), name);
  const build = new Map<string, ShaderInterface>();
  const read = (): void =>
    shaders.forEach(({ name }, at) => {
      const shader = readCompiledInterface(file(`${at}.cso`), file(`${at}.bc`), new Report());
      formatInterface(shader);
      build.set(name, shader);
    });
  const [compiles, frontEnds, reading] = await medians(
    RUNS,
    () => run('cso', (args) => args),
    () => run('bc', frontEndArguments),
    read,
  );
  const [frontEnd, own] = [frontEnds, reading].map((time) => time / shaders.length);
  const title = `${work}, mean of ${shaders.length}: ${figure(frontEnd)} ms in DXC's front end, ${figure(own)} ms to read`;
  printRow(title, frontEnd + own, 'its compile', compiles / shaders.length, 0.7);
  const lines = formatBuild(build).split('\n').length / shaders.length;
  const cells = [`The golden of those ${shaders.length} shaders`, `${figure(lines)} lines a shader`, '', ''];
  printCells([...cells, `at most ${MAX_LINES_A_SHADER}`], lines > MAX_LINES_A_SHADER);
}
