import { rmSync } from 'node:fs';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';

const entryPoints = {
  index: 'src/index.ts',
  fast: 'src/fast.ts',
  compile: 'src/compile.ts',
  trace: 'src/trace/index.ts',
  testing: 'src/testing/index.ts',
  aggregators: 'src/aggregators/index.ts',
  more: 'src/more/index.ts',
};

/** The folders that belong to one entry point. */
const OPTIONAL = ['trace', 'testing', 'aggregators', 'more', 'compiler'];

/** These are files of their own, which a bundler drops whole when only `from` is used. */
const DROPPABLE = {
  async: /^async\//,
  define: /^define\//,
  'sorted-list': /^query\/sorted-list|^collections\/(sorted-|change-log|position-map|length-index)/,
};

function manualChunks(id) {
  const path = /.*\/src\/(\w+\/.*)/.exec(id.replaceAll('\\', '/'))?.[1];
  if (path === undefined || OPTIONAL.includes(path.split('/')[0])) return undefined;
  return Object.keys(DROPPABLE).find((name) => DROPPABLE[name].test(path)) ?? 'core';
}

/** `lazinq/fast` is empty on purpose. */
function onwarn({ code, message }) {
  if (code !== 'EMPTY_BUNDLE') throw new Error(message);
}

const named = (extension) => ({
  dir: 'dist',
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `[name].${extension}`,
  minifyInternalExports: false,
});
const code = { manualChunks, sourcemap: true, hoistTransitiveImports: false, generatedCode: 'es2015' };

rmSync('dist', { recursive: true, force: true });

export default [
  {
    input: { ...entryPoints, node: 'src/node.ts' },
    onwarn,
    // Users read the doc comments in the types, and the rest through the source maps.
    plugins: [typescript({ outDir: 'dist', removeComments: true, noEmitOnError: true })],
    output: [
      { ...named('mjs'), ...code, format: 'es' },
      { ...named('cjs'), ...code, format: 'cjs' },
    ],
  },
  {
    input: entryPoints,
    onwarn,
    plugins: [dts()],
    output: ['d.mts', 'd.cts'].map((extension) => ({
      ...named(extension),
      chunkFileNames: `shared-[name].${extension}`,
    })),
  },
];
