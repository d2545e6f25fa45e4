import type { Equality } from '../../../base/collections/key-table';
import type { KeySelector } from '../../../plan/callbacks';
import { Kind } from '../../../plan/kind';
import type { Op } from '../../../plan/operator';

/** Says whether a row of the second source, with this key, has to go into the table. */
export type KeyFilter = (key: unknown) => boolean;

/** A stage of the kind `Match`. A rule sets these on a copy that it makes for one run. */
export interface Match<T = unknown, K = unknown> extends Op {
  /** It is read once the table is whole. Without one, an element is its own key. */
  keyOf: KeySelector<T, K> | undefined;
  readonly comparer: Equality<K>;
  filter?: KeyFilter;
}

export function isMatch(op: Op): op is Match {
  return op.kind === Kind.Match;
}
