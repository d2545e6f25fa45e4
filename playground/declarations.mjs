// Reads the top-level functions, classes and constants of the library's source, and finds which of them each one names.
import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';

const ROOT = new URL('..', import.meta.url);

function fileOf(importer, specifier) {
  const path = posix.join(posix.dirname(importer), specifier);
  return [`${path}.ts`, `${path}/index.ts`].find((file) => existsSync(new URL(file, ROOT)));
}

/** The node and everything in it, but for types. */
export function partsOf(node, parts = []) {
  parts.push(node);
  ts.forEachChild(node, (child) => {
    if (!ts.isTypeNode(child) || ts.isExpressionWithTypeArguments(child)) partsOf(child, parts);
  });
  return parts;
}

/** One file. It is only parsed: a type checker would make each build several seconds longer. */
class Module {
  declared = new Map();
  /** For a name that comes from another file: that file, and the name there. */
  linked = new Map();
  /** The files of its `export *`. */
  spread = [];

  constructor(file) {
    this.file = file;
    const text = readFileSync(new URL(file, ROOT), 'utf8');
    for (const node of ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true).statements) this.read(node);
  }

  read(node) {
    if (ts.isClassDeclaration(node) || (ts.isFunctionDeclaration(node) && node.body)) {
      this.declared.set(node.name.text, { name: node.name.text, file: this.file, node });
    }
    for (const { name } of node.declarationList?.declarations ?? []) {
      if (ts.isIdentifier(name)) this.declared.set(name.text, { name: name.text, file: this.file, node });
    }
    const file = node.moduleSpecifier && fileOf(this.file, node.moduleSpecifier.text);
    if (!file) return;
    if (ts.isExportDeclaration(node) && !node.exportClause) this.spread.push(file);
    for (const { name, propertyName } of (node.exportClause ?? node.importClause?.namedBindings)?.elements ?? []) {
      this.linked.set(name.text, { file, name: (propertyName ?? name).text });
    }
  }
}

export class Declarations {
  modules = new Map();

  moduleOf(file) {
    if (!this.modules.has(file)) this.modules.set(file, new Module(file));
    return this.modules.get(file);
  }

  /** What a name means at the top level of a file. */
  find(file, name) {
    const { declared, linked, spread } = this.moduleOf(file);
    const link = linked.get(name);
    if (link) return this.find(link.file, link.name);
    return declared.get(name) ?? spread.map((other) => this.find(other, name)).find(Boolean);
  }

  /** The names that an index file gives out. */
  namesIn(file) {
    const { declared, linked, spread } = this.moduleOf(file);
    const exported = [...declared.values()].filter(
      ({ node }) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export,
    );
    const passedOn = file.endsWith('/index.ts') ? linked.keys() : [];
    return [...exported.map(({ name }) => name), ...passedOn, ...spread.flatMap((other) => this.namesIn(other))];
  }

  baseOf({ file, node }) {
    const clause = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
    return clause && this.find(file, clause.types[0].expression.getText());
  }

  namedBy({ file, node }) {
    const isUse = (part) =>
      ts.isIdentifier(part) && (part.parent.name !== part || ts.isShorthandPropertyAssignment(part.parent));
    return partsOf(node)
      .filter(isUse)
      .flatMap(({ text }) => this.find(file, text) ?? []);
  }
}
