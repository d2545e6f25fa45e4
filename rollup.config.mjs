import { rmSync } from 'node:fs';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';

const input = { index: 'src/index.ts', node: 'src/node.ts', compile: 'src/compile.ts', trace: 'src/trace/index.ts' };

/** The async face is a file of its own, which a bundler drops whole when only `from` is used. */
function manualChunks(id) {
  const folder = /[\\/]src[\\/](\w+)[\\/](?!.*[\\/]src[\\/])/.exec(id)?.[1];
  if (folder === undefined || folder === 'trace' || folder === 'compiler') return undefined;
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

rmSync('dist', { recursive: true, force: true });

export default [
  {
    input,
    // Users read the doc comments in the types, and the rest through the source maps.
    plugins: [typescript({ outDir: 'dist', removeComments: true, noEmitOnError: true })],
    output: [
      { ...named('mjs'), ...code, format: 'es' },
      { ...named('cjs'), ...code, format: 'cjs' },
    ],
  },
  {
    input: { index: input.index, compile: input.compile, trace: input.trace },
    plugins: [dts()],
    onwarn: (warning, warn) => warning.code === 'EMPTY_BUNDLE' || warn(warning),
    output: ['d.mts', 'd.cts'].map((extension) => ({
      ...named(extension),
      chunkFileNames: `shared.${extension}`,
      minifyInternalExports: false,
    })),
  },
];
