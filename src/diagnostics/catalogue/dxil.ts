import type { Entry, Example } from './entry.ts';

const COMPUTE = '!dx.shaderModel = !{!{!"cs", i32 6, i32 0}}';
const ENTRY_POINT =
  '!dx.entryPoints = !{!{void ()* @main, !"main", null, null, !{i32 4, !{i32 1, i32 1, i32 1}}}}';
const ASSEMBLE = 'asm shader.ll -o shader.cso';

function moduleText(body: string, rest = ''): string {
  return `define void @main() {\n${body}\n}\n${rest}${COMPUTE}\n${ENTRY_POINT}`;
}

function moduleExample(body: string, rest?: string): Example {
  return { files: { 'shader.ll': moduleText(body, rest) }, commands: [ASSEMBLE] };
}

export const DXIL_CODES = {
  'dxil-syntax': {
    cause: 'The text is not well-formed LLVM 3.7 assembly.',
    example: moduleExample('  %sum = add i32 1 2\n  ret void'),
    fix: 'Add what the message expects.',
  },
  'dxil-unknown-instruction': {
    cause: 'The word is not one of the LLVM instructions that DXIL allows.',
    example: moduleExample('  %product = fmull float 2.0, 3.0\n  ret void'),
    fix: 'Correct its spelling.',
  },
  'dxil-undefined': {
    cause: 'A value, block, function, type, attribute group or metadata node is used and never defined.',
    example: moduleExample('  %sum = add i32 %count, 1\n  ret void'),
    fix: 'Correct the name, or define it.',
  },
  'dxil-redefined': {
    cause: 'A name is defined twice. Only a temporary, whose name has a $, may be.',
    example: moduleExample('  %sum = add i32 1, 2\n  %sum = add i32 3, 4\n  ret void'),
    fix: 'Rename one of the two.',
  },
  'dxil-rebound': {
    cause:
      "A definition of a temporary was deleted, pasted or moved, so a use of its name may mean another value than it did. The function's '.reused' lines have the counts from before the edit. Or an element of a signature was deleted, pasted or moved, so the code's number for an element may mean another. This is a warning.",
    example: moduleExample(
      '  %add$0 = add i32 1, 2\n  %add$0 = add i32 3, 4\n  %twice = mul i32 %add$0, 2\n  ret void',
      '.count_temporaries\n',
    ),
    fix: "Give a value that you add a name without a $, and change the uses of one that you delete. Then correct the '.reused' line as the message says.",
  },
  'dxil-wrong-type': {
    cause:
      'A value has another type than its place needs, or a call does not fit the function that it calls.',
    example: moduleExample('  %sum = add i32 1, 2\n  %half = fmul float %sum, 0.5\n  ret void'),
    fix: 'Correct the type, or convert the value with a cast.',
  },
  'dxil-invalid-constant': {
    cause: 'A constant is malformed, or its type cannot hold it.',
    example: moduleExample('  %sum = add i8 1, 300\n  ret void'),
    fix: 'Use a value in range, or a wider type.',
  },
  'dxil-missing-terminator': {
    cause: 'A block does not end with ret, br, switch or unreachable.',
    example: moduleExample('  %sum = add i32 1, 2'),
    fix: "End it with one. A block does not fall into the next: that takes 'br label %next'.",
  },
  'dxil-invalid-flow': {
    cause:
      'A value is used where it may not have been computed, or a phi or a branch does not fit its blocks.',
    example: moduleExample('  %twice = add i32 %sum, %sum\n  %sum = add i32 1, 2\n  ret void'),
    fix: 'Move the definition before every use, and give a phi one value for each branch to its block.',
  },
  'dxil-invalid-operation': {
    cause: 'A call of a dx.op function has a wrong opcode or a wrong argument.',
    example: moduleExample(
      '  %id = call i32 @dx.op.threadId.i32(i32 94, i32 0)\n  ret void',
      'declare i32 @dx.op.threadId.i32(i32, i32)\n',
    ),
    fix: 'Correct it as the message says.',
  },
  'dxil-invalid-metadata': {
    cause: 'Metadata that a container is made from is missing or malformed.',
    example: { files: { 'shader.ll': 'define void @main() {\n  ret void\n}' }, commands: [ASSEMBLE] },
    fix: 'Start from the text of a compiled shader of the same stage.',
  },
  'dxil-needs-container': {
    cause:
      "The container needs what the module does not have: a library's subobjects, or the matrix operations in PSV0.",
    example: {
      files: { 'shader.ll': 'target triple = "dxil-ms-dx"\n!dx.shaderModel = !{!{!"lib", i32 6, i32 3}}' },
      commands: [ASSEMBLE],
    },
    fix: 'Assemble it with --into and the compiled container.',
  },
  'dxil-raw-program': {
    cause:
      'No text gives back the bytes of the DXIL program, so it is shown as bytes. Neither DXC nor Mesa wrote it, or it is damaged. This is a warning.',
    example: {
      files: { 'shader.ll': '.bytes\n  60000500 07000000 4458494c 00010000 10000000 04000000 4243c0de' },
      commands: ['asm shader.ll --raw -o program.bin', 'disasm program.bin --syntax dxil'],
    },
    fix: "Edit DXC's listing instead, which 'disasm' prints without --syntax. It assembles to a program that means the same.",
  },
} satisfies Record<string, Entry>;
