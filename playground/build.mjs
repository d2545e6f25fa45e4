// Writes the playground, a file that needs no other, to dist/playground.html or to the path that is given.
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { playgroundHtml } from './bundle.mjs';

const path = process.argv[2] ?? fileURLToPath(new URL('../dist/playground.html', import.meta.url));
await mkdir(dirname(path), { recursive: true });
await writeFile(path, await playgroundHtml());
