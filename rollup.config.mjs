import { rmSync } from 'node:fs';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';

const entryPoints = {
  index: 'src/index.ts',
  fast: 'src/fast.ts',
  compile: 'src/compile.ts',
  trace: 'src/addons/trace/index.ts',
  testing: 'src/addons/testing/index.ts',
  aggregators: 'src/addons/aggregators/index.ts',
  more: 'src/addons/more/index.ts',
  files: 'src/addons/files/index.ts',
};

/** The folders whose files go with the entry points that use them. */
const OPTIONAL = ['addons', 'engine/compiler'];

/** Each of these folders is a file of its own, which a bundler drops whole when only `from` is used. */
const DROPPABLE = ['async', 'operators/define', 'query/sorted-list'];

function manualChunks(id) {
  const path = /.*\/src\/(\w+\/.*)/.exec(id.replaceAll('\\', '/'))?.[1];
  const holdsIt = (folder) => path.startsWith(`${folder}/`);
  if (path === undefined || OPTIONAL.some(holdsIt)) return undefined;
  return DROPPABLE.find(holdsIt)?.split('/').at(-1) ?? 'core';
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
// The package holds src/ itself, which the maps of both builds point to.
const code = {
  manualChunks,
  sourcemap: true,
  sourcemapExcludeSources: true,
  hoistTransitiveImports: false,
  freeze: false,
  generatedCode: 'es2015',
};

const external = /^node:/;

rmSync('dist', { recursive: true, force: true });

export default [
  {
    input: { ...entryPoints, node: 'src/node.ts' },
    external,
    onwarn,
    // Users read the doc comments in the types, and the rest through the source maps.
    plugins: [typescript({ outDir: 'dist', removeComments: true, noEmitOnError: true })],
    output: [
      { ...named('mjs'), ...code, format: 'es', generatedCode: { preset: 'es2015', symbols: false } },
      { ...named('cjs'), ...code, format: 'cjs' },
    ],
  },
  {
    input: entryPoints,
    external,
    onwarn,
    plugins: [dts()],
    output: ['d.mts', 'd.cts'].map((extension) => ({
      ...named(extension),
      chunkFileNames: `shared-[name].${extension}`,
    })),
  },
];
