import { binaryExample, dumpExample, type Entry, type Example } from './entry.ts';

function pdbExample(parts: string): Example {
  return {
    files: { 'shader.asm': 'ps_5_0\nret', 'pdb.yaml': `dxcontainer: 1\nparts:\n${parts}` },
    commands: ['asm shader.asm -o shader.cso', 'pack pdb.yaml -o shader.pdb', 'verify shader.cso shader.pdb'],
  };
}

export const DUMP_CODES = {
  'dump-syntax': {
    cause: 'The dump is not well-formed YAML or JSON.',
    example: dumpExample('dxcontainer: 1\nparts: [\n'),
    fix: 'Correct the text at that place. YAML indents with spaces only.',
  },
  'dump-invalid-field': {
    cause: 'A field of the dump is unknown, missing, of the wrong type or out of range.',
    example: dumpExample('dxcontainer: 1\nparts:\n  - part: SFI0\n    features: [doubels]'),
    fix: 'Correct it as the message says.',
  },
  'dump-view-edited': {
    cause:
      "A DXIL listing or RDAT's tables were edited where they only show what the bytes beside them hold: in a dump of version 1, or beside a program that no text gives back.",
    example: dumpExample(
      'dxcontainer: 1\nparts:\n  - part: RDAT\n    tables: edited\n    tablesSeal: "#00000000"\n    bytes: "1000000000000000"',
    ),
    fix: 'Delete the view to pack the bytes as they are. Dump those again for version 2, whose text can be edited, or patch the program with disasm and asm.',
  },
  'dump-stale-change': {
    cause:
      "The 'changes' of STAT or ILDB name a line that the DXIL text does not have, usually because that text was edited.",
    example: dumpExample(
      'dxcontainer: 2\nparts:\n  - part: DXIL\n    program: |\n      !dx.shaderModel = !{!{!"ps", i32 6, i32 0}}\n  - part: STAT\n    changes: |\n      - %gone',
    ),
    fix: 'Delete or rename the change as well. To do without the debug information, delete the whole ILDB part.',
  },
  'dump-lossy': {
    cause:
      "LLVM's YAML has no form for a part's contents, so they are lost on the way to it or from it. This is a warning.",
    example: dumpExample(
      '--- !dxcontainer\nHeader: {Hash: [], Version: {Major: 1, Minor: 0}}\nParts:\n  - {Name: SHEX, Size: 8}',
    ),
    fix: "Use dxtool's own YAML or JSON, which keeps every byte.",
  },
  'dxil-invalid-bitcode': {
    cause: "A DXIL part's header or bitcode cannot be read. It is damaged, or from a newer LLVM.",
    example: dumpExample(
      'dxcontainer: 1\nparts:\n  - {part: DXIL, stage: pixel, major: 6, minor: 0, dxilMajor: 1, dxilMinor: 0, bitcode: "4243c0deffffffff"}',
      'disasm shader.cso',
    ),
    fix: "Compile it again. 'dump', 'pack', 'edit' and 'diff' still work on its bytes.",
  },
  'dump-code-page': {
    cause:
      'A name in a dump has characters outside ASCII, and the file does not say its code page. It is read as Windows-1252. This is a warning.',
    example: dumpExample({
      hex: '6478636f6e7461696e65723a20310a70617274733a205b7b706172743a20494c444e2c206e616d653a20e47d5d',
    }),
    fix: 'Save the file as UTF-8.',
  },
  'part-invalid-compression': {
    cause: 'The source files in an SRCI or PDBI part cannot be unpacked.',
    example: dumpExample(
      'dxcontainer: 1\nparts:\n  - {part: PDBI, bytes: "000001000400000004000000ffffffff"}',
      'verify shader.cso',
    ),
    fix: "Compile it again. 'dump', 'pack', 'edit' and 'diff' still work on its bytes.",
  },
  'header-invalid-array': {
    cause: "A C header's array starts as a container does, but does not go on as a list of bytes.",
    example: {
      files: { 'shader.h': 'const BYTE g_main[] = {68, 88, 66, 67, 256};' },
      commands: ['info shader.h'],
    },
    fix: 'Make the header again. An item must be a number from 0 to 255, and macros are not expanded.',
  },
  'header-several-containers': {
    cause: 'A C header holds more than one container, and the command takes one from each file.',
    example: {
      files: { 'shaders.h': 'const BYTE g_vs[] = {68, 88, 66, 67};\nconst BYTE g_ps[] = {68, 88, 66, 67};' },
      commands: ['disasm shaders.h'],
    },
    fix: "'dxtool info' lists the arrays. Choose one with --pick NAME, or write FILE[NAME].",
  },
  'pdb-invalid': {
    cause: 'A PDB is cut short or damaged.',
    example: binaryExample(
      `4d6963726f736f667420432f432b2b204d534620372e30300d0a1a4453000000${'00'.repeat(24)}`,
      'info',
    ),
    fix: 'Copy or build it again.',
  },
  'pdb-mismatch': {
    cause: 'A PDB was made for none of the shaders that are verified with it.',
    example: pdbExample(`  - {part: SRCI}\n  - {part: HASH, digest: "${'ab'.repeat(16)}"}`),
    fix: 'Take the shader and the PDB from the same compile.',
  },
  'pdb-unchecked': {
    cause:
      "Nothing in a shader and a PDB tells whether they belong together. That is so for a stripped shader and a PDB that FXC wrote by itself, and when DXC's hash is missing.",
    example: pdbExample('  - {part: SRCI}'),
    fix: "Verify the shader before it is stripped, or make the PDB with 'dxtool compile'.",
  },
} satisfies Record<string, Entry>;
