import { existsSync } from 'node:fs';

/** An entry point of the build that is being measured. It is empty for another contestant, or if the build lacks it. */
export async function entryPoint(name) {
  const url = process.env.LAZINQ_ENTRY && new URL(`${name}.mjs`, process.env.LAZINQ_ENTRY);
  return url && existsSync(url) ? import(url) : {};
}
