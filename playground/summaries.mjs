// The sentence that the editor shows beside each name that it completes. Its shape is in src/page/completion.ts.
import { readDocComments } from '../scripts/doc-comments.mjs';

const QUERY_CLASS = /Query$|^(Grouping|Lookup)$/;

function byName(entries) {
  const documented = entries.filter(({ summary, isCallable }) => summary && isCallable);
  // Of two with one name the first stays, which is Query's and not AsyncQuery's.
  return Object.fromEntries(documented.reverse().map(({ name, summary }) => [name, summary]));
}

export function summaries() {
  const entries = readDocComments().filter(({ file }) => !file.includes('src/addons/files/'));
  const classes = entries.filter(({ name }) => QUERY_CLASS.test(name));
  const inOrder = [...classes.filter(({ name }) => name === 'Query'), ...classes];
  return { methods: byName(inOrder.flatMap(({ members }) => members)), exports: byName(entries) };
}
