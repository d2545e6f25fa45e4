import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The path in the environment variable `setting`, or else the first of the programs that is on `PATH`. */
export function browserPath(setting, programs) {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) => programs.map((name) => join(folder, name)));
  const path = process.env[setting] ?? onPath.find((candidate) => existsSync(candidate));
  if (!path) throw new Error(`Install ${programs[0]}, or set ${setting} to the browser's path.`);
  return path;
}
