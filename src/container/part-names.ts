/** Either holds a shader model 4 or 5 program. A Direct3D 10 runtime knows only the first. */
export const TOKEN_PARTS: readonly string[] = ['SHDR', 'SHEX'];

const PART_NAMES = new Map(
  Object.entries({
    Aon9: 'Direct3D 9 program',
    DXIL: 'DXIL program',
    FX10: 'effect',
    HASH: 'shader hash',
    IFCE: 'class linkage',
    ILDB: 'DXIL program with debug information',
    ILDN: 'debug file name',
    ISG1: 'input signature',
    ISGN: 'input signature',
    LFS0: 'function parameters',
    LIBF: 'library function',
    LIBH: 'library header',
    OSG1: 'output signature',
    OSG5: 'output signature',
    OSGN: 'output signature',
    PCSG: 'patch-constant signature',
    PDBI: 'PDB information',
    PRIV: 'private data',
    PSG1: 'patch-constant signature',
    PSV0: 'pipeline state validation',
    RDAT: 'runtime data',
    RDEF: 'reflection',
    RTS0: 'root signature',
    SDBG: 'debug information',
    SFI0: 'required features',
    SHDR: 'program',
    SHEX: 'program',
    SPDB: 'debug information',
    SRCI: 'source information',
    STAT: 'statistics',
    VERS: 'compiler version',
    XNAP: 'Direct3D 9 prepass program',
    XNAS: 'Direct3D 9 program',
  }),
);

export function describePart(fourCC: string): string {
  return PART_NAMES.get(fourCC) ?? 'unknown part';
}
