// npm run differential -- [--count N] [--seed N]: compares dxtool with DXC on newly generated root signatures.
import { parseArgs } from 'node:util';
import fc from 'fast-check';
import { Region } from '../../src/binary/region.ts';
import { rootSignaturePart } from '../../src/rootsig/container.ts';
import { decodeWritable } from '../../src/rootsig/decompile.ts';
import { formatMacro } from '../../src/rootsig/printer.ts';
import { dxcOutcomes, ourOutcome, type SignatureCase } from './root-signatures.ts';
import { signatureCases } from './signature-arbitraries.ts';

const { values } = parseArgs({
  options: { count: { type: 'string', default: '5000' }, seed: { type: 'string' } },
});
const seed = Number(values.seed ?? Date.now() % 2 ** 31);

/** Returns the containers that both gave, and counts the cases in which they differ. */
function compare(what: string, cases: readonly SignatureCase[], wanted?: readonly string[]): string[] {
  const outcomes = dxcOutcomes(cases);
  const agreed: string[] = [];
  let disagreements = 0;
  cases.forEach((one, index) => {
    const [dxc, ours] = [outcomes[index], ourOutcome(one)];
    if (!dxc || dxc.container !== ours.container || (wanted && wanted[index] !== dxc.container)) {
      if (++disagreements <= 10) console.log({ ...one, dxc: dxc ?? 'crashed', ours });
    } else if (dxc.container) {
      agreed.push(dxc.container);
    }
  });
  console.log(`${cases.length} ${what}: ${agreed.length} accepted by both, ${disagreements} disagreements`);
  if (disagreements > 0) process.exitCode = 1;
  return agreed;
}

const accepted = compare(
  `generated with seed ${seed}`,
  fc.sample(signatureCases, { seed, numRuns: Number(values.count), unbiased: true }),
);
const decompiled = accepted.map((container) => {
  const signature = decodeWritable(
    rootSignaturePart(new Region(Buffer.from(container, 'base64'), 'case.cso')),
  );
  return { version: signature.version, source: formatMacro(signature) };
});
compare('decompiled', decompiled, accepted);
