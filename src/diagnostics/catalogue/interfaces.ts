import type { Entry } from './entry.ts';

const BINDLESS = `dxinterface: 2
entries:
  - heapViews:
      - {index: Root.lights, type: SRV, kind: StructuredBuffer, size: 16}
`;

export const INTERFACE_CODES = {
  'interface-unseen': {
    cause:
      'A layout that the application must agree on is not in what was read, so a change to it may pass. This is a warning.',
    example: { files: { 'lit.yaml': BINDLESS }, commands: ['reflect lit.yaml'] },
    fix: "Take the interface from the rules or from `compile --interface`, which ask DXC's front end. `--error interface-unseen` makes it an error.",
  },
  'front-end-unreadable': {
    cause:
      "The module of DXC's front end could not be had or read, so the interface has only what the binary says. This is a warning.",
    example: {
      files: { 'rs.hlsl': '#define RS "CBV(b0)"', 'rs.bc': '' },
      commands: ['rootsig rs.hlsl -E RS -o rs.cso', 'reflect rs.cso --front-end rs.bc'],
    },
    fix: 'Check that the compiler takes `-fcgl` and writes bitcode to `-Fo`, as DXC 1.8 and 1.9 do. `--error front-end-unreadable` makes it an error.',
  },
  'interface-stale': {
    cause:
      'A folder has a shader and an interface of that name, and the interface was made for another program. Bazel renews an interface only when something needs it.',
    example: {
      files: {
        'lit.interface.yaml': '# For the program 0\ndxinterface: 2\n',
        'lit.asm': 'ps_5_0\nret\n',
      },
      commands: ['asm lit.asm -o lit.cso', 'reflect .'],
    },
    fix: 'Build with `--output_groups=+interface`, or delete the old interface.',
  },
  'shader-name-taken': {
    cause: 'Two shaders of a build have one name. A shader is named by its path, without the extension.',
    example: {
      files: { 'lit.yaml': 'dxinterface: 2\n', 'lit.json': '{"dxinterface": 2}\n' },
      commands: ['reflect lit.yaml lit.json'],
    },
    fix: 'Rename one of the files, or leave it out.',
  },
} satisfies Record<string, Entry>;
