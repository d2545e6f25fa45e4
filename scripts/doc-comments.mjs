import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const ENTRY_POINTS = [
  'src/index.ts',
  ...['trace', 'testing', 'aggregators', 'more', 'files'].map((name) => `src/addons/${name}/index.ts`),
].map((file) => fileURLToPath(new URL(`../${file}`, import.meta.url)));

const isInternal = (node) => ts.getJSDocTags(node).some((tag) => tag.tagName.text === 'internal');
const isHidden = (node) => isInternal(node) || ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private;

function commentOf(node) {
  const comment = ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc)?.getText() ?? '';
  const text = comment.replace(/^\/\*\*|\*\/$/g, '').replace(/^ *\* ?/gm, '');
  const [prose, example] = text.split('@example\n');
  const [summary, cost] = prose.split('Cost: ').map((part) => part.trim().replace(/\n/g, ' '));
  return { summary, cost, example: example?.trimEnd() };
}

/** A declaration up to its body or value. A type is given whole. */
function signatureOf(node) {
  if (ts.isVariableDeclaration(node)) return `const ${node.name.text}: ${node.type.getText()}`;
  const end =
    node.body?.pos ?? node.initializer?.pos ?? (ts.isClassDeclaration(node) ? node.members.pos - 1 : node.end);
  const text = node
    .getSourceFile()
    .text.slice(node.getStart(), end)
    .replace(/^export /, '');
  if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) return text;
  return text
    .replace(/\s+/g, ' ')
    .replace(/\( /g, '(')
    .replace(/, \)/g, ')')
    .replace(/[ ;=]+$/, '');
}

function entryOf(name, declarations) {
  // The last of several is the implementation, which users do not see.
  const overloads = declarations.length > 1 ? declarations.slice(0, -1) : declarations;
  const [first] = declarations;
  const members = ts.isClassDeclaration(first) ? first.members.filter((member) => !isHidden(member)) : [];
  const nameOf = (member) => member.name?.getText() ?? 'constructor';
  return {
    name,
    file: first.getSourceFile().fileName,
    isCallable: (ts.isMethodDeclaration(first) || ts.isFunctionDeclaration(first)) && !name.startsWith('['),
    signatures: overloads.map((node) => signatureOf(node)),
    ...commentOf(first),
    members: Array.from(new Set(members.map(nameOf)), (member) =>
      entryOf(
        member,
        members.filter((node) => nameOf(node) === member),
      ),
    ),
  };
}

/** Every export with its signatures and doc comment, and the same for each member of a class. */
export function readDocComments() {
  const program = ts.createProgram(ENTRY_POINTS, {
    target: ts.ScriptTarget.ES2022,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    noLib: true,
  });
  const checker = program.getTypeChecker();
  return ENTRY_POINTS.flatMap((file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))),
  ).map((symbol) => {
    const { declarations } = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return entryOf(symbol.name, declarations);
  });
}
