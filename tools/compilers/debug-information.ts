import { Region } from '../../src/binary/region.ts';
import { findPart, readContainer, writeSigned } from '../../src/container/container.ts';
import { setPart, strip } from '../../src/container/edit.ts';
import { TOKEN_PARTS } from '../../src/container/part-table.ts';
import { writeDebugName } from '../../src/container/parts/dxil.ts';
import { reproduciblePdb } from '../../src/container/reproducible-pdb.ts';
import { fail } from '../../src/diagnostics/diagnostic.ts';
import type { Job } from './invocation.ts';
import type { Written } from './run.ts';

/** Makes the PDB that FXC embeds the same on every run, and gives the shader the name of a separate PDB. */
export function finishDebugInformation(written: Written, { pdbName, debug }: Job, name: string): Written {
  const shader = new Region(written.output, name);
  const original = readContainer(shader);
  let container = original;
  let { pdb } = written;
  const embedded = findPart(container, 'SPDB');
  if (embedded) {
    const program = findPart(container, ...TOKEN_PARTS) ?? embedded;
    pdb = reproduciblePdb(shader.child(embedded.data, 'SPDB'), program.data);
    const isMoved = pdbName !== undefined && !debug;
    container = isMoved ? strip(container, 'debug') : setPart(container, { fourCC: 'SPDB', data: pdb });
  }
  if (pdbName !== undefined) {
    if (!pdb) fail('hlsl-compiler-failed', { name }, 'the compiler succeeded, but wrote no PDB');
    container = setPart(container, { fourCC: 'ILDN', data: writeDebugName({ flags: 0, name: pdbName }) });
  }
  return { output: container === original ? written.output : writeSigned(container), pdb };
}
