import { fileURLToPath } from 'node:url';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';
import { importRules } from './dev/lint/imports.js';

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
  'text',
  'derive',
  'interface',
  'validate',
  'run',
  'listing',
  'dump',
  'verify',
  'diff',
  'header',
  'roundtrip',
];

/** A format has a model, and a folder for each of its forms. A form imports no other form. */
const MODELS = { 'src/dxil': 'ir', 'src/dxsa': 'isa' };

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
  {
    files: ['{src,tools,dev}/**/*.ts'],
    ignores: ['**/*.test.ts'],
    plugins: { imports: { rules: importRules } },
    rules: {
      'imports/no-circle': 'error',
      'imports/layers': [
        'error',
        { root: fileURLToPath(new URL('.', import.meta.url)), layers: LAYERS, models: MODELS },
      ],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: forbid(['node:*', '**/tools/**', '**/dev/**'], 'The codec does no I/O.'),
  },
  {
    files: ['tools/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: forbid(['**/dev/**'], 'The tool ships without dev/.'),
  },
);
