import { heapify, sink } from '../collections/heap';
import { rowComparer, sortElements } from '../collections/sorting';
import type { Call } from '../plan/call';
import { Does, type Limit, limitAt, type Step, step } from '../plan/step';
import { NOTHING } from '../values/nothing';
import type { KeyOrder } from '../values/order';
import type { SortKey } from './sort-steps';

/**
 * Holds only the rows that a stable sort would put first, or last if `need` is negative.
 * A candidate offers its keys one by one, and is admitted unless one of them rules it out.
 */
export function topSteps(call: Call, sortKeys: readonly SortKey[], need: number): Step {
  const { observer } = call.face;
  const sign = Math.sign(need);
  const columns = sortKeys.map(({ order }) => ({ order, keys: [] as unknown[] }));
  const elements: unknown[] = [];
  const arrivals: number[] = [];
  const compare = rowComparer(columns, arrivals);
  const worstFirst = (a: number, b: number): number => sign * compare(b, a);
  /** It becomes a heap once it is full. */
  const kept: number[] = [];
  const worst: Limit = { limit: NaN };
  let isFull = false;
  /** The row that the candidate's keys are written to. */
  let spare = 0;
  /** How the candidate's keys so far compare with the worst kept row: negative is better. */
  let verdict = 0;

  const admit = (element: unknown, _answer: unknown, self: Step): unknown => {
    const row = spare;
    elements[row] = element;
    arrivals[row] = self.index++;
    if (isFull) {
      spare = kept[0];
      sink(kept, worstFirst, row);
      observer?.discarded(call, elements[spare], true);
    } else {
      spare = kept.push(row);
      isFull = spare === need * sign;
      if (isFull) heapify(kept, worstFirst);
    }
    if (isFull) worst.limit = limitAt(columns[0].keys[kept[0]]);
    return NOTHING;
  };

  return columns.reduceRight(
    (next, { order, keys }, i) => {
      const offer = (element: unknown, key: unknown): unknown => {
        keys[spare] = order.prepare(key);
        if (!isFull) return element;
        if (i === 0 || verdict === 0) verdict = sign * order.compare(keys[spare], keys[kept[0]]);
        // On a full tie the candidate sorts after the kept row.
        if ((verdict || (i === columns.length - 1 ? sign : 0)) <= 0) return element;
        observer?.discarded(call, element, false);
        return NOTHING;
      };
      // The loop then drops most elements itself, unless a trace has to hear of them.
      const does = i > 0 || observer ? Does.Push : dropsLosers(order, need < 0);
      return step(sortKeys[i].selector, offer, does, worst).followedBy(next);
    },
    step(undefined, admit).finallyGives(() =>
      isFull ? kept.sort(compare).map((row) => elements[row]) : sortElements(elements, columns),
    ),
  );
}

/** What a step does that wants only the first, or the last, of an order. */
export function dropsLosers({ custom, descending }: KeyOrder, wantsLast: boolean): Does {
  return custom ? Does.Push : descending === wantsLast ? Does.DropAbove : Does.DropBelow;
}
