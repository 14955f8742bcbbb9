/** Every command on ten times its usual input. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listing, rootSignature } from './inputs.ts';
import { medians, printRow } from './measure.ts';
import { Worker } from './worker.ts';

const [USUAL, LARGE] = [8500, 85_000];
/** N is the size. Later commands read what earlier ones wrote. */
const COMMANDS = [
  'rootsig N.hlsl -E RS -o N.rs',
  'asm N.asm -o N.cso',
  'asm N-other.asm -o N-other.cso',
  'disasm N.cso -o N.txt',
  'disasm N.cso --syntax mlir -o N.mlir',
  'asm N.mlir -o N.out',
  'dump N.cso -o N.yaml',
  'pack N.yaml -o N.out',
  'info N.cso',
  'edit N.cso --root-signature N.rs -o N.out',
  'extract N.cso SHEX -o N.out',
  'sign N.cso -o N.out',
  'roundtrip N.cso',
  'verify N.cso',
  'header N.cso -o N.h',
  'diff N.cso N-other.cso -o N.diff',
];

export async function benchScaling(folder: string): Promise<void> {
  for (const size of [USUAL, LARGE]) {
    writeFileSync(join(folder, `${size}.asm`), listing(size, 1));
    writeFileSync(join(folder, `${size}-other.asm`), listing(size, 2));
    writeFileSync(join(folder, `${size}.hlsl`), rootSignature(0, size / 10));
  }
  const rows = [];
  for (const command of COMMANDS) {
    const workers = [new Worker(folder), new Worker(folder)];
    const works = [USUAL, LARGE].map(
      (size, which) => () =>
        workers[which].run(
          [command.replace(/\bN\b/g, String(size)).split(' ')],
          Number(command.startsWith('diff')),
        ),
    );
    await medians(1, ...works);
    const times = await medians(3, ...works);
    rows.push({
      command: command.replace(/ -o .*/, ''),
      times,
      memory: workers.map((worker) => worker.peakMemory()),
    });
    for (const worker of workers) worker.stop();
  }
  for (const [key, what, unit] of [
    ['times', 'time', 'ms'],
    ['memory', 'memory', 'MB'],
  ] as const) {
    const worst = rows.toSorted((a, b) => b[key][1] / b[key][0] - a[key][1] / a[key][0]);
    for (const [place, row] of worst.entries()) {
      const [usual, large] = row[key];
      if (place === 0 || large > 12 * usual)
        printRow(
          `Ten times the input, ${place === 0 ? 'worst ' : ''}${what}: \`${row.command}\``,
          large,
          'the usual size',
          usual,
          12,
          unit,
        );
    }
  }
}
