// Takes from the library's source the code that a stage can show. Its shape is `LibraryCode` in src/worker/stage-code.ts.
import { readdirSync } from 'node:fs';
import ts from 'typescript';
import { Declarations, partsOf } from './declarations.mjs';

const SYNC_FOLDERS = [
  'src/operators/stages',
  'src/operators/terminals',
  'src/operators/sources',
  'src/engine/try-get-count.ts',
];
const ASYNC_FOLDERS = ['src/async/operators', 'src/async/sources'];
/** The members that say what an operator does, best first. A terminal has no generator. */
const DEFINING_MEMBERS = [['generate'], ['accept', 'result']];
const WORKING_FIELDS = ['generate', 'stream', 'streamLater', 'result'];
const ARGUMENT_CHECKS = /\/(arguments|checks)\.ts$/;

const isClass = ({ node }) => ts.isClassDeclaration(node);
const isIn = (folders, { file }) => folders.some((folder) => file === folder || file.startsWith(`${folder}/`));

function filesIn(folder) {
  if (folder.endsWith('.ts')) return [folder];
  const names = readdirSync(new URL(`../${folder}`, import.meta.url), { recursive: true }).filter((name) =>
    name.endsWith('.ts'),
  );
  return names.sort().map((name) => `${folder}/${name}`);
}

/** With its own comment, but not one from the reference, and moved to the margin. */
function textOf(node) {
  const hasExample = node.jsDoc?.some((comment) => comment.getText().includes('@example'));
  const source = node.getSourceFile();
  const start = node.getStart(source, !hasExample);
  const { character } = source.getLineAndCharacterOfPosition(start);
  return source.text.slice(start, node.end).replaceAll(`\n${' '.repeat(character)}`, '\n');
}

/** Whether it has a generator, or makes an operator that is a plain object. */
function holdsWork({ node }) {
  const isWorkingField = (part) =>
    ts.isObjectLiteralExpression(part.parent) && WORKING_FIELDS.includes(part.name?.text);
  return partsOf(node).some((part) => part.asteriskToken || isWorkingField(part));
}

class Extractor {
  declarations = new Declarations();
  excerpts = [];
  indexes = new Map();

  add({ name, file }, text) {
    const key = `${file} ${name} ${text}`;
    if (!this.indexes.has(key)) this.indexes.set(key, this.excerpts.push({ name, origin: file, text }) - 1);
    return this.indexes.get(key);
  }

  addWhole(declaration) {
    return this.add(declaration, textOf(declaration.node));
  }

  reach(root, follows) {
    const reached = new Set([root]);
    for (const user of reached) {
      for (const used of this.declarations.namedBy(user)) if (follows(used, user)) reached.add(used);
    }
    return [...reached];
  }

  /** Inherited ones too. */
  methodsOf(declaration) {
    const base = this.declarations.baseOf(declaration);
    const methods = base ? this.methodsOf(base) : new Map();
    for (const member of declaration.node.members) {
      if (ts.isMethodDeclaration(member) && member.body) methods.set(member.name.getText(), member);
    }
    return methods;
  }

  /** The methods that define an operator's class, with those that they call. Any other class has none. */
  definitionOf(declaration) {
    const methods = this.methodsOf(declaration);
    const names = DEFINING_MEMBERS.find((group) => group.every((name) => methods.has(name)));
    if (!names) return undefined;
    const shown = new Set(names.map((name) => methods.get(name)));
    for (const method of shown) {
      for (const [, name] of method.getText().matchAll(/this\.(\w+)\(/g)) {
        if (methods.has(name)) shown.add(methods.get(name));
      }
    }
    return [...shown].map(textOf).join('\n\n');
  }

  buildCode(build, ownFolders) {
    const [, ...reached] = this.reach(build, (used) => isIn([...SYNC_FOLDERS, ...ASYNC_FOLDERS], used));
    const code = { build: this.addWhole(build), classes: {}, bodies: [] };
    for (const used of reached) {
      const definition = isClass(used) && this.definitionOf(used);
      if (definition) code.classes[used.name] = this.add(used, definition);
      else if (holdsWork(used) && isIn(ownFolders, used)) code.bodies.push(this.addWhole(used));
    }
    return code;
  }

  /** A function that takes a `Call` first, or a constant that is made by one that returns a `Build`. */
  isBuild(declaration) {
    const { node } = declaration;
    if (!ts.isVariableStatement(node)) return node.parameters?.[0]?.type?.getText() === 'Call';
    return this.declarations.namedBy(declaration).some((used) => /^Build\b/.test(used.node.type?.getText() ?? ''));
  }

  buildsIn(folders) {
    const builds = {};
    for (const file of folders.flatMap(filesIn).filter((path) => !path.endsWith('/index.ts'))) {
      const exported = this.declarations.namesIn(file).map((name) => this.declarations.find(file, name));
      for (const build of exported.filter((declaration) => this.isBuild(declaration))) {
        if (Object.hasOwn(builds, build.name)) throw new Error(`Two build functions are named ${build.name}.`);
        builds[build.name] = this.buildCode(build, folders);
      }
    }
    return builds;
  }

  /** Each function of an entry point, with what it uses from the same folder, and the bases of those classes. */
  functionsIn(folder) {
    const follows = (used, user) =>
      (isIn([folder], used) && !ARGUMENT_CHECKS.test(used.file)) || used === this.declarations.baseOf(user);
    const index = `${folder}/index.ts`;
    const functions = {};
    for (const name of this.declarations.namesIn(index)) {
      const declaration = this.declarations.find(index, name);
      if (declaration) functions[name] = this.reach(declaration, follows).map((used) => this.addWhole(used));
    }
    return functions;
  }
}

export function libraryCode() {
  const extractor = new Extractor();
  return {
    builds: extractor.buildsIn(SYNC_FOLDERS),
    asyncBuilds: extractor.buildsIn(ASYNC_FOLDERS),
    aggregators: extractor.functionsIn('src/addons/aggregators'),
    more: extractor.functionsIn('src/addons/more'),
    excerpts: extractor.excerpts,
  };
}
