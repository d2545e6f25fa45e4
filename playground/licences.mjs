// The licence notices of the packages that are bundled into the page.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

function noticeIn(folder) {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (!file) throw new Error(`${folder} has no licence file, so it cannot be put in the page.`);
  const { name } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return { name, text: readFileSync(join(folder, file), 'utf8').trim() };
}

/** `files` are the bundled ones, and `root` is lazinq's own folder. Packages with the same notice share it. */
export function licencesOf(root, files) {
  const folders = files.flatMap((file) => /.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0] ?? []);
  const names = new Map();
  for (const { name, text } of [root, ...new Set(folders.sort())].map(noticeIn)) {
    names.set(text, [...(names.get(text) ?? []), name]);
  }
  return Array.from(names, ([text, packages]) => `== ${packages.join(', ')} ==\n\n${text}`).join('\n\n');
}
