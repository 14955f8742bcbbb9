/** Asks DXC's front end for the types that its optimiser erases from a shader. */
import { Region } from '../../src/binary/region.ts';
import type { Code } from '../../src/diagnostics/catalogue.ts';
import { Report } from '../../src/diagnostics/diagnostic.ts';
import { readCompiledInterface } from '../../src/interface/front-end/read.ts';
import { frontEndSupplement } from '../../src/interface/front-end/supplement.ts';
import type { ShaderInterface } from '../../src/interface/model.ts';
import type { Job } from './invocation.ts';
import type { Outcome } from './run.ts';

export interface Reading {
  readonly shader: ShaderInterface;
  readonly report: Report;
}

/** `container` is what `job` compiled to. The warnings whose codes are `raised` become errors. */
export async function compiledInterface(
  container: Region,
  job: Job,
  start: (job: Job) => Promise<Outcome>,
  raised: readonly Code[],
): Promise<Reading> {
  const read = (module: Uint8Array | undefined): Reading => {
    const report = new Report([], raised);
    const frontEnd = module && new Region(module, job.source.name);
    return { shader: readCompiledInterface(container, frontEnd, report), report };
  };
  if (job.kind !== 'dxc') return read(undefined);
  const { written } = await start({ ...job, product: 'front-end' });
  const first = read(written?.output ?? new Uint8Array());
  const supplement = written && frontEndSupplement(first.shader);
  if (supplement === undefined) return first;
  // This fails for a struct that is local to a function, which then stays unseen.
  const again = await start({ ...job, product: 'front-end', supplement });
  return again.written ? read(again.written.output) : first;
}
