import type { Column } from '../collections/sorting';
import type { Call } from '../plan/call';
import { type Step, step } from '../plan/step';
import type { Callback } from '../values/kinds';
import { MAX_KEYS } from '../values/limits';
import type { KeyOrder } from '../values/order';
import { reorderStep } from './reverse';

export interface SortKey {
  readonly call: Call;
  readonly selector: Callback | undefined;
  readonly order: KeyOrder;
}

/** Holds every element with its keys. Knowing how many to expect saves growing the columns. */
export function sortSteps(
  sortKeys: readonly SortKey[],
  sort: (elements: unknown[], columns: Column[]) => Iterable<unknown>,
  expected: number = 0,
): Step {
  const columns = sortKeys.map(({ order }) => ({
    order,
    keys: new Array<unknown>(expected < MAX_KEYS ? expected : 0),
  }));
  return columns.reduceRight(
    (next, { order, keys }, i) =>
      step(
        sortKeys[i].selector,
        (element, key, self) => ((keys[self.index++] = order.prepare(key)), element),
      ).followedBy(next),
    reorderStep((elements) => sort(elements, columns)),
  );
}
