// Makes the playground as one HTML text, with its style, its script and its worker inside.
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { libraryCode } from './library-code.mjs';

async function bundle(entry, define = {}) {
  const { outputFiles } = await build({
    absWorkingDir: fileURLToPath(new URL('src', import.meta.url)),
    entryPoints: [entry],
    bundle: true,
    // Names stay: messages and traces show those of classes and functions, and a stage's code is found by them.
    minifyWhitespace: true,
    keepNames: true,
    define,
    write: false,
  });
  const [{ text }] = outputFiles;
  // esbuild escapes closing tags, but this too changes where an HTML parser ends a script.
  if (text.includes('<!--')) throw new Error(`${entry} cannot be put in the page, since it holds "<!--".`);
  return text;
}

const hashOf = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** It allows no address on any network. A worker made from a `data:` address inherits it. */
function policyFor(script, style) {
  return [
    "default-src 'none'",
    `script-src ${hashOf(script)} 'unsafe-eval'`,
    `style-src ${hashOf(style)}`,
    'worker-src data:',
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}

export async function playgroundHtml() {
  const worker = await bundle('worker/worker.ts', { LIBRARY_CODE: JSON.stringify(libraryCode()) });
  const script = await bundle('page/page.ts', { WORKER_SOURCE: JSON.stringify(worker) });
  const style = await bundle('styles/index.css');
  const parts = {
    policy: `<meta http-equiv="Content-Security-Policy" content="${policyFor(script, style)}" />`,
    style: `<style>${style}</style>`,
    script: `<script>${script}</script>`,
  };
  const template = await readFile(new URL('src/index.html', import.meta.url), 'utf8');
  return template.replace(/<!-- (policy|style|script) -->/g, (_, name) => parts[name]);
}
