// The machine beside the same loops in scalar C. A run of no turns is taken off both.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../paths.ts';
import { medians, printRow } from './measure.ts';

const THREADS = 64;
const EACH = 'for (unsigned id = 0; id < 64; id++)';
const TURNS = 'for (unsigned i = 0; i < turns; i++)';

/** The kernels of testdata/run/bench.hlsl. */
const KERNELS = {
  hash: {
    turns: 4_000_000,
    c: `${EACH} { unsigned h = id; ${TURNS} h = (h ^ (h >> 15)) * 0x2c1b3c6d + i; data[id] = h; }`,
  },
  floats: {
    turns: 1_000_000,
    c: `${EACH} { float x = (id + 1) / 128.0f; ${TURNS} x = (x * 3.75f) * (1 - x); memcpy(data + id, &x, 4); }`,
  },
  barriers: {
    turns: 50_000,
    c: `${TURNS} { unsigned shared[64]; ${EACH} shared[id] = data[id]; ${EACH} data[id] = data[id] * 3 + shared[(id + 1) & 63]; }`,
  },
  waves: {
    turns: 50_000,
    c: `${TURNS} { unsigned sums[2] = {0}; ${EACH} sums[id / 32] += data[id] >> 3; ${EACH} data[id] = data[id] * 3 + sums[id / 32]; }`,
  },
};

const program = (body: string): string => `#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int main(int count, char **args) {
  unsigned turns = atoi(args[1]), data[64];
  ${EACH} data[id] = id;
  ${body}
  ${EACH} printf("%u, ", data[id]);
}`;

const pipeline = (turns: number, expected: string): string => `Shaders: [{Stage: Compute, Entry: main}]
Buffers:
  - {Name: Data, Format: UInt32, Data: [${'0, '.repeat(THREADS)}${turns}]}
  - {Name: FromC, Format: UInt32, Data: [${expected}${turns}]}
Results: [{Result: Same, Rule: BufferExact, Actual: Data, Expected: FromC}]
DescriptorSets: [{Resources: [{Name: Data, Kind: RWStructuredBuffer, DirectXBinding: {Register: 0, Space: 0}}]}]`;

export async function benchRunning(folder: string): Promise<void> {
  for (const [name, { turns, c }] of Object.entries(KERNELS)) {
    const peer = join(folder, name);
    execFileSync('cc', ['-O2', '-fno-tree-vectorize', '-ffp-contract=off', '-xc', '-', '-o', peer], {
      input: program(c),
    });
    const works = [turns, 0].flatMap((count) => {
      const inC = (): string => execFileSync(peer, [`${count}`], { encoding: 'utf8' });
      const file = join(folder, `${name}-${count}.yaml`);
      writeFileSync(file, pipeline(count, inC()));
      const args = [
        'run',
        file,
        join(ROOT, `testdata/run/bench_${name}.cso`),
        '--quiet',
        '--max-steps=10000000000',
      ];
      return [() => execFileSync(process.execPath, [join(ROOT, 'dist/dxtool.cjs'), ...args]), inC];
    });
    const [ours, theirs, ourStart, theirStart] = await medians(3, ...works);
    printRow(
      `run: ${name}, ${(turns * THREADS) / 1e6} million turns`,
      ours - ourStart,
      'C',
      theirs - theirStart,
      2,
    );
  }
}
