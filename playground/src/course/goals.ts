// The kinds of work that an exercise can ask for. Each is counted in the trace of the optimized run.
import { counted } from '../../../src/addons/trace/profile/numbers';
import type { Recording } from '../recording';

/** It is plain data, since it is sent to the worker. */
export type Goal =
  | { readonly kind: 'reads'; readonly input: string; readonly most: number }
  | { readonly kind: 'opensOnce'; readonly input: string }
  // These two ask for an exact count, because work that is moved out of the query would count as none.
  | { readonly kind: 'holds'; readonly exactly: number }
  | { readonly kind: 'inFlight'; readonly exactly: number };

export interface Measurement {
  readonly isMet: boolean;
  /** What the code does, in words that follow "The code". */
  readonly text: string;
}

export function goalText(goal: Goal): string {
  switch (goal.kind) {
    case 'reads':
      return `Read at most ${counted(goal.most, 'element')} of \`${goal.input}\``;
    case 'opensOnce':
      return `Open \`${goal.input}\` once`;
    case 'holds':
      return `Have the query hold exactly ${counted(goal.exactly, 'element')}`;
    case 'inFlight':
      return `Have the query keep ${counted(goal.exactly, 'call')} in flight at once, and no more`;
  }
}

/** `inputs` has the names of the first stages, in order. */
export function measure(goal: Goal, { stages, spans }: Recording, inputs: readonly string[]): Measurement {
  switch (goal.kind) {
    case 'reads': {
      const { pull, read } = stages[inputs.indexOf(goal.input)].totals;
      return { isMet: pull + read <= goal.most, text: `reads ${pull + read}` };
    }
    case 'opensOnce': {
      const { open } = stages[inputs.indexOf(goal.input)].totals;
      return { isMet: open === 1, text: `opens it ${open === 1 ? 'once' : `${open} times`}` };
    }
    case 'holds': {
      const held = stages.reduce((sum, { totals }) => sum + totals.buffer, 0);
      return { isMet: held === goal.exactly, text: `holds ${held}` };
    }
    case 'inFlight': {
      const lanes = Math.max(0, ...spans.filter(({ kind }) => kind === 'call').map(({ lane }) => lane + 1));
      return { isMet: lanes === goal.exactly, text: `has up to ${counted(lanes, 'call')} in flight` };
    }
  }
}
