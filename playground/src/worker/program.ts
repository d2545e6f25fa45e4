// Turns the learner's TypeScript into the body of a function, in which every line stays where it was.
import {
  type ExpressionStatement,
  type ImportDeclaration,
  type Node,
  parse,
  type Program as Tree,
  type VariableDeclaration,
} from 'acorn';
import { simple as walk } from 'acorn-walk';
import { transform } from 'sucrase';
import { Mistake } from './problems';

/** The name by which the compiled code reaches its `Hooks`. */
export const HOOKS = '$playground';

export interface Hooks {
  /** The statement on this line is about to run. Only those at the top level say so. */
  at(line: number): void;
  /** For a line that ends in `// =>`. */
  gave(line: number, value: unknown): void;
  /** For a line that ends in `// throws`. */
  threw(line: number, error: unknown): void;
  load(specifier: string): Promise<object>;
}

export interface Import {
  readonly specifier: string;
  readonly line: number;
  /** A name with no `exported` stands for the whole module. */
  readonly names: readonly { readonly local: string; readonly exported: string | undefined }[];
}

export interface Program {
  readonly body: string;
  readonly imports: readonly Import[];
}

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const NAMESPACE = /^(export )?namespace \w+ \{/;
const ENDS_TOO_SOON = 'The code ends too soon. A closing bracket, brace or quote may be missing.';

const lineOf = ({ loc }: Node): number => loc?.start.line ?? 1;
const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text });

/** As a script, since links hold code that strict mode would refuse. */
function treeOf(javaScript: string): Tree {
  return parse(javaScript, {
    ecmaVersion: 'latest',
    locations: true,
    allowAwaitOutsideFunction: true,
    allowReturnOutsideFunction: true,
    allowImportExportEverywhere: true,
  });
}

/** Both parsers put the place at the end of the message. */
function syntaxMistake(error: unknown, code: string): Mistake {
  const { message, pos, loc } = error as SyntaxError & { pos?: number; loc?: { line: number } };
  const written = code.trimEnd();
  const isAtEnd = pos !== undefined && pos >= written.length;
  const text = isAtEnd ? ENDS_TOO_SOON : `${message.replace(/ \(\d+:\d+\)$/, '')}.`;
  return new Mistake(`SyntaxError: ${text}`, isAtEnd ? written.split('\n').length : loc?.line);
}

function parsed(code: string): { javaScript: string; tree: Tree } {
  let javaScript = code;
  // The transform would drop it with no error.
  const namespaceLine = code.split('\n').findIndex((line) => NAMESPACE.test(line)) + 1;
  if (namespaceLine > 0) throw new Mistake('The playground cannot run a namespace. Use an object.', namespaceLine);
  let typeScriptError: unknown;
  try {
    javaScript = transform(code, { transforms: ['typescript'], disableESTransforms: true }).code;
  } catch (error) {
    // It may still be JavaScript of a kind that TypeScript does not have.
    typeScriptError = error;
  }
  try {
    return { javaScript, tree: treeOf(javaScript) };
  } catch (error) {
    throw typeScriptError ? syntaxMistake(typeScriptError, code) : syntaxMistake(error, javaScript);
  }
}

function importOf(node: ImportDeclaration): Import {
  const names = node.specifiers.map((specifier) => {
    const imported = specifier.type === 'ImportSpecifier' ? specifier.imported : undefined;
    const exported = imported && (imported.type === 'Identifier' ? imported.name : String(imported.value));
    return { local: specifier.local.name, exported };
  });
  return { specifier: String(node.source.value), line: lineOf(node), names };
}

/** The manual shows a value as `expression; // => value`, and a refusal as `expression; // throws CODE`. */
function claimAfter({ end }: Node, javaScript: string): string | undefined {
  const comment = /\s*\/\/ *(=>|throws )/y;
  comment.lastIndex = end;
  return comment.exec(javaScript)?.[1];
}

function editsToShowVariable(node: VariableDeclaration, javaScript: string): Edit[] {
  const { id } = node.declarations[node.declarations.length - 1];
  if (id.type !== 'Identifier' || claimAfter(node, javaScript) !== '=>') return [];
  return [insertion(node.end, `;${HOOKS}.gave(${node.loc?.end.line}, ${id.name});`)];
}

function editsToShow(node: ExpressionStatement, javaScript: string): Edit[] {
  const claim = claimAfter(node, javaScript);
  if (claim === undefined) return [];
  const line = node.loc?.end.line;
  const { start, end } = node.expression;
  const shown = [insertion(start, `${HOOKS}.gave(${line}, (`), insertion(end, '))')];
  if (claim === '=>') return shown;
  return [
    insertion(node.start, 'try {'),
    ...shown,
    insertion(node.end, `} catch (error) { ${HOOKS}.threw(${line}, error); }`),
  ];
}

function edited(text: string, edits: readonly Edit[]): string {
  let result = '';
  let copied = 0;
  for (const edit of [...edits].sort((a, b) => a.start - b.start)) {
    const lineEnds = text.slice(edit.start, edit.end).replace(/[^\n]/g, '');
    result += text.slice(copied, edit.start) + edit.text + lineEnds;
    copied = edit.end;
  }
  return result + text.slice(copied);
}

/** Throws a `Mistake` if the code cannot be parsed. */
export function compile(code: string): Program {
  const { javaScript, tree } = parsed(code);
  const imports: Import[] = [];
  const edits = tree.body
    .filter((statement) => !('directive' in statement))
    .map((statement) => insertion(statement.start, `;${HOOKS}.at(${lineOf(statement)});`));
  const replace = (start: number, end: number, text: string): void => void edits.push({ start, end, text });
  // Nothing imports the learner's code, so only what an export declares is kept.
  const unexport = ({ start, end, declaration }: Node & { declaration?: Node | null }): void =>
    replace(start, declaration?.start ?? end, ';');
  walk(tree, {
    ImportDeclaration(node) {
      imports.push(importOf(node));
      replace(node.start, node.end, ';');
    },
    ImportExpression({ start, source }) {
      if (source.type === 'Literal') replace(start, start + 'import'.length, `${HOOKS}.load`);
    },
    ExportNamedDeclaration: unexport,
    ExportDefaultDeclaration: unexport,
    ExportAllDeclaration: unexport,
    VariableDeclaration: (node) => void edits.push(...editsToShowVariable(node, javaScript)),
    ExpressionStatement: (node) => void edits.push(...editsToShow(node, javaScript)),
  });
  return { body: edited(javaScript, edits), imports };
}
