import type { Entry, Example } from './entry.ts';

interface Sketch {
  readonly model?: string;
  readonly body?: string;
  readonly declarations?: string;
  readonly outputs?: string;
  readonly srvs?: string;
  readonly properties?: string;
}

const HANDLE = '%dx.types.Handle = type { i8* }';
const CREATE_HANDLE = `${HANDLE}\ndeclare %dx.types.Handle @dx.op.createHandle(i32, i8, i32, i32, i1)`;
const createHandle = (register: number): string =>
  `%h = call %dx.types.Handle @dx.op.createHandle(i32 57, i8 0, i32 0, i32 ${register}, i1 false)`;
const texture = (id: number, kind = 2): string =>
  `!{i32 ${id}, float* undef, !"", i32 0, i32 0, i32 1, i32 ${kind}, i32 0, !{i32 0, i32 9}}`;
const position = (type: number): string =>
  `!{i32 0, !"SV_Position", i8 ${type}, i8 3, !{i32 0}, i8 1, i32 1, i8 4, i32 0, i8 0, null}`;

/** A small program, which is valid but for what the sketch puts in. */
function programText({ model = 'vs_6_0', body, declarations, outputs, srvs, properties }: Sketch): string {
  const [prefix, , minor] = model.split('_');
  const signatures = outputs ? `!{null, !{${outputs}}, null}` : 'null';
  const resources = srvs ? `!{!{${srvs}}, null, null, null}` : 'null';
  return [
    'target triple = "dxil-ms-dx"',
    declarations,
    'define void @main() {',
    body && `  ${body}`,
    '  ret void',
    '}',
    minor !== '0' && `!dx.version = !{!{i32 1, i32 ${minor}}}`,
    `!dx.shaderModel = !{!{!"${prefix}", i32 6, i32 ${minor}}}`,
    srvs && `!dx.resources = !{${resources}}`,
    `!dx.entryPoints = !{!{void ()* @main, !"main", ${signatures}, ${resources}, ${properties ?? 'null'}}}`,
  ]
    .filter(Boolean)
    .join('\n');
}

/** The example goes through `pack`, which keeps the program exactly as it is written, and has no labels. */
function programExample(sketch: Sketch, otherParts = ''): Example {
  const program = programText(sketch).replaceAll('\n', '\n      ');
  return {
    files: {
      'shader.yaml': `dxcontainer: 2\nparts:\n  - part: DXIL\n    program: |\n      ${program}${otherParts}`,
    },
    commands: ['pack shader.yaml -o shader.cso', 'verify shader.cso --warn label-missing'],
  };
}

