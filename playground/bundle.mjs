// Makes the playground as one HTML text, with its style, its script and its worker inside.
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { libraryCode } from './library-code.mjs';
import { licencesOf } from './licences.mjs';
import { summaries } from './summaries.mjs';

const SOURCES = fileURLToPath(new URL('src', import.meta.url));

async function bundle(entry, define = {}) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: SOURCES,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    // Messages and traces show the names of the library's classes and functions, and a stage's code is found by them.
    keepNames: entry.startsWith('worker/'),
    define,
    metafile: true,
    write: false,
  });
  // esbuild escapes closing tags, but this too changes where an HTML parser ends a script. Only a literal can hold it.
  const text = outputFiles[0].text.replaceAll('<!--', '\\x3C!--');
  return { text, files: Object.keys(metafile.inputs).map((file) => resolve(SOURCES, file)) };
}

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const hashOf = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** It allows no address on any network. A worker made from a `data:` address inherits it. */
function policyFor(script) {
  return [
    "default-src 'none'",
    `script-src ${hashOf(script)} 'unsafe-eval'`,
    // The editor adds its own styles.
    "style-src 'unsafe-inline'",
    'worker-src data:',
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}

export async function playgroundHtml() {
  const worker = await bundle('worker/worker.ts', { LIBRARY_CODE: JSON.stringify(libraryCode()) });
  const script = await bundle('page/page.ts', {
    WORKER_SOURCE: JSON.stringify(worker.text),
    SUMMARIES: JSON.stringify(summaries()),
  });
  const style = await bundle('styles/index.css');
  const parts = {
    policy: `<meta http-equiv="Content-Security-Policy" content="${policyFor(script.text)}" />`,
    style: `<style>${style.text}</style>`,
    script: `<script>${script.text}</script>`,
    licences: escaped(licencesOf(resolve(SOURCES, '../..'), [...worker.files, ...script.files])),
  };
  const template = await readFile(new URL('src/index.html', import.meta.url), 'utf8');
  return template.replace(/<!-- (policy|style|script|licences) -->/g, (_, name) => parts[name]);
}
