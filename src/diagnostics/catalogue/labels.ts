import type { Entry, Example } from './entry.ts';

function moduleText(properties: string): string {
  return [
    'target triple = "dxil-ms-dx"',
    'define void @main() {\n  ret void\n}',
    '!dx.valver = !{!{i32 1, i32 8}}',
    '!dx.shaderModel = !{!{!"cs", i32 6, i32 0}}',
    `!dx.entryPoints = !{!{void ()* @main, !"main", null, null, !{${properties}}}}`,
  ].join('\n');
}

const SMALL = moduleText('i32 4, !{i32 1, i32 1, i32 1}');
const LARGE = moduleText('i32 4, !{i32 8, i32 8, i32 1}');
const ASSEMBLE = 'asm shader.ll -o shader.cso';

function editExample(edited: string, ...commands: string[]): Example {
  return { files: { 'shader.ll': SMALL, 'edited.ll': edited }, commands: [ASSEMBLE, ...commands] };
}

export const LABEL_CODES = {
  'label-mismatch': {
    cause:
      'PSV0, a signature, SFI0 or RDAT says one thing, and the program another. Direct3D believes the part, and the driver runs the program. Where some validator may accept the part, verify only warns.',
    example: editExample(
      LARGE,
      'asm edited.ll --raw -o program.bin',
      'edit shader.cso --remove HASH --set DXIL=program.bin -o edited.cso',
      'verify edited.cso',
    ),
    fix: "Make the edit with 'asm --into' or 'pack --derive', which renew those parts.",
  },
  'label-missing': {
    cause: 'The container lacks a part that describes its program to Direct3D.',
    example: {
      files: { 'shader.ll': SMALL },
      commands: [ASSEMBLE, 'edit shader.cso --remove PSV0 -o edited.cso', 'verify edited.cso'],
    },
    fix: "Dump the container, and pack it with '--derive'.",
  },
  'dxil-stale-part': {
    cause:
      'After --into, a part that describes the program could not be renewed, the container was of another stage, or ILDB was dropped because it has the old program. This is a warning.',
    example: editExample(
      LARGE.replace('null, null, ', 'null, '),
      'asm edited.ll --into shader.cso -o edited.cso',
    ),
    fix: "Correct the metadata that the message names. To keep debug information, edit the listing that 'disasm' prints by default.",
  },
  'label-unchecked': {
    cause:
      'The shader has matrix operations of the shader model 6.10 preview, which PSV0 lists in tables that still change from release to release. dxtool keeps those tables as they are. This is a note.',
    example: editExample(
      moduleText('i32 0, i64 2199023255552, i32 4, !{i32 8, i32 8, i32 1}'),
      'asm edited.ll --into shader.cso -o edited.cso',
    ),
    fix: "If an edit changed the types or shapes of matrices, run DXC's validator on the result.",
  },
  'label-flags-renewed': {
    cause:
      "The shader flags in the program's metadata did not suit its code, and were changed so that they do. This is a note.",
    example: editExample(
      moduleText('i32 0, i64 524288, i32 4, !{i32 8, i32 8, i32 1}'),
      'asm edited.ll --into shader.cso -o edited.cso',
    ),
    fix: 'Nothing is wrong. To keep the flags as the text has them, assemble with --unchecked.',
  },
  'label-old-reflection': {
    cause:
      'An edit changed a register, a resource or the thread-group size, and the reflection in STAT or RDEF still has the old one. Direct3D does not read the reflection, and dxtool takes only names and layouts from it. This is a note.',
    example: {
      files: { 'shader.ll': SMALL, 'edited.ll': LARGE },
      commands: [
        'asm shader.ll --raw -o old.bin',
        'asm edited.ll -o shader.cso',
        'edit shader.cso --set STAT=old.bin -o edited.cso',
        'verify edited.cso',
      ],
    },
    fix: "If the application binds by reflection, compile the shader again. Otherwise 'edit --strip reflection' removes it.",
  },
} satisfies Record<string, Entry>;