export const PROGRAM_CODES = {
  'dxil-flags': {
    cause:
      'The shader flags in !dx.entryPoints are not those that the instructions and the resources ask for.',
    example: programExample({ properties: '!{i32 0, i64 524288}' }),
    fix: 'Write the number that the message gives.',
  },
  'dxil-module': {
    cause:
      'The module has a version, metadata, a function or a variable that a finished DXIL program cannot have.',
    example: programExample({ declarations: 'declare void @helper()', body: 'call void @helper()' }),
    fix: 'Remove or correct what the message names.',
  },
  'dxil-unused-declaration': {
    cause: 'A function or a variable is declared and never used. Deleting the last use leaves one behind.',
    example: programExample({ declarations: 'declare void @dx.op.discard(i32, i1)' }),
    fix: 'Delete the declaration.',
  },
  'dxil-entry-point': {
    cause:
      "An entry point's properties are beyond the limits of its stage or contradict one another: its thread group, wave size, group-shared memory, tessellation, outputs or payload.",
    example: programExample({ model: 'cs_6_0', properties: '!{i32 4, !{i32 64, i32 32, i32 1}}' }),
    fix: 'Bring the value within the limit that the message gives.',
  },
  'dxil-signature': {
    cause:
      'An input or an output has a type, a place or an interpolation mode that it cannot have, or the program reads or writes outside it.',
    example: programExample({ outputs: position(5) }),
    fix: 'Correct the element in !dx.entryPoints, or the call that uses it.',
  },
  'dxil-output-unwritten': {
    cause: 'A system value is declared as an output, and no instruction writes one of its components.',
    example: programExample({ outputs: position(9) }),
    fix: 'Write each component, or remove the output.',
  },
  'dxil-resource': {
    cause: 'A record of !dx.resources has a number, a kind, a type or a size that it cannot have.',
    example: programExample({ srvs: texture(1) }),
    fix: 'Correct the record.',
  },
  'dxil-resource-overlap': {
    cause: 'Two resources of one class and space share a register.',
    example: programExample({ srvs: `${texture(0)}, ${texture(1)}` }),
    fix: 'Move one of them, and its handles with it.',
  },
  'dxil-handle': {
    cause:
      'A handle names a register outside its range, or is not made in the way that the shader model asks for.',
    example: programExample({ declarations: CREATE_HANDLE, body: createHandle(5), srvs: texture(0) }),
    fix: 'To move a resource, change both its record in !dx.resources and the register in each call that makes its handle.',
  },
  'dxil-undeclared-binding': {
    cause:
      "CreateHandleFromBinding names registers that !dx.resources does not declare. DXC's validator accepts this, but the root signature is then checked against registers that the program does not read.",
    example: programExample({
      model: 'vs_6_6',
      declarations: `${HANDLE}\n%dx.types.ResBind = type { i32, i32, i32, i8 }\ndeclare %dx.types.Handle @dx.op.createHandleFromBinding(i32, %dx.types.ResBind, i32, i1)`,
      body: '%h = call %dx.types.Handle @dx.op.createHandleFromBinding(i32 217, %dx.types.ResBind { i32 5, i32 5, i32 0, i8 0 }, i32 5, i1 false)',
      srvs: texture(0),
    }),
    fix: 'Give the record in !dx.resources and the call the same registers and space.',
  },
  'dxil-resource-use': {
    cause:
      'An operation gets a resource of a kind that it does not work on, or coordinates, offsets or a write mask that do not suit the resource.',
    example: programExample({
      declarations: `${CREATE_HANDLE}\ndeclare i32 @dx.op.bufferUpdateCounter(i32, %dx.types.Handle, i8)`,
      body: `${createHandle(0)}\n  %n = call i32 @dx.op.bufferUpdateCounter(i32 70, %dx.types.Handle %h, i8 1)`,
      srvs: texture(0),
    }),
    fix: 'Correct the argument, or the declaration of the resource.',
  },
  'dxil-stage': {
    cause: 'The program uses an operation or a feature that its stage or its shader model does not have.',
    example: programExample({
      declarations: 'declare void @dx.op.discard(i32, i1)',
      body: 'call void @dx.op.discard(i32 82, i1 true)',
    }),
    fix: 'Remove it. For a later shader model, change both !dx.shaderModel and !dx.version.',
  },
  'dxil-instruction': {
    cause: 'An instruction is valid in LLVM and not in DXIL, or computes what is not defined.',
    example: programExample({ body: '%n = udiv i32 1, 0' }),
    fix: 'Correct the instruction that the note shows.',
  },
  'dxil-control-flow': {
    cause:
      'A loop has no way out or several ways in, a function calls itself, or calls that must come in an order do not.',
    example: programExample({ body: 'call void @main()' }),
    fix: 'Correct the branch or the call that the note shows.',
  },
  'dxil-repeated-part': {
    cause: "A DXIL container has two parts with one code, which DXC's validator refuses.",
    example: programExample({}, '\n  - {part: PRIV, bytes: "00000000"}'.repeat(2)),
    fix: 'Dump the container, delete one of the two, and pack it.',
  },
  'dxil-rules-unchecked': {
    cause:
      "A lib_6_x library may break the validator's rules until it is linked, so verify does not check them. Nor does it know the rules of a validator that is newer than itself, or those of the matrix operations of shader model 6.10. This is a note.",
    example: programExample({ model: 'lib_6_15' }),
    fix: "Verify the result of linking it. Otherwise run DXC's validator too.",
  },
} satisfies Record<string, Entry>;
