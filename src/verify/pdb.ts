/** Whether a PDB was made by the compile that made a shader. */
import { equalBytes, toHex } from '../binary/bytes.ts';
import { Region } from '../binary/region.ts';
import { md5 } from '../container/checksum.ts';
import { writeSigned } from '../container/container.ts';
import { isContainer } from '../container/identify.ts';
import { isMsf } from '../container/msf.ts';
import { PROGRAM_PARTS } from '../container/part-table.ts';
import { PartReader } from '../container/part-reader.ts';
import { readDxilProgram, readShaderHash } from '../container/parts/dxil.ts';
import { containerInPdb, pdbIdentity } from '../container/pdb.ts';
import { unlessRejected, type Report } from '../diagnostics/diagnostic.ts';
import { checkStructure } from './structure.ts';

const MAX_NOTES = 5;

interface Verdict {
  readonly answer: 'yes' | 'no' | 'unknown';
  /** What was found in the shader. */
  readonly reason: string;
}

function compared(what: string, own: Uint8Array, wanted: Uint8Array): Verdict {
  return {
    answer: equalBytes(own, wanted) ? 'yes' : 'no',
    reason: `its ${what} is ${toHex(own)}, and the PDB's is ${toHex(wanted)}`,
  };
}

/** A debugger pairs DXC's files by the shader hash. */
function judgeDxc(pdb: PartReader, shader: PartReader): Verdict {
  const wanted = pdb.read('HASH', readShaderHash);
  if (!wanted) return { answer: 'unknown', reason: 'the PDB has no hash to compare with it' };
  const program = shader.read('DXIL', readDxilProgram);
  if (!program) return { answer: 'no', reason: "it has no DXIL, and the PDB is DXC's" };
  const own = shader.read('HASH', readShaderHash);
  // A hash of the program alone is computed, because the stored one may be missing or stale.
  if (!wanted.includesSource) return compared('hash', md5(program.bitcode), wanted.digest);
  if (own) return compared('hash', own.digest, wanted.digest);
  return { answer: 'unknown', reason: "it has no hash, and the PDB's is of the source" };
}

/** FXC gives a PDB a random GUID and the time. `dxtool compile` puts the program's MD5 and no time in their place. */
function judgeFxc(pdb: Region, shader: PartReader): Verdict {
  const program = shader.tokens();
  if (!program && !shader.part('SPDB'))
    return { answer: 'no', reason: "it has no program of shader model 4 or 5, and the PDB is FXC's" };
  const { guid, time } = pdbIdentity(pdb);
  const embedded = shader.read('SPDB', pdbIdentity);
  if (embedded) return compared('GUID', embedded.guid, guid);
  if (program && time === 0) return compared("program's MD5", md5(program.bytes), guid);
  return {
    answer: 'unknown',
    reason: 'its debug information is stripped, and FXC records nothing else of a PDB',
  };
}

function partsOf(file: Region): PartReader | undefined {
  return isContainer(file.bytes) ? unlessRejected(() => new PartReader(file)) : undefined;
}

/** DXC also takes the container of a PDB, which has sources or a debug module and no program, as a PDB. */
export function isPdb(file: Region): boolean {
  const parts = partsOf(file);
  if (!parts) return isMsf(file.bytes);
  const hasDebugParts = parts.part('SRCI', 'PDBI') ?? (parts.part('ILDB') && parts.part('HASH'));
  return hasDebugParts !== undefined && !parts.part(...PROGRAM_PARTS);
}

/** Checks that the PDB can be read and, if there are shaders among `files`, that it belongs to one. Returns that one. */
export function checkPdb(pdb: Region, files: readonly Region[], report: Report): Region | undefined {
  const container = isMsf(pdb.bytes) ? containerInPdb(pdb) : pdb;
  const parts = container && new PartReader(container);
  // Nothing signs the container of a PDB.
  if (parts)
    checkStructure(new PartReader(new Region(writeSigned(parts.container), pdb.name)), false, report);
  else pdbIdentity(pdb);
  const shaders = files.flatMap((file) => partsOf(file) ?? []);
  const verdicts = shaders.map((shader) => (parts ? judgeDxc(parts, shader) : judgeFxc(pdb, shader)));
  const owner = shaders.find((_, at) => verdicts[at].answer === 'yes');
  if (owner || shaders.length === 0) return owner?.file;
  const subject = shaders.length === 1 ? shaders[0].file.name : 'any of the shaders';
  const isUnknown = verdicts.some(({ answer }) => answer === 'unknown');
  report.error(
    isUnknown ? 'pdb-unchecked' : 'pdb-mismatch',
    pdb.place(),
    isUnknown ? `cannot tell whether the PDB belongs to ${subject}` : `the PDB does not belong to ${subject}`,
    verdicts
      .slice(0, MAX_NOTES)
      .map(({ reason }, at) => ({ message: reason, place: shaders[at].file.place() })),
  );
  return undefined;
}
