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
  'dxsa-unbalanced-flow': {
    cause:
      'An if, a loop or a switch is not closed, or an instruction stands outside the block that it needs.',
    example: assemblyExample('ps_5_0\nloop\nret'),
    fix: 'Add or remove the instruction that opens or closes the block.',
  },
  'dxsa-undeclared-register': {
    cause: 'An instruction uses a register that no declaration covers.',
    example: assemblyExample('ps_5_0\ndcl_temps 1\nmov r1.x, r0.x\nret'),
    fix: 'Add the declaration that the message names, or raise dcl_temps.',
  },
  'dxsa-unavailable': {
    cause: 'The stage or the shader model lacks this instruction or this form of it.',
    example: assemblyExample('vs_4_0\ndiscard_nz l(1)\nret'),
    fix: 'Use another instruction, or another profile.',
  },
  'dxsa-invalid-destination': {
    cause: 'An instruction writes to something that can only be read.',
    example: assemblyExample('vs_5_0\ndcl_input v0.x\nmov v0.x, l(0)\nret'),
    fix: 'The destination comes first. Write to a temporary or an output.',
  },
  'dxsa-integer-as-float': {
    cause:
      'A float instruction has a small integer literal, whose bits mean almost zero or NaN. This is a warning.',
    example: assemblyExample('ps_5_0\ndcl_temps 1\nadd r0.x, r0.x, l(1)\nret'),
    fix: 'Write the number with a point.',
  },
  'dxsa-short-swizzle': {
    cause:
      'A source has two or three letters. As in 3Dmigoto, that means .xyzw, and here the instruction reads a component that is not written out, or the letters are in another order. This is a warning.',
    example: assemblyExample('ps_5_0\ndcl_temps 2\nmov r0.xy, r1.zw\nret'),
    fix: 'Write all four letters: .xyzw keeps the meaning, and the message has the swizzle that reads the letters in turn.',
  },
  'dxsa-not-in-signature': {
    cause:
      'The program declares an input or an output that its signature lacks, so no other stage can be linked to it. This is a warning in asm, and an error in verify unless the container has no such signature at all.',
    example: assemblyExample(
      '// Output signature:\n// ---------\n// SV_Target 0 xyzw 0 TARGET float xyzw\nps_5_0\ndcl_output o1.xyzw\nret',
      '',
    ),
    fix: "Add a row to the listing's table, or delete the table to have the signature made from the declarations. --into keeps the container's signatures, so assemble without it.",
  },
  'dxsa-level9-dropped': {
    cause:
      'The listing has a Direct3D 9 program for level 9 hardware, which cannot be assembled and is not in the result. This is a warning.',
    example: assemblyExample('ps_2_x\nmov oC0, c0\nps_4_0\nret', ''),
    fix: 'If level 9 hardware matters, change the HLSL and compile it again. If not, delete that program from the listing.',
  },
  'dxsa-level9-stale': {
    cause:
      'A container has a Direct3D 9 program for level 9 hardware that was compiled with an earlier form of its other program. This is a warning.',
    example: {
      files: {
        'old.asm': 'ps_4_0\nret',
        'new.asm': 'ps_4_0\nnop\nret',
        'level9.bin': { hex: '0002ffff ffff0000' },
      },
      commands: [
        'asm old.asm --raw -o old.bin',
        'build --set SHDR=old.bin --set Aon9=level9.bin -o old.cso',
        'asm new.asm --into old.cso -o new.cso',
      ],
    },
    fix: "If level 9 hardware matters, change the HLSL and compile it again. If not, remove the part with 'dxtool edit --remove Aon9'.",
  },
  'dxsa-invalid-signature': {
    cause: "A row of a signature table in the listing's comments cannot be read.",
    example: assemblyExample(
      '// Output signature:\n// ---------\n// SV_Target 0 xyzw 0 TARGET real xyzw\nps_5_0\nret',
      '',
    ),
    fix: 'Correct the row, or delete the table to have the signature made from the declarations.',
  },
  'dxsa-binding': {
    cause:
      'In shader model 4 or 5, two declarations share a register, one is beyond the registers that the model has, or an instruction uses a register or a constant outside its declaration. The assembler only warns of it.',
    example: {
      files: {
        'shader.asm':
          'ps_5_0\ndcl_constantbuffer cb0[1], immediateIndexed\ndcl_output o0.xyzw\nmov o0.xyzw, cb0[1].xyzw\nret',
      },
      commands: ['asm shader.asm -o shader.cso', 'verify shader.cso'],
    },
    fix: 'Change the declaration and its uses together.',
  },
  'dxsa-stage-declaration': {
    cause:
      "In shader model 4 or 5, a declaration is beyond the stage's limits, is missing, or disagrees with another or with the signature. The assembler only warns of it.",
    example: {
      files: { 'shader.asm': 'cs_5_0\ndcl_thread_group 64, 64, 1\nret' },
      commands: ['asm shader.asm -o shader.cso', 'verify shader.cso'],
    },
    fix: 'Correct the declaration that the message names.',
  },
} satisfies Record<string, Entry>;
