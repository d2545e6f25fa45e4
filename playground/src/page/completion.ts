// Offers the library's names in the editor, each with its sentence from the reference.
import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import { element, prose } from './dom';

/** Each name with its sentence. The build takes them from the doc comments, and puts them here. */
declare const SUMMARIES: Record<'methods' | 'exports', Record<string, string>>;

/** The kinds of syntax in which no name of the library is being written. */
const OTHER_TEXT = /String|Comment|Number|Definition/;

function optionsOf(summaries: Record<string, string>): Completion[] {
  return Object.entries(summaries).map(([label, summary]) => ({
    label,
    info: () => element('p', '', ...prose(summary)),
  }));
}

const METHODS = optionsOf(SUMMARIES.methods);
const EXPORTS = optionsOf(SUMMARIES.exports);

export function libraryCompletions(context: CompletionContext): CompletionResult | null {
  const typed = context.matchBefore(/\.?\w*/);
  if (!typed || OTHER_TEXT.test(syntaxTree(context.state).resolveInner(context.pos, -1).name)) return null;
  const isMethod = typed.text.startsWith('.');
  // A single letter is most often a parameter.
  if (!context.explicit && !isMethod && typed.text.length < 2) return null;
  return { from: typed.from + Number(isMethod), options: isMethod ? METHODS : EXPORTS, validFor: /^\w*$/ };
}
