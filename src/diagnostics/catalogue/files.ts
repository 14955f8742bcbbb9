import { binaryExample, hlslExample, type Entry } from './entry.ts';

/** An unsigned container with no parts. */
const EMPTY = '44584243 00000000 00000000 00000000 00000000 01000000 20000000 00000000';

export const FILE_CODES = {
  'file-unreadable': {
    cause: 'An input file cannot be read.',
    example: { files: {}, commands: ['info missing.cso'] },
    fix: 'Check the path and the permissions. Under Bazel, declare the file in the rule.',
  },
  'file-unwritable': {
    cause: 'An output file cannot be written. A file that was there is left as it was.',
    example: {
      files: { 'rs.hlsl': '#define RS "CBV(b0)"' },
      commands: ['rootsig rs.hlsl -E RS -o missing/rs.cso'],
    },
    fix: 'Create the folder, or check its permissions and free space.',
  },
  'wrong-format': {
    cause:
      'The file is not of the kind that the command takes. The message names what it is, where that can be told.',
    example: binaryExample('03022307 00000100', 'info'),
    fix: 'Pass the compiled DXBC or DXIL container, or use the command that reads this kind of file.',
  },
  'limit-exceeded': {
    cause: 'The input passes a limit on size, count or nesting. The limits lie far above real use.',
    example: hlslExample('#define A(x) x x x x x x x x\n#define B(x) A(A(A(x)))\n#define RS B(B(B(" ")))'),
    fix: 'Look for a macro or an include that multiplies, or for a damaged count.',
  },
  'container-truncated': {
    cause: 'The container, or one of its parts, declares more bytes than there are.',
    example: binaryExample('44584243 00000000 00000000 00000000 00000000 01000000 00010000 00000000', 'info'),
    fix: 'Copy or build the file again. A transfer in text mode also does this.',
  },
  'container-bad-offset': {
    cause: "An entry of the container's part table points outside the file, or into another part.",
    example: binaryExample(
      '44584243 00000000 00000000 00000000 00000000 01000000 24000000 01000000 ff000000',
      'info',
    ),
    fix: 'The file is damaged. Build it again.',
  },
  'container-missing-part': {
    cause: 'The container lacks the part that the command needs.',
    example: binaryExample(
      '44584243 00000000 00000000 00000000 00000000 01000000 20000000 00000000',
      'disasm',
    ),
    fix: "'dxtool info' lists the parts. Use a build that was not stripped.",
  },
  'container-several': {
    cause:
      'A file holds several containers, and the command takes one. If the file starts with a container, the command only warns, and takes that one.',
    example: binaryExample(`00000000 ${EMPTY} ${EMPTY}`, 'disasm'),
    fix: "'dxtool info' lists the containers. Choose one with --pick NAME_OR_INDEX, or write FILE[NAME_OR_INDEX].",
  },
  'container-not-found': {
    cause: 'No container of the file has the name, the index or the offset that was picked.',
    example: binaryExample(`${EMPTY} ${EMPTY}`, 'info --pick 2'),
    fix: "'dxtool info' lists the containers. An index counts from 0, and an offset starts with 0x.",
  },
  'container-bytes-unread': {
    cause:
      "A file has bytes outside its containers, such as another format's header. dxtool does not know what they mean, and does not check them. This is a note.",
    example: binaryExample(`01020304 ${EMPTY}`, 'info'),
    fix: 'Nothing is wrong if the file is meant to have them. Otherwise a container may be damaged beyond recognition.',
  },
  'container-bytes-dropped': {
    cause:
      'The input has bytes that belong to no part of the container, and the output lacks them. This is a warning, unless the output would replace a file that holds more than the container.',
    example: binaryExample(`01020304 ${EMPTY}`, 'sign -o signed.cso'),
    fix: "Write to another file, and put the result back with the tool that made the input. That format's sizes and offsets must change with it.",
  },
  'container-newly-signed': {
    cause:
      'A container had no valid checksum, and the command gave it one. Direct3D takes a checksum to mean that the shader was validated. This is a warning, or a note where signing was asked for.',
    example: {
      files: { 'shader.yaml': 'dxcontainer: 2\nchecksum: unsigned\nparts:\n  - {part: PRIV, bytes: "00"}' },
      commands: ['build shader.yaml --strip private -o shader.cso'],
    },
    fix: "Find out why the input had none, such as DXC's -Vd or damage. If it is sound, run 'dxtool sign' before the edit.",
  },
  'container-signed-invalid': {
    cause:
      "The command wrote a container that 'dxtool verify' refuses. Direct3D may refuse it too, or run it wrongly. This is a warning.",
    example: {
      files: { 'part.bin': 'no signature' },
      commands: ['build --set RTS0=part.bin -o shader.cso'],
    },
    fix: 'Mend what the notes name. --error container-signed-invalid makes an edit fail instead.',
  },
  'binary-out-of-bounds': {
    cause: 'An offset or a count inside a part points past its end.',
    example: binaryExample('02000000 05000000 18000000 00000000 18000000 00000000', 'disasm'),
    fix: 'The part is damaged. Build it again.',
  },
  'roundtrip-differs': {
    cause: 'A binary went to text and came back with other bytes.',
    example: {
      files: { 'shader.asm': 'ps_5_0\nmov o0.x, l(1e-7)' },
      commands: ['roundtrip --syntax fxc shader.asm'],
    },
    fix: "FXC's syntax keeps only six decimals; use the default syntax. With any other syntax this is a bug in dxtool.",
  },
} satisfies Record<string, Entry>;
