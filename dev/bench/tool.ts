/**
 * dxtool beside its peers. As under Bazel, no output exists beforehand: replacing a file costs the file system far
 * more than making one.
 */
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CORPUS, DXTOOL, REFERENCE } from '../paths.ts';
import { requireReference } from '../reference/batch.ts';
import { vkd3dCompiler } from '../testing/peers.ts';
import { listing, rootSignature } from './inputs.ts';
import { medians, printRow } from './measure.ts';
import { Worker } from './worker.ts';

const RUNS = 21;
const ROUNDS = 5;
const SIGNATURES = 1000;
const REQUESTS = 10_000;

/**
 * The time of each of our works, and last that of one reference command, without the time that its batch takes to
 * start. A round does each of ours `repeats` times, and then the batch.
 */
async function besideReference(
  folder: string,
  ours: readonly (() => Promise<void>)[],
  repeats: number,
  commands: () => readonly string[],
): Promise<[ours: number[], theirs: number | undefined]> {
  const batch = (count?: number) => (): void => requireReference(commands().slice(0, count), folder);
  const repeated = ours.map((work) => () => medians(repeats, work));
  await medians(1, ...repeated);
  const times = await medians(ROUNDS, ...repeated, ...(existsSync(REFERENCE) ? [batch(1), batch()] : []));
  const [one, all] = times.slice(ours.length) as (number | undefined)[];
  return [
    times.slice(0, ours.length).map((time) => time / repeats),
    one && all && (all - one) / (commands().length - 1),
  ];
}

/** With no environment, as in an action. Some variables make Node slow to start, which would flatter us. */
function start(folder: string, program: string, ...args: string[]): () => void {
  return () => {
    if (spawnSync(program, args, { cwd: folder, stdio: 'ignore', env: {} }).status !== 0)
      throw new Error(`${program} failed`);
  };
}

async function programs(folder: string, worker: Worker): Promise<void> {
  const large = join(CORPUS, 'large');
  const request = (line: string) => (): Promise<void> => worker.run([line.split(' ')]);
  writeFileSync(join(folder, 'generated.asm'), listing(8500, 1));
  await request('asm generated.asm -o random.dxbc')();
  await request('disasm random.dxbc -o random.asm')();
  if (existsSync(large)) cpSync(large, folder, { recursive: true });
  else {
    console.warn('There is no corpus, so the large shader is a generated one, and there is none in DXIL.');
    cpSync(join(folder, 'random.dxbc'), join(folder, 'unrolled.dxbc'));
  }
  let round = 0;
  const ours = (...lines: string[]): (() => Promise<void>)[] =>
    lines.map((line) => () => request(`${line} -o ${round++}.out`)());
  const theirs = (line: string) => (): string[] =>
    Array.from({ length: RUNS }, () => `${line} -Fc ${round++}.out`);
  await request('disasm unrolled.dxbc -o ours.asm')();
  const [[disasm, asFxc, asm, disasmRandom, asmRandom], fxc] = await besideReference(
    folder,
    ours(
      'disasm unrolled.dxbc',
      'disasm unrolled.dxbc --syntax fxc',
      'asm ours.asm',
      'disasm random.dxbc',
      'asm random.asm',
    ),
    RUNS,
    theirs('fxc unrolled.dxbc'),
  );
  const [vkd3d] = await medians(
    RUNS,
    start(folder, vkd3dCompiler(), '-x', 'dxbc-tpf', '-b', 'd3d-asm', '-o', 'vkd3d.asm', 'unrolled.dxbc'),
  );
  printRow('Disassemble the large DXBC shader', disasm, 'FXC', fxc, 0.2);
  printRow("The same, in FXC's syntax", asFxc, 'FXC', fxc, 0.2);
  printRow('Disassemble the large DXBC shader', disasm, 'vkd3d-compiler', vkd3d, 1);
  printRow('Assemble that listing', asm, 'our disassembly', disasm, 2);

  printRow('Assemble random instructions', asmRandom, 'our disassembly', disasmRandom, 2);
  if (!existsSync(large)) return;
  const [[dxil], dxc] = await besideReference(
    folder,
    ours('disasm unrolled.dxil'),
    RUNS,
    theirs('dxc unrolled.dxil'),
  );
  printRow('List the large DXIL shader', dxil, 'DXC', dxc, 1);
}

async function signatures(folder: string, worker: Worker): Promise<void> {
  const names = Array.from({ length: SIGNATURES }, (_, index) => `rs${index}`);
  names.forEach((name, index) => writeFileSync(join(folder, `${name}.hlsl`), rootSignature(index)));
  let round = 0;
  const requests = (): string[][] =>
    names.map((name) => ['rootsig', `${name}.hlsl`, '-E', 'RS', '-o', `${name}-${round++}.cso`]);
  const all = (): Promise<void> => worker.run(requests());
  await medians(REQUESTS / SIGNATURES, all);
  const memory = worker.peakMemory();
  const [[ours], dxc] = await besideReference(folder, [all], 1, () =>
    names.map((name) => `dxc -T rootsig_1_1 -E RS ${name}.hlsl -Fo ${name}-${round++}.cso`),
  );
  printRow('1,000 root signatures', ours, 'DXC', dxc && dxc * SIGNATURES, 0.2);
  printRow('Memory of a worker after 10,000 requests', memory, 'the limit', 300, 1, 'MB');
  const [cold, node] = await medians(
    2 * RUNS,
    start(folder, process.execPath, DXTOOL, ...requests()[0]),
    start(folder, process.execPath, '-e', '0'),
  );
  printRow('One root signature, new process', cold, '`node -e 0`', node, 1.5);
}

export async function benchTool(folder: string): Promise<void> {
  for (const rows of [programs, signatures]) {
    const worker = new Worker(folder);
    await rows(folder, worker).finally(() => worker.stop());
  }
}
