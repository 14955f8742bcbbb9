/** The median time of each piece of work, in milliseconds. They take turns, so that noise falls on all alike. */
export async function medians(runs: number, ...works: readonly (() => unknown)[]): Promise<number[]> {
  const times = works.map((): number[] => []);
  for (let run = 0; run < runs; run++) {
    for (const [which, work] of works.entries()) {
      const start = performance.now();
      await work();
      times[which].push(performance.now() - start);
    }
  }
  return times.map((all) => all.sort((a, b) => a - b)[runs >> 1]);
}

function figure(value: number): string {
  return value >= 10 ? value.toFixed(0) : value.toPrecision(2);
}

/** A line of the table. `limit` is the most that ours may be, as a multiple of the peer's. */
export function printRow(
  work: string,
  ours: number,
  peer: string,
  theirs: number | undefined,
  limit: number,
  unit = 'ms',
): void {
  const ratio = theirs === undefined ? undefined : ours / theirs;
  const cells =
    ratio === undefined
      ? [`${peer}: absent`, '', '']
      : [
          `${peer}: ${figure(theirs ?? 0)} ${unit}`,
          ratio.toFixed(2),
          `${limit}${ratio > limit ? ', missed' : ''}`,
        ];
  console.log(`| ${[work, `${figure(ours)} ${unit}`, ...cells].join(' | ')} |`);
}
