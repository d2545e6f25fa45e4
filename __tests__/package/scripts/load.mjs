import { createRequire } from 'node:module';

/** Loads a package by `import` or by `require`, as the script's first argument says. */
export const load = async (name) =>
  process.argv[2] === 'require' ? createRequire(import.meta.url)(name) : import(name);
