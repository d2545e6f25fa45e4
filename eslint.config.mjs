import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** A folder of src/ imports only from those after it. */
const LAYERS =
  'more aggregators testing trace async compiler query direct terminals engine optimizer operators define sources arguments reports plan collections values'.split(
    ' ',
  );

const zones = LAYERS.slice(1).map((layer, i) => ({
  target: `./src/${layer}`,
  from: LAYERS.slice(0, i + 1).map((above) => `./src/${above}`),
  message: 'Imports run one way: see docs/architecture.md.',
}));

const publicApiOnly = {
  target: './src/more',
  from: './src',
  except: ['./index.ts', './more'],
  message: 'lazinq/more is written on the public API: import from src/index.ts.',
};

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
      'import-x/no-restricted-paths': ['error', { zones: [...zones, publicApiOnly] }],
      'import-x/no-nodejs-modules': 'error',
      'import-x/no-unresolved': 'error',
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
);
