import type { Entry, Example } from './entry.ts';

const PIPELINE = 'Shaders: [{Stage: Compute, Entry: main}]\nBuffers: []\nDescriptorSets: []';
const withBuffers = (...buffers: string[]): string =>
  PIPELINE.replace(
    'Buffers: []',
    `Buffers:${buffers.map((buffer) => `\n  - {Format: UInt32, ${buffer}}`).join('')}`,
  );

const SHARED = '@cell = addrspace(3) global i32 undef';
const THREAD = 'declare i32 @dx.op.flattenedThreadIdInGroup.i32(i32)';
const ID = '%id = call i32 @dx.op.flattenedThreadIdInGroup.i32(i32 96)';

/** A compute shader of two threads. */
function runExample(declarations: string[], body: string[], pipeline = PIPELINE, flags = ''): Example {
  const program = [
    'target triple = "dxil-ms-dx"',
    ...declarations,
    'define void @main() {',
    ...[...body, 'ret void'].map((line) => (line.endsWith(':') ? line : `  ${line}`)),
    '}',
    '!dx.shaderModel = !{!{!"cs", i32 6, i32 0}}',
    '!dx.entryPoints = !{!{void ()* @main, !"main", null, null, !{i32 4, !{i32 2, i32 1, i32 1}}}}',
  ].join('\n      ');
  return {
    files: {
      'shader.yaml': `dxcontainer: 2\nparts:\n  - part: DXIL\n    program: |\n      ${program}`,
      'run.yaml': pipeline,
    },
    commands: ['pack shader.yaml -o shader.cso', `run run.yaml shader.cso${flags}`],
  };
}

export const RUNNING_CODES = {
  'run-invalid-pipeline': {
    cause: 'A pipeline file is not YAML, has a field that is unknown or wrong, or lacks one.',
    example: runExample([], [], PIPELINE.replace('Entry', 'Entri')),
    fix: 'Correct the field that the message points at.',
  },
  'run-unsupported': {
    cause:
      'The shader or the pipeline needs something that dxtool does not run, such as another stage or ray tracing.',
    example: runExample([], [], PIPELINE.replace('Compute', 'Mesh')),
    fix: 'Move the code that you want to test into a compute shader of model 6, or test it on a device.',
  },
  'run-binding': {
    cause: 'The shader uses a resource that the pipeline file does not bind, or binds as another kind.',
    example: runExample(
      [],
      [],
      `${PIPELINE}\nRuntimeSettings: {DirectX: {RootParameters: [{Kind: DescriptorTable}]}}`,
    ),
    fix: 'Make the kinds and the registers in the pipeline file agree with the shader and its root signature.',
  },
  'run-mismatch': {
    cause:
      'After the run, a buffer does not hold what the pipeline file expects, or an assertion of a test does not hold.',
    example: runExample(
      [],
      [],
      `${withBuffers('Name: A, Data: [1]', 'Name: B, Data: [2]')}\nResults: [{Result: Same, Rule: BufferExact, Actual: A, Expected: B}]`,
    ),
    fix: 'Correct the shader or the expectation. Floats usually need a tolerance.',
  },
  'run-race': {
    cause:
      'Two threads use the same group-shared or UAV memory, one of them changes it, and no barrier orders them.',
    example: runExample([SHARED, THREAD], [ID, 'store i32 %id, i32 addrspace(3)* @cell']),
    fix: 'Put a barrier between the two, use atomics for both, or give each thread its own element.',
  },
  'run-unordered-read': {
    cause:
      'One thread reads memory that another changes with an atomic operation, and no barrier orders them. This is a warning, because a compare-exchange loop does so on purpose.',
    example: runExample(
      [SHARED],
      [
        '%old = atomicrmw xchg i32 addrspace(3)* @cell, i32 1 seq_cst',
        '%v = load i32, i32 addrspace(3)* @cell',
      ],
    ),
    fix: 'If the read is meant to see the final value, put a barrier before it.',
  },
  'run-out-of-bounds': {
    cause: 'An index is outside a group-shared or local array. Direct3D does not define what then happens.',
    example: runExample(
      ['@cells = addrspace(3) global [1 x i32] undef', THREAD],
      [
        ID,
        '%p = getelementptr [1 x i32], [1 x i32] addrspace(3)* @cells, i32 0, i32 %id',
        'store i32 0, i32 addrspace(3)* %p',
      ],
    ),
    fix: 'Test the index, or make the array longer.',
  },
  'run-divergent-barrier': {
    cause: 'Some threads of a group wait at a barrier that others do not reach with them.',
    example: runExample(
      [THREAD, 'declare void @dx.op.barrier(i32, i32)'],
      [
        ID,
        '%first = icmp eq i32 %id, 0',
        'br i1 %first, label %wait, label %end',
        'wait:',
        'call void @dx.op.barrier(i32 80, i32 9)',
        'br label %end',
        'end:',
      ],
    ),
    fix: 'Move the barrier out of the branch, and let no thread return before it.',
  },
  'run-uninitialized': {
    cause: 'A value that nothing has set is written to a resource, or decides a branch or an address.',
    example: runExample(
      [SHARED],
      [
        '%v = load i32, i32 addrspace(3)* @cell',
        '%c = icmp eq i32 %v, 0',
        'br i1 %c, label %zero, label %end',
        'zero:',
        'br label %end',
        'end:',
      ],
    ),
    fix: 'Set the memory before it is read. Group-shared memory does not start as zeros.',
  },
  'run-step-limit': {
    cause: 'The threads of a dispatch have together run more instructions than the limit allows.',
    example: runExample(
      [],
      ['br label %again', 'again:', 'br i1 true, label %again, label %end', 'end:'],
      PIPELINE,
      ' --max-steps 1000',
    ),
    fix: 'Make the loop end, or raise the limit with --max-steps or max_million_steps.',
  },
  'run-memory-limit': {
    cause:
      'The buffers, the arrays and the records of the race check need more memory than the limit allows.',
    example: runExample([], [], withBuffers('Name: A, FillSize: 4000000000')),
    fix: 'Use smaller buffers, or raise the limit with --max-memory or max_memory.',
  },
} satisfies Record<string, Entry>;
