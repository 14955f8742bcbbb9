// npm run fuzz [-- --count N --from SEED READER...]: mutation fuzzing. A mutant is known by its reader and its seed.
import { parseArgs } from 'node:util';
import { READERS, runMutant } from './readers.ts';

const SLOW = 2000;
const MAX_MEMORY = 1024;

const { values, positionals } = parseArgs({
  options: { count: { type: 'string', default: '200000' }, from: { type: 'string', default: '0' } },
  allowPositionals: true,
});
const [first, count] = [Number(values.from), Number(values.count)];

for (const name of positionals.length > 0 ? positionals : Object.keys(READERS)) {
  if (!(name in READERS)) throw new Error(`the readers are ${Object.keys(READERS).join(', ')}`);
  const reader = READERS[name]();
  const seen = new Set<string>();
  let [faults, slowest] = [0, 0];
  for (let seed = first; seed < first + count; seed++) {
    const start = performance.now();
    try {
      runMutant(reader, seed);
      slowest = Math.max(slowest, performance.now() - start);
      if (performance.now() - start > SLOW) throw new Error(`it took more than ${SLOW} ms`);
    } catch (error) {
      const where = (error as Error).stack?.split('\n').slice(0, 3).join('\n') ?? '';
      if (!seen.has(where.replace(/\d+/g, ''))) console.log(`${name} --from ${seed} --count 1: ${where}`);
      seen.add(where.replace(/\d+/g, ''));
      faults++;
    }
  }
  const memory = process.resourceUsage().maxRSS >> 10;
  console.log(
    `${name}: ${count} inputs, ${faults} faults, the slowest ${slowest.toFixed(0)} ms, at most ${memory} MB`,
  );
  if (faults > 0 || memory > MAX_MEMORY) process.exitCode = 1;
}
