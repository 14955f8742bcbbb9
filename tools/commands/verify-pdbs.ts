import { Region } from '../../src/binary/region.ts';
import { Report } from '../../src/diagnostics/diagnostic.ts';
import { printable } from '../../src/diagnostics/render.ts';
import { checkPdb } from '../../src/verify/pdb.ts';
import type { CommandSession } from '../cli/session.ts';
import type { Severities } from '../cli/severities.ts';

export type NamedBytes = Pick<Region, 'name' | 'bytes'>;

const regionOf = ({ name, bytes }: NamedBytes): Region => new Region(bytes, name);

/** Pairs the PDBs among the files of `verify` with its shaders. */
export function verifyPdbs(
  session: CommandSession,
  pdbs: readonly NamedBytes[],
  shaders: readonly NamedBytes[],
  { warn, error }: Severities,
): void {
  for (const pdb of pdbs) {
    const report = new Report(warn, error);
    let verdict = 'ok';
    report.attempt(() => {
      const owner = checkPdb(regionOf(pdb), shaders.map(regionOf), report);
      verdict = owner ? `ok, and belongs to ${printable(owner.name)}` : 'readable, but paired with no shader';
    });
    session.report(report.diagnostics);
    if (!report.hasErrors) session.writeOutput(`${printable(pdb.name)}: ${verdict}\n`);
  }
}
