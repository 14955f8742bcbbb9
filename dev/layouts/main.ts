// npm run layouts -- [--programs N] [--seed N]: edits random structs, and checks the gate against the compiled code.
import { parseArgs } from 'node:util';
import { withReference } from './compilers.ts';
import { runTrial, type Outcome } from './trial.ts';

const EDITS_OF_EACH = 6;
const PROGRAMS_A_BATCH = 17;
const MAX_SHOWN = 20;

const { values } = parseArgs({
  options: { programs: { type: 'string', default: '374' }, seed: { type: 'string', default: '1' } },
});
const [programs, seed] = [Number(values.programs), Number(values.seed)];
const counts = new Map<string, Record<Outcome['truth'] | 'faults', number>>();
let faulty = 0;

for (let first = 0; first < programs; first += PROGRAMS_A_BATCH) {
  const plan = { seed, programs: Math.min(PROGRAMS_A_BATCH, programs - first), editsOfEach: EDITS_OF_EACH };
  for (const { reach, edit, truth, faults, sources } of runTrial(plan, withReference, first)) {
    for (const row of [reach, 'all']) {
      const count = counts.get(row) ?? { breaks: 0, harmless: 0, unchanged: 0, refused: 0, faults: 0 };
      count[truth]++;
      count.faults += Math.min(1, faults.length);
      counts.set(row, count);
    }
    if (faults.length === 0) continue;
    console.log(`${reach}, ${edit}: ${faults.join('; ')}`);
    if (++faulty <= MAX_SHOWN) console.log(sources.join('\n'));
  }
}
console.table(Object.fromEntries(counts));
if (faulty > 0) process.exitCode = 1;
