/** The one table of parts. `info` names a part by its row, `verify` reads it, `diff` classes it and `edit` strips it. */
import type { Region } from '../binary/region.ts';
import * as dxil from './parts/dxil.ts';
import { readFeatures, writeFeatures } from './parts/features.ts';
import { readClassLinkage, writeClassLinkage } from './parts/interfaces.ts';
import { readLevel9 } from './parts/level9.ts';
import { readFunctionParameters, readLibraryHeader } from './parts/library.ts';
import { readPsv, writePsv } from './parts/psv0.ts';
import { readRuntimeData, writeRuntimeData } from './parts/rdat.ts';
import { readReflection, writeReflection } from './parts/rdef.ts';
import { readSignature, writeSignature, type SignatureKind } from './parts/signature.ts';
import { readPdbInfo, readSourceInfo, writePdbInfo, writeSourceInfo } from './parts/sources.ts';
import { readStatistics, writeStatistics } from './parts/statistics.ts';
import type { Stage } from './profile.ts';

/** The compilers' -Qstrip flags. */
export const STRIP_KINDS = ['debug', 'reflection', 'private', 'root_signature'] as const;
export type StripKind = (typeof STRIP_KINDS)[number];

export type Subject =
  /** The part is the shader's program. */
  | 'program'
  /** It holds other programs: those of Direct3D 9, of an effect or of a library. */
  | 'other programs'
  /** It restates the program's interface, with more detail than our model of an interface keeps. */
  | 'interface'
  /** It says what the device or the pipeline must offer, and our model of an interface keeps all of that. */
  | 'requirements'
  /** It tells how the shader was built. Direct3D runs the shader the same whatever it holds. */
  | 'build';

export interface PartCodec<T> {
  readonly read: (part: Region, fourCC: string, stage?: Stage) => T;
  readonly write: (value: T, fourCC: string) => Uint8Array;
}

/** A part has no `read` if its bytes are opaque, or if a later layer decodes them, as with programs and root signatures. */
export interface PartRow {
  readonly title: string;
  readonly describes: Subject;
  readonly strippedAs?: StripKind;
  /** The form of the program in it. */
  readonly holds?: 'tokens' | 'module';
  readonly signature?: SignatureKind;
  readonly read?: PartCodec<unknown>['read'];
  readonly write?: PartCodec<never>['write'];
}

const SIGNATURE = { describes: 'interface', read: readSignature, write: writeSignature } as const;
const INPUTS = { ...SIGNATURE, title: 'input signature', signature: 'input' } as const;
const OUTPUTS = { ...SIGNATURE, title: 'output signature', signature: 'output' } as const;
const PATCH_CONSTANTS = {
  ...SIGNATURE,
  title: 'patch-constant signature',
  signature: 'patchConstant',
} as const;
const readPipelineState = (part: Region, _: string, stage?: Stage): ReturnType<typeof readPsv> =>
  readPsv(part, stage);

// prettier-ignore
export const PARTS = {
  // A Direct3D 10 runtime knows only SHDR.
  SHDR: { title: 'program', describes: 'program', holds: 'tokens' },
  SHEX: { title: 'program', describes: 'program', holds: 'tokens' },
  DXIL: { title: 'DXIL program', describes: 'program', holds: 'module' },

  Aon9: { title: 'Direct3D 9 program', describes: 'other programs', read: readLevel9 },
  XNAS: { title: 'Direct3D 9 program', describes: 'other programs' },
  XNAP: { title: 'Direct3D 9 prepass program', describes: 'other programs' },
  FX10: { title: 'effect', describes: 'other programs' },
  LIBF: { title: 'library function', describes: 'other programs' },

  ISGN: INPUTS,
  ISG1: INPUTS,
  OSGN: OUTPUTS,
  OSG5: OUTPUTS,
  OSG1: OUTPUTS,
  PCSG: PATCH_CONSTANTS,
  PSG1: PATCH_CONSTANTS,
  RDEF: { title: 'reflection', describes: 'interface', strippedAs: 'reflection', read: readReflection, write: writeReflection },
  PSV0: { title: 'pipeline state validation', describes: 'interface', read: readPipelineState, write: writePsv },
  RDAT: { title: 'runtime data', describes: 'interface', read: readRuntimeData, write: writeRuntimeData },
  IFCE: { title: 'class linkage', describes: 'interface', read: readClassLinkage, write: writeClassLinkage },
  LIBH: { title: 'library header', describes: 'interface', read: readLibraryHeader },
  LFS0: { title: 'function parameters', describes: 'interface', read: readFunctionParameters },

  SFI0: { title: 'required features', describes: 'requirements', read: readFeatures, write: writeFeatures },
  RTS0: { title: 'root signature', describes: 'requirements', strippedAs: 'root_signature' },

  ILDB: { title: 'DXIL program with debug information', describes: 'build', strippedAs: 'debug', holds: 'module' },
  // FXC's STAT has counts, and DXC's is a module with the reflection.
  STAT: { title: 'statistics', describes: 'build', strippedAs: 'reflection', holds: 'module', read: readStatistics, write: writeStatistics },
  SDBG: { title: 'debug information', describes: 'build', strippedAs: 'debug' },
  SPDB: { title: 'debug information', describes: 'build', strippedAs: 'debug' },
  // DXC does not strip ILDN, since it names the PDB file.
  ILDN: { title: 'debug file name', describes: 'build', read: dxil.readDebugName, write: dxil.writeDebugName },
  HASH: { title: 'shader hash', describes: 'build', read: dxil.readShaderHash, write: dxil.writeShaderHash },
  VERS: { title: 'compiler version', describes: 'build', read: dxil.readCompilerVersion, write: dxil.writeCompilerVersion },
  SRCI: { title: 'source information', describes: 'build', read: readSourceInfo, write: writeSourceInfo },
  PDBI: { title: 'PDB information', describes: 'build', read: readPdbInfo, write: writePdbInfo },
  PRIV: { title: 'private data', describes: 'build', strippedAs: 'private' },
} as const satisfies Record<string, PartRow>;

const ROWS = new Map<string, PartRow>(Object.entries(PARTS));

export function partRow(fourCC: string): PartRow | undefined {
  return ROWS.get(fourCC);
}

/** The codes of the rows that have all these values, in the table's order. */
export function partsWith(
  wanted: Partial<Pick<PartRow, 'describes' | 'strippedAs' | 'holds' | 'signature'>>,
): readonly string[] {
  const columns = Object.keys(wanted) as (keyof typeof wanted)[];
  return [...ROWS]
    .filter(([, row]) => columns.every((column) => row[column] === wanted[column]))
    .map(([fourCC]) => fourCC);
}

export const PROGRAM_PARTS = partsWith({ describes: 'program' });
export const TOKEN_PARTS = partsWith({ holds: 'tokens' });
/** From the module that runs to the one that has only declarations. */
export const MODULE_PARTS = partsWith({ holds: 'module' });
export const SIGNATURE_PARTS: Readonly<Record<SignatureKind, readonly string[]>> = {
  input: partsWith({ signature: 'input' }),
  output: partsWith({ signature: 'output' }),
  patchConstant: partsWith({ signature: 'patchConstant' }),
};

export function describePart(fourCC: string): string {
  return partRow(fourCC)?.title ?? 'unknown part';
}

/** A part that has both a reader and room for a module shows by its bytes which it is. */
export function isModule(part: Region, fourCC: string): boolean {
  const row = partRow(fourCC);
  return row?.holds === 'module' && (!row.read || dxil.isDxilProgram(part));
}
