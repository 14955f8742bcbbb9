import { assemblyExample, binaryExample, type Entry } from './entry.ts';

export const ASSEMBLY_CODES = {
  'dxsa-syntax': {
    cause: 'The assembly text has something other than what its instruction needs at this point.',
    example: assemblyExample('ps_5_0\nmov r0.x r1.x'),
    fix: 'Add what the message expects.',
  },
  'dxsa-unknown-profile': {
    cause: 'The profile line is not one of shader model 4.0 to 5.1.',
    example: assemblyExample('ps_6_0\nret'),
    fix: 'Write a profile such as ps_5_0.',
  },
  'dxsa-unknown-mnemonic': {
    cause: 'There is no instruction of that name, or it has no such suffix.',
    example: assemblyExample('ps_5_0\nmvo r0.x, r1.x'),
    fix: 'Correct the name.',
  },
  'dxsa-unknown-register': {
    cause: 'There is no register of that name.',
    example: assemblyExample('cs_5_0\nmov r0.x, vThreadId.x'),
    fix: 'Correct the name. Letter case matters.',
  },
  'dxsa-unknown-keyword': {
    cause: 'A mode, a system value or another keyword is unknown.',
    example: assemblyExample('ps_5_0\ndcl_sampler s0, mode_defualt'),
    fix: 'Correct the word.',
  },
  'dxsa-operand-count': {
    cause: 'An instruction has too few or too many operands.',
    example: assemblyExample('ps_5_0\nadd r0.x, r1.x'),
    fix: 'Give it the number that the message says.',
  },
  'dxsa-invalid-components': {
    cause: 'A write mask or a swizzle is malformed.',
    example: assemblyExample('ps_5_0\nmov r0.yx, r1.xyzw'),
    fix: 'A write mask has x, y, z and w in order. A swizzle has one component or four.',
  },
  'dxsa-invalid-literal': {
    cause: 'A number is malformed or out of range, or a literal has the wrong number of values.',
    example: assemblyExample('ps_5_0\nmov r0.x, l(1.0.0)'),
    fix: 'Write an integer, a hexadecimal number or a decimal with a point.',
  },
  'dxsa-program-count': {
    cause: 'The text has another number of programs than the container that it goes into.',
    example: {
      files: { 'one.asm': 'lib_5_0\nret', 'two.asm': 'lib_5_0\nret\nlib_5_0\nret' },
      commands: [
        'asm one.asm --raw -o one.bin',
        'build --set SHEX=one.bin -o one.cso',
        'asm two.asm --into one.cso -o two.cso',
      ],
    },
    fix: "Start from the text that 'dxtool disasm' prints for that container.",
  },
  'dxsa-invalid-binary': {
    cause: "A program's version token is unknown, or its lengths do not add up.",
    example: binaryExample('50000000 03000000 3e000005', 'disasm'),
    fix: 'The program is damaged. Build it again.',
  },
  'dxsa-raw-instruction': {
    cause:
      'An instruction has an unknown opcode, unknown bits or surplus tokens, and is shown as raw tokens. It still assembles to the same bytes. This is a warning.',
    example: binaryExample('50000000 03000000 ff030001', 'disasm'),
    fix: "Nothing, if a newer compiler or a driver's tool wrote it. Otherwise the program is damaged.",
  },
} satisfies Record<string, Entry>;
