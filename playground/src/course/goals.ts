// The kinds of work that an exercise can set a goal for.
import { counted } from '../../../src/addons/trace/profile/numbers';

/** `of` names one of the things that the exercise gives. */
export type Goal =
  | { readonly kind: 'reads' | 'looks' | 'requests'; readonly of: string; readonly most: number }
  | { readonly kind: 'opensOnce'; readonly of: string }
  | { readonly kind: 'sorts'; readonly most: number }
  | { readonly kind: 'inFlight'; readonly of: string; readonly exactly: number };

/** What has been done to one given thing. */
export interface Tally {
  opens: number;
  reads: number;
  /** At the `id` of its elements. A copy of the source does not hide these. */
  looks: number;
  calls: number;
  mostInFlight: number;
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
      return `Look at the ids of \`${goal.of}\` at most ${counted(goal.most, 'time')}`;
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
  const { opens = 0, reads = 0, looks = 0, calls = 0, mostInFlight = 0 }: Partial<Tally> = tallies[goal.of] ?? {};
  switch (goal.kind) {
    case 'reads':
      return atMost(goal.most, reads, `reads ${reads}`);
    case 'looks':
      return atMost(goal.most, looks, `looks at them ${counted(looks, 'time')}`);
    case 'requests':
      return atMost(goal.most, calls, `makes ${counted(calls, 'request')}`);
    case 'opensOnce':
      return exactly(1, opens, `opens it ${counted(opens, 'time')}`);
    case 'inFlight':
      return exactly(goal.exactly, mostInFlight, `has up to ${counted(mostInFlight, 'call')} in flight`);
  }
}
