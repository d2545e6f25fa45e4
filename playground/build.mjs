// Writes the playground to dist/playground.html, a file that needs no other.
import { mkdir, writeFile } from 'node:fs/promises';
import { playgroundHtml } from './bundle.mjs';

const dist = new URL('../dist/', import.meta.url);
await mkdir(dist, { recursive: true });
await writeFile(new URL('playground.html', dist), await playgroundHtml());
