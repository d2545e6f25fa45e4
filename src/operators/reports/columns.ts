import type { Fields } from '../../base/values/kinds';
import type { AnyColumn } from './checks';

/** The checked columns of an `annotate`, with what is known of them before a run. */
export interface CheckedColumns {
  readonly names: readonly string[];
  readonly columns: readonly AnyColumn[];
  readonly blank: Readonly<Fields>;
  /** The most that any column looks ahead. At 0, each row comes out as it goes in. */
  readonly lookahead: number;
  /** Whether no row comes out before the input has ended. */
  readonly needsWholeInput: boolean;
}
