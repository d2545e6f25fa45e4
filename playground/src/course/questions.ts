// The kinds of question that a lesson can ask. Each reads its answer from a run.
import type { EventKind } from '../../../src/addons/trace';
import type { Recordings, Reply } from '../recording';

export interface Question {
  readonly prompt: string;
  /** How to write the guess. */
  readonly hint: string;
  readonly inputMode: 'text' | 'numeric';
  accepts(guess: string): boolean;
  answerIn(reply: Reply): string;
  matches(guess: string, answer: string): boolean;
}

/** The words and numbers, so that nobody is wrong over a quote, a bracket or a capital. */
function gist(text: string): string {
  const parts = text.toLowerCase().match(/-?\d+(?:\.\d+)?|\p{L}+/gu) ?? [];
  return parts.join(' ');
}

/** Asks what the code prints. It suits code that prints the same on both sides. */
export function whatIsPrinted(prompt: string): Question {
  return {
    prompt,
    hint: 'Write it all on one line, with spaces between. Quotes, commas and brackets do not matter.',
    inputMode: 'text',
    accepts: (guess) => guess !== '',
    answerIn: ({ written }) => written.printed.map(({ text }) => text).join('\n'),
    matches: (guess, answer) => gist(guess) === gist(answer),
  };
}

export const READS: readonly EventKind[] = ['pull', 'read'];

function wholeNumber(prompt: string, countIn: (reply: Reply) => number): Question {
  return {
    prompt,
    hint: 'Write a whole number, in digits.',
    inputMode: 'numeric',
    accepts: (guess) => /^(\d+|\d{1,3}([, ]\d{3})+)$/.test(guess),
    answerIn: (reply) => `${countIn(reply)}`,
    matches: (guess, answer) => Number(guess.replace(/[, ]/g, '')) === Number(answer),
  };
}

/** Asks how many events of some kinds one side has, in all of its stages. */
export function howMany(side: keyof Recordings, kinds: readonly EventKind[], prompt: string): Question {
  return wholeNumber(prompt, (reply) => reply[side].events.filter(({ kind }) => kinds.includes(kind)).length);
}

/** Asks how many rows the nested queries of the first profile read. Unlike a time, that is the same on each run. */
export function howManyNestedRows(prompt: string): Question {
  return wholeNumber(prompt, ({ profiled }) => {
    const nested = profiled?.profiles[0]?.stages.flatMap((stage) => stage.nested) ?? [];
    return nested.reduce((rows, { rowsRead }) => rows + rowsRead, 0);
  });
}
