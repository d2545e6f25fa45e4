import { rmSync } from 'node:fs';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';
import { shortNames } from './scripts/short-names.mjs';

const input = {
  index: 'src/index.ts',
  node: 'src/node.ts',
  fast: 'src/fast/index.ts',
  compile: 'src/compile.ts',
  trace: 'src/trace/index.ts',
};

/** The async face is a file of its own, which a bundler drops whole when only `from` is used. */
function manualChunks(id) {
  const folder = /[\\/]src[\\/](\w+)[\\/](?!.*[\\/]src[\\/])/.exec(id)?.[1];
  if (folder === undefined || ['trace', 'fast', 'compiler'].includes(folder)) return undefined;
  return folder === 'async' ? 'async' : 'core';
}

const named = (extension) => ({
  dir: 'dist',
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `[name].${extension}`,
});
const code = {
  manualChunks,
  sourcemap: true,
  minifyInternalExports: false,
  hoistTransitiveImports: false,
  generatedCode: 'es2015',
};

/** A user's bundler keeps constants as variables, and functions gzip better side by side. The code stays readable. */
const compact = terser({
  mangle: false,
  compress: {
    defaults: false,
    evaluate: true,
    reduce_vars: true,
    collapse_vars: true,
    unused: true,
    hoist_funs: true,
    passes: 2,
  },
  format: { beautify: true, indent_level: 2 },
});

rmSync('dist', { recursive: true, force: true });

export default [
  {
    input,
    // A short name given to an export is only a warning to Rollup.
    onwarn(warning) {
      throw new Error(warning.message);
    },
    // Users read the doc comments in the types, and the rest through the source maps.
    plugins: [typescript({ outDir: 'dist', removeComments: true, noEmitOnError: true }), shortNames(), compact],
    output: [
      { ...named('mjs'), ...code, format: 'es' },
      { ...named('cjs'), ...code, format: 'cjs' },
    ],
  },
  {
    input: { index: input.index, fast: input.fast, compile: input.compile, trace: input.trace },
    plugins: [dts()],
    onwarn: (warning, warn) => warning.code === 'EMPTY_BUNDLE' || warn(warning),
    output: ['d.mts', 'd.cts'].map((extension) => ({
      ...named(extension),
      chunkFileNames: `shared.${extension}`,
      minifyInternalExports: false,
    })),
  },
];
