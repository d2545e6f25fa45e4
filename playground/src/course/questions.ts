// The kinds of question that a lesson can ask. Each reads its answer from a run.
import { outputOf, type Recordings, type Reply, type StepKind } from '../recording';

/** The lines of an output, or a list of numbers. Two are the same only if every part is. */
export type Answer = readonly string[];

export interface Question {
  readonly prompt: string;
  /** The learner picks one of some outputs, or fills in a field for each number. Neither can be misread. */
  readonly form: { readonly choices: readonly Answer[] } | { readonly fields: readonly string[] };
  answerIn(reply: Reply): Answer;
}

export function isSameAnswer(a: Answer, b: Answer): boolean {
  return a.length === b.length && a.every((part, i) => part === b[i]);
}

/** What was typed into a field, in plain digits, or `undefined` if it is no whole number. */
export function wholeNumberIn(typed: string): string | undefined {
  const text = typed.trim();
  return /^(\d+|\d{1,3}([, ]\d{3})+)$/.test(text) ? `${BigInt(text.replace(/[, ]/g, ''))}` : undefined;
}

/** In each choice, ` | ` parts the lines. The code must print the same on both sides. */
export function whichOutput(prompt: string, choices: readonly string[]): Question {
  const form = { choices: choices.map((choice) => choice.split(' | ')) };
  return { prompt, form, answerIn: ({ written }) => outputOf(written) };
}

/** For code that prints one number on each line. */
export function whichNumbers(prompt: string, fields: readonly string[]): Question {
  return { prompt, form: { fields }, answerIn: ({ written }) => outputOf(written) };
}

export const READS: readonly StepKind[] = ['pull', 'read'];

function countOf(reply: Reply, side: keyof Recordings, kinds: readonly StepKind[]): string {
  return `${reply[side].steps.filter(({ kind }) => kinds.includes(kind)).length}`;
}

/** Asks how many steps of some kinds one side has, in all of its stages. */
export function howMany(side: keyof Recordings, kinds: readonly StepKind[], prompt: string): Question {
  return { prompt, form: { fields: ['Your guess'] }, answerIn: (reply) => [countOf(reply, side, kinds)] };
}

export function howManyOnEachSide(kinds: readonly StepKind[], prompt: string): Question {
  const answerIn = (reply: Reply): Answer => [countOf(reply, 'written', kinds), countOf(reply, 'optimized', kinds)];
  return { prompt, form: { fields: ['As written', 'Optimized'] }, answerIn };
}

/** Asks how many rows the nested queries of the first profile read. Unlike a time, that is the same on each run. */
export function howManyNestedRows(prompt: string): Question {
  const answerIn = ({ profiled }: Reply): Answer => {
    const nested = profiled?.profiles[0]?.stages.flatMap((stage) => stage.nested) ?? [];
    return [`${nested.reduce((rows, { rowsRead }) => rows + rowsRead, 0)}`];
  };
  return { prompt, form: { fields: ['Your guess'] }, answerIn };
}
