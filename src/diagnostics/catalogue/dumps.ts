import { dumpExample, type Entry } from './entry.ts';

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
      "A DXIL listing or RDAT's tables were edited in a dump. They only show what the bytes beside them hold.",
    example: dumpExample(
      'dxcontainer: 1\nparts:\n  - part: RDAT\n    tables: edited\n    tablesSeal: "#00000000"\n    bytes: "1000000000000000"',
    ),
    fix: 'Change the source and compile again, or delete the view to pack the bytes as they are.',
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
} satisfies Record<string, Entry>;
