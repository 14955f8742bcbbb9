/** A whole build against its one golden, in a new worker each time, as a test would run it. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compiled } from '../cases/compiled.ts';
import { compilersOf, HARMLESS_EDITS, jobsOfEdit, type Edit } from '../cases/edits.ts';
import { VERDICTS } from '../cases/verdicts.ts';
import { median, printRow, timeOf } from './measure.ts';
import { Worker } from './worker.ts';

const SHADERS = 5000;
const RUNS = 3;
const SHARED_STRUCT = 'a struct inside another grows';

interface Cost {
  readonly time: number;
  readonly memory: number;
}

function versionsOf(edit: Edit): Uint8Array[][] {
  return compilersOf(edit).map((compiler) => jobsOfEdit(edit, compiler).map((job) => compiled(job).bytes));
}

/** Shaders of every stage and both formats. Every second one has a struct that grows from `old` to `new`. */
function writeBuilds(folder: string, count: number): void {
  const others = [...HARMLESS_EDITS, ...VERDICTS].flatMap(versionsOf).map(([before]) => [before, before]);
  const [shared] = VERDICTS.filter(({ name }) => name === SHARED_STRUCT).flatMap(versionsOf);
  ['old', 'new'].forEach((side, which) => {
    mkdirSync(join(folder, `${side}${count}`));
    for (let at = 0; at < count; at++) {
      const versions = at % 2 === 0 ? shared : others[(at >> 1) % others.length];
      writeFileSync(join(folder, `${side}${count}`, `shader${at}.cso`), versions[which]);
    }
  });
}

async function costOf(folder: string, command: string, status: number): Promise<Cost> {
  const costs: Cost[] = [];
  while (costs.length < RUNS) {
    const worker = await Worker.started(folder);
    costs.push({
      time: await timeOf(() => worker.run([command.split(' ')], status)),
      memory: worker.peakMemory(),
    });
    await worker.stop();
  }
  return { time: median(costs.map(({ time }) => time)), memory: median(costs.map(({ memory }) => memory)) };
}

async function measure(folder: string, count: number): Promise<Record<'read' | 'equal' | 'changed', Cost>> {
  writeBuilds(folder, count);
  const diff = (side: string): string =>
    `diff ${count}.yaml ${side}${count} --fail-on breaking -o ${count}.txt`;
  return {
    read: await costOf(folder, `reflect old${count} -o ${count}.yaml`, 0),
    equal: await costOf(folder, diff('old'), 0),
    changed: await costOf(folder, diff('new'), 1),
  };
}

export async function benchGoldens(folder: string): Promise<void> {
  const [tenth, whole] = [await measure(folder, SHADERS / 10), await measure(folder, SHADERS)];
  const work = `${SHADERS} shaders against their golden`;
  printRow(`${work}, unchanged`, whole.equal.time, '`reflect` of them', whole.read.time, 3);
  printRow(`${work}, a struct grown in half`, whole.changed.time, '`reflect` of them', whole.read.time, 3);
  printRow('The same, time', whole.changed.time, 'a tenth of the shaders', tenth.changed.time, 12);
  printRow(
    'The same, memory',
    whole.changed.memory,
    'a tenth of the shaders',
    tenth.changed.memory,
    12,
    'MB',
  );
}
