import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const message = 'Imports run one way: see docs/architecture.md.';

/** Each of these folders imports only from those after it. */
const inOrder = (parent, folders) =>
  folders.slice(1).map((folder, i) => ({
    target: `${parent}/${folder}`,
    from: folders.slice(0, i + 1).map((above) => `${parent}/${above}`),
    message,
  }));

const zones = [
  ...inOrder('./src', ['addons', 'async', 'query', 'engine', 'optimizer', 'operators', 'plan', 'base']),
  ...inOrder('./src/addons', ['files', 'more', 'aggregators', 'testing', 'trace']),
  ...inOrder('./src/engine', ['compiler', 'direct']),
  ...inOrder('./src/operators', ['terminals', 'stages', 'define', 'sources', 'arguments', 'reports']),
  ...inOrder('./src/base', ['collections', 'values']),
  { target: './src/engine/*.ts', from: './src/engine/direct', message },
  {
    target: ['./src/*/*.ts', './src/*/!(compiler)/**'],
    from: './src/engine/compiler',
    message: 'The compiler arrives only by import: use engine/compiler-seam.ts.',
  },
  {
    target: './src/addons/more',
    from: './src',
    except: ['./index.ts', './addons/aggregators/index.ts', './addons/more'],
    message: 'lazinq/more is written on the public API: import from src/index.ts.',
  },
];

export default defineConfig(
  globalIgnores(['dist', '.cache', 'coverage']),
  js.configs.recommended,
  // Prettier decides where lines break.
  { rules: { 'no-unexpected-multiline': 'off' } },
  { files: ['**/*.{ts,mts}'], extends: [typescript.configs.recommended] },
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['src/**'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts'] })],
    },
    rules: {
      'import-x/no-cycle': 'error',
      'import-x/no-restricted-paths': ['error', { zones }],
      'import-x/no-nodejs-modules': 'error',
      'no-restricted-globals': ['error', 'Buffer', 'process', 'setImmediate'],
      'import-x/no-unresolved': 'error',
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  { files: ['src/addons/files/**'], rules: { 'import-x/no-nodejs-modules': 'off' } },
);
