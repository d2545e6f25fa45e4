import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { buildSync } from 'esbuild';
import * as second from './0.3.0/surface.mjs';
import * as third from './0.4.0/surface.mjs';
import * as first from './surface.mjs';

const require = createRequire(import.meta.url);

/** An entry point as a bundler finds it for a page. */
function bundled(contents: string) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    write: false,
    platform: 'browser',
    globalName: 'entry',
  });
  return new Function(`${outputFiles[0].text}; return entry;`)();
}

const LOADERS = {
  import: (entry: string) => import(entry),
  require: (entry: string) => require(entry),
  'import in a page': (entry: string) => bundled(`export * from '${entry}';`),
  'require in a page': (entry: string) => bundled(`module.exports = require('${entry}');`),
};

for (const [way, load] of Object.entries(LOADERS)) {
  for (const [entry, names] of [first, second, third].flatMap(({ EXPORTS }) => Object.entries<string[]>(EXPORTS))) {
    const exported = await load(entry);
    const lost = names.filter((name) => exported[name] === undefined);
    assert.deepEqual(lost, [], `${entry}, by ${way}, has lost ${lost}`);
  }
  const lazinq = await load('lazinq');
  for (const [kind, methods] of [first, second].flatMap(({ METHODS }) => Object.entries<PropertyKey[]>(METHODS))) {
    const lost = methods.filter((name) => typeof lazinq[kind].prototype[name] !== 'function').map(String);
    assert.deepEqual(lost, [], `${kind}, by ${way}, has lost ${lost}`);
  }
}
assert.equal(require('lazinq/package.json').name, 'lazinq');
