import { dumpExample, type Entry, type Example } from './entry.ts';
import { PIPELINE_CODES } from './pipelines.ts';
import { STATE_OBJECT_CODES } from './state-objects.ts';

const READS_T3 = 'ps_5_0\ndcl_resource_texture2d (float,float,float,float) t3\nret';

function bindingExample(shader: string, signature: string): Example {
  return {
    files: { 'shader.asm': shader, 'rs.hlsl': `#define RS "${signature}"` },
    commands: [
      'asm shader.asm -o shader.cso',
      'rootsig rs.hlsl -E RS -o rs.cso',
      'verify shader.cso --root-signature rs.cso',
    ],
  };
}

export const VERIFY_CODES = {
  ...PIPELINE_CODES,
  ...STATE_OBJECT_CODES,
  'binding-not-covered': {
    cause: 'A shader uses a register that no clause of the root signature covers for its stage.',
    example: bindingExample(READS_T3, 'DescriptorTable(SRV(t0, numDescriptors = 3))'),
    fix: 'Write the clause that the note gives. One range must cover a whole array. For a library, name its local root signatures too.',
  },
  'binding-denied': {
    cause: 'A shader has bindings, and a DENY flag keeps its stage from the root signature.',
    example: bindingExample(READS_T3, 'RootFlags(DENY_PIXEL_SHADER_ROOT_ACCESS), DescriptorTable(SRV(t3))'),
    fix: 'Remove the flag.',
  },
  'binding-root-descriptor': {
    cause:
      'A texture, a typed buffer or a buffer with a counter is bound by a root descriptor, which is only an address. For an append buffer in DXBC, which FXC lets pass, it is a warning.',
    example: bindingExample(READS_T3, 'SRV(t3)'),
    fix: 'Bind it in a descriptor table.',
  },
  'binding-heap-flag': {
    cause:
      'A shader indexes a descriptor heap, and the root signature lacks the flag for that. DXC accepts this, and Direct3D does not.',
    example: dumpExample(
      'dxcontainer: 1\nparts:\n  - {part: SFI0, features: [resourceHeapIndexing]}\n  - {part: PSV0, version: 1, stage: compute}\n  - {part: RTS0, version: "1.1", rootSignature: CBV(b0)}',
      'verify shader.cso',
    ),
    fix: 'Add the flag that the note names.',
  },
  'binding-constants-too-few': {
    cause:
      'A constant buffer is larger than the root constants that back it, so the shader may read undefined values. This is a warning.',
    example: bindingExample(
      'ps_5_0\ndcl_constantbuffer CB0[1], immediateIndexed\ndcl_output o0.xyzw\nmov o0.xyzw, cb0[0].xyzw\nret',
      'RootConstants(num32BitConstants = 2, b0)',
    ),
    fix: 'Raise num32BitConstants, or make the buffer smaller.',
  },
  'binding-unused-parameter': {
    cause:
      'None of the given shaders uses a root parameter, which still costs space in every draw. This is a note.',
    example: bindingExample('ps_5_0\nret', 'CBV(b0)'),
    fix: 'Remove it, unless other shaders share the root signature.',
  },
  'stage-input-missing': {
    cause: 'A stage reads an input that the stage before it does not write, or writes to another register.',
    example: {
      files: {
        'shader.asm': 'ps_5_0\ndcl_input_ps linear v1.xy\nret',
        'rs.hlsl': '#define RS ""',
        'vertex.asm': 'vs_5_0\nret',
      },
      commands: [
        'asm shader.asm -o shader.cso',
        'rootsig rs.hlsl -E RS -o rs.cso',
        'asm vertex.asm -o vertex.cso',
        'verify vertex.cso shader.cso --root-signature rs.cso',
      ],
    },
    fix: 'Let both stages use one struct.',
  },
  'rootsig-mismatch': {
    cause:
      'A shader embeds another root signature than the given one, or a serialised one differs from it. The notes lead from the given one to the other.',
    example: {
      files: { 'rs.hlsl': '#define RS "CBV(b0)"\n#define ENGINE "CBV(b1)"' },
      commands: [
        'rootsig rs.hlsl -E RS -o rs.cso',
        'rootsig rs.hlsl -E ENGINE -o engine.cso',
        'verify engine.cso --root-signature rs.cso',
      ],
    },
    fix: 'Make both from one source; dx_cc_header gives C++ the layout.',
  },
  'header-array-name': {
    cause: '--array-name gives a file no valid C++ name, or gives two files the same one.',
    example: dumpExample(
      'dxcontainer: 1\nparts: []',
      'header shader.cso --array-name g_{entry_point} -o shaders.h',
    ),
    fix: 'Use {name} in the pattern. DXBC does not record its entry point, so {entry_point} needs --entry-point.',
  },
  'header-not-twins': {
    cause: 'The container that is to give a stripped one its names and layouts has another program.',
    example: {
      files: { 'a.asm': 'ps_5_0\nret', 'b.asm': 'vs_5_0\nret' },
      commands: ['asm a.asm -o a.cso', 'asm b.asm -o b.cso', 'header a.cso --unstripped b.cso -o shaders.h'],
    },
    fix: 'Give the container that it was stripped from. The options go with the files in their order.',
  },
  'container-stale-checksum': {
    cause: 'The checksum is not that of the contents, so Direct3D refuses the container.',
    example: dumpExample(
      'dxcontainer: 1\nchecksum: {stored: "0123456789abcdef0123456789abcdef"}\nparts: []',
      'verify shader.cso',
    ),
    fix: "If the change was meant, run 'dxtool sign'.",
  },
  'container-unsigned': {
    cause:
      'The checksum is all zeros, as DXC leaves it without a validator. This is a warning, and with --pipeline an error.',
    example: dumpExample('dxcontainer: 1\nchecksum: unsigned\nparts: []', 'verify shader.cso'),
    fix: "Compile with the validator, or run 'dxtool sign'.",
  },
  'container-preview-checksum': {
    cause:
      'The checksum is the value that DXC gives a shader of a preview shader model. Direct3D 12 runs such a shader only in developer mode, with experimental shader models on. This is a warning.',
    example: dumpExample(
      'dxcontainer: 1\nchecksum: {stored: "02020202020202020202020202020202"}\nparts: []',
      'verify shader.cso',
    ),
    fix: 'Compile for a released shader model before you ship it.',
  },
  'dxil-hash-mismatch': {
    cause: 'The HASH part is not the MD5 of the program, so debuggers and caches take it for another shader.',
    example: dumpExample(
      'dxcontainer: 1\nparts:\n  - {part: HASH, digest: "0123456789abcdef0123456789abcdef"}\n  - {part: DXIL, stage: pixel, major: 6, minor: 0, dxilMajor: 1, dxilMinor: 0, bitcode: "4243c0de210c00000100000000000000"}',
      'verify shader.cso',
    ),
    fix: 'Compile it again.',
  },
  'dxil-hash-unchecked': {
    cause:
      'With -Zss, DXC hashes the module before it takes the root signature or the subobjects out of it, so the hash cannot be made again. This is a note.',
    example: dumpExample(
      'dxcontainer: 1\nparts:\n  - {part: RTS0, version: "1.1", rootSignature: CBV(b0)}\n  - {part: HASH, includesSource: true, digest: "0123456789abcdef0123456789abcdef"}\n  - {part: ILDB, stage: pixel, major: 6, minor: 0, dxilMajor: 1, dxilMinor: 0, bitcode: "4243c0de210c00000100000000000000"}',
      'verify shader.cso',
    ),
    fix: 'Nothing is wrong. With -Zsb, the default, the hash is checked.',
  },
} satisfies Record<string, Entry>;
