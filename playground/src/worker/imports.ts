// Answers the imports of the learner's code.
import { Mistake } from './problems';
import type { Import } from './program';
import type { Modules, Names } from './scope';

const NO_FILES = 'it reads files, and code in a browser has none. For lines of text, pipe strings through lines().';
const NO_PACKAGES = 'the playground has no network and no packages, and holds only lazinq.';

export function moduleOf(modules: Modules, specifier: string, line?: number): Names {
  if (Object.hasOwn(modules, specifier)) return modules[specifier];
  let reason = NO_PACKAGES;
  if (specifier.startsWith('node:')) reason = 'it is part of Node, and this code runs in a browser.';
  if (specifier.startsWith('lazinq')) reason = `the entry points are ${Object.keys(modules).sort().join(', ')}.`;
  if (specifier === 'lazinq/files') reason = NO_FILES;
  throw new Mistake(`'${specifier}' cannot be imported here: ${reason}`, line);
}

function exportOf(modules: Modules, { specifier, line }: Import, name: string): unknown {
  if (Object.hasOwn(modules[specifier], name)) return modules[specifier][name];
  const home = Object.keys(modules).find((other) => Object.hasOwn(modules[other], name));
  throw new Mistake(`'${specifier}' does not export ${name}.${home ? ` Import it from '${home}'.` : ''}`, line);
}

export function importedNames(modules: Modules, imports: readonly Import[]): Names {
  const names: Names = {};
  for (const statement of imports) {
    const whole = moduleOf(modules, statement.specifier, statement.line);
    for (const { local, exported } of statement.names) {
      names[local] = exported === undefined ? whole : exportOf(modules, statement, exported);
    }
  }
  return names;
}
