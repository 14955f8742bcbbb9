import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

/** A folder of src may import only from those before it. */
const LAYERS = [
  'support',
  'diagnostics',
  'binary',
  'preprocess',
  'container',
  'rootsig',
  'dxsa',
  'dxil',
  'bindings',
  'listing',
  'dump',
  'verify',
  'diff',
  'header',
  'roundtrip',
];

const forbid = (group, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ group, message }] }],
});

export default defineConfig(
  { ignores: ['dist', 'bazel-*', 'examples'] },
  js.configs.recommended,
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommended],
  },
  {
    files: ['{src,tools,dev}/**/*.ts'],
    ignores: ['**/*.test.ts'],
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  { files: ['**/*.js'], languageOptions: { globals: { URL: 'readonly' } } },
  { files: ['bin/*.cjs'], languageOptions: { globals: { process: 'readonly' } } },
  LAYERS.map((layer, index) => ({
    files: [`src/${layer}/**/*.ts`],
    ignores: ['**/*.test.ts'],
    rules: forbid(
      ['node:*', '**/tools/**', '**/dev/**', ...LAYERS.slice(index + 1).map((later) => `**/${later}/*`)],
      'The codec does no I/O, and a folder imports only from the layers before it.',
    ),
  })),
  {
    files: ['tools/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: forbid(['**/dev/**'], 'The tool ships without dev/.'),
  },
);
