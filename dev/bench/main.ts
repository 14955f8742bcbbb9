// npm run bench [-- GROUP...]: prints the figures of docs/speed.md.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { benchBazel } from './bazel.ts';
import { benchBuilds } from './builds.ts';
import { benchCompiles } from './compiles.ts';
import { benchCores } from './cores.ts';
import { benchDxil } from './dxil.ts';
import { benchGoldens } from './goldens.ts';
import { benchInterfaces } from './interfaces.ts';
import { benchMlir } from './mlir.ts';
import { benchPermutations } from './permutations.ts';
import { benchRunning } from './running.ts';
import { benchScaling } from './scaling.ts';
import { benchStart } from './start.ts';
import { benchTool } from './tool.ts';
import { benchVerify } from './verify.ts';

const GROUPS = {
  builds: benchBuilds,
  start: benchStart,
  cores: benchCores,
  bazel: benchBazel,
  compiles: benchCompiles,
  interfaces: benchInterfaces,
  goldens: benchGoldens,
  verify: benchVerify,
  running: benchRunning,
  permutations: benchPermutations,
  scaling: benchScaling,
  tool: benchTool,
  mlir: benchMlir,
  dxil: benchDxil,
};
const wanted = process.argv.slice(2);

console.log('| Work | dxtool | Peer | Result | Target |\n| --- | --- | --- | --- | --- |');
for (const [name, bench] of Object.entries(GROUPS)) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  const folder = mkdtempSync(join(tmpdir(), 'dx-bench-'));
  await bench(folder).finally(() => rmSync(folder, { recursive: true, force: true }));
}
