import type { Entry } from './entry.ts';

export const COMPILER_CODES = {
  'hlsl-error': {
    cause: 'The HLSL compiler reported an error. The message is its own.',
    example: {
      files: { 'shader.hlsl': 'float4 main() : SV_Target { return tint; }' },
      commands: ['compile shader.hlsl --kind vkd3d -T ps_5_0 -o shader.cso'],
    },
    fix: 'Correct the source.',
  },
  'hlsl-warning': {
    cause: 'The HLSL compiler reported a warning. This is a warning.',
    example: {
      files: { 'shader.hlsl': 'float2 main(float4 color : COLOR) : SV_Target { return color; }' },
      commands: ['compile shader.hlsl --kind vkd3d -T ps_5_0 -o shader.cso'],
    },
    fix: "Correct the source, or turn the warning off in 'copts'.",
  },
  'hlsl-hidden-header': {
    cause:
      'A header that is not declared would be found before the one that the compiler gets, or would change the answer of `__has_include`. Outside Bazel the shader would differ. This is a warning.',
    example: {
      files: {
        'shader.hlsl': '#include "tint.hlsli"\nfloat4 main() : SV_Target { return TINT; }',
        'tint.hlsli': '#define TINT 1',
        'lib/tint.hlsli': '#define TINT 2',
      },
      commands: ['compile shader.hlsl --kind vkd3d -T ps_5_0 -I lib --declared lib/tint.hlsli -o shader.cso'],
    },
    fix: "List the header in 'hdrs', or delete it.",
  },
  'hlsl-option-conflict': {
    cause:
      'An option for the compiler contradicts an attribute of the rule, or an option of dxtool. This is a warning.',
    example: {
      files: { 'shader.hlsl': 'float4 main() : SV_Target { return 1; }' },
      commands: ['compile shader.hlsl --kind vkd3d -T ps_5_0 --copt=-pps_4_0 -o shader.cso'],
    },
    fix: "Take it out of 'copts'.",
  },
  'hlsl-compiler-failed': {
    cause:
      'The HLSL compiler could not be loaded, crashed, reported an internal error, or wrote nothing. It did not judge the source.',
    example: {
      files: { 'shader.hlsl': '' },
      commands: ['compile shader.hlsl --compiler missing/dxc -T ps_6_0 -o shader.cso'],
    },
    fix: "Check the toolchain's path, and that the compiler runs with the environment that it is given. For an internal error, try another release of the compiler.",
  },
} satisfies Record<string, Entry>;
