// The kinds of work that an exercise can set a goal for.
import { counted } from '../../../src/addons/trace/profile/numbers';

/** `of` names one of the things that the exercise gives. */
export type Goal =
  | { readonly kind: 'reads' | 'requests'; readonly of: string; readonly most: number }
  | { readonly kind: 'looks'; readonly of: string; readonly field: string; readonly most: number }
  | { readonly kind: 'opensOnce'; readonly of: string }
  | { readonly kind: 'sorts'; readonly most: number }
  | { readonly kind: 'inFlight'; readonly of: string; readonly exactly: number };

/** What has been done to one given thing. */
export interface Tally {
  opens: number;
  reads: number;
  /** At each field of its elements. A copy of the source does not hide these. */
  looks: Record<string, number>;
  calls: number;
  mostInFlight: number;
  /** The calls that started while no other was in flight. */
  freshStarts: number;
}

export interface Work {
  readonly tallies: Readonly<Record<string, Tally>>;
  readonly mostSorted: number;
}

export interface Measurement {
  readonly isMet: boolean;
  /** What the code does, in words that follow "The code". */
  readonly text: string;
  readonly allowed: string;
}

export function goalText(goal: Goal): string {
  switch (goal.kind) {
    case 'reads':
      return `Read at most ${counted(goal.most, 'element')} of \`${goal.of}\``;
    case 'looks':
      return `Look at \`.${goal.field}\` in \`${goal.of}\` at most ${counted(goal.most, 'time')}`;
    case 'requests':
      return `Make at most ${counted(goal.most, 'request')} with \`${goal.of}\``;
    case 'opensOnce':
      return `Open \`${goal.of}\` once`;
    case 'sorts':
      return `Sort at most ${counted(goal.most, 'element')}`;
    case 'inFlight':
      return `Keep ${counted(goal.exactly, 'call')} of \`${goal.of}\` in flight at once, and no more`;
  }
}

export const newTally = (): Tally => ({ opens: 0, reads: 0, looks: {}, calls: 0, mostInFlight: 0, freshStarts: 0 });

export function measure(goal: Goal, { tallies, mostSorted }: Work): Measurement {
  const atMost = (most: number, count: number, text: string): Measurement => ({
    isMet: count <= most,
    text,
    allowed: `at most ${most}`,
  });
  const exactly = (wanted: number, count: number, text: string): Measurement => ({
    isMet: count === wanted,
    text,
    allowed: `${wanted}`,
  });
  if (goal.kind === 'sorts') return atMost(goal.most, mostSorted, `sorts ${mostSorted}`);
  // Code that cannot be parsed has been given nothing.
  const { opens, reads, looks, calls, mostInFlight, freshStarts } = tallies[goal.of] ?? newTally();
  switch (goal.kind) {
    case 'reads':
      return atMost(goal.most, reads, `reads ${reads}`);
    case 'looks': {
      const count = looks[goal.field] ?? 0;
      return atMost(goal.most, count, `looks at it ${counted(count, 'time')}`);
    }
    case 'requests':
      return atMost(goal.most, calls, `makes ${counted(calls, 'request')}`);
    case 'opensOnce':
      return exactly(1, opens, `opens it ${counted(opens, 'time')}`);
    case 'inFlight': {
      const peak = exactly(goal.exactly, mostInFlight, `has up to ${counted(mostInFlight, 'call')} in flight`);
      // Full batches, one after another, are the slowest way that still counts.
      const keepsUp = freshStarts <= Math.ceil(calls / goal.exactly);
      return keepsUp || !peak.isMet ? peak : { ...peak, isMet: false, text: `${peak.text}, but only for a while` };
    }
  }
}
