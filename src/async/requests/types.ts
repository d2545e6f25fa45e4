import type { Bounds } from '../../base/values/bounds';
import type { AsyncSource, Awaitable } from '../../base/values/sources';

/** What a source can be asked for: an offset and a limit, its rows from last to first, or bounds on its key. */
export type SourceAbility = 'slice' | 'reverse' | 'within';

/** Asks how many rows there are. */
export interface CountRequest<K = unknown> {
  /** At most one of `gt` and `gte`, and one of `lt` and `lte`. A row whose key is null is not within them. */
  readonly bounds: Bounds<K> | undefined;
  /** It fires when the answer is no longer wanted. */
  readonly signal: AbortSignal;
}

/** Asks for rows. As in SQL, `bounds` applies first, then `reverse`, and then `offset` and `limit`. */
export interface ReadRequest<K = unknown> extends CountRequest<K> {
  readonly reverse: boolean;
  readonly offset: number;
  /** A read that has no limit may be left early, so answer it with a cursor. */
  readonly limit: number | undefined;
}

/** One object for all the requests that a run sends to a source, so it can be the key of a `WeakMap`. */
export interface SourceRun {
  /** With `reportsRequests`: tells a trace or a profile of a request that starts. Call the result with the rows that it got. */
  report(description: string): (rows: number) => void;
}

/** What a source can do, and how. `K` is the type of its key. */
export interface SourceDefinition<T, K = unknown> {
  /** Its name in plans, profiles and errors. */
  readonly name: string;
  /** It is asked for nothing else, and the run does the rest. */
  readonly supports?: readonly SourceAbility[] | undefined;
  /** The key that its rows ascend by. `within` needs it. */
  readonly key?: ((row: T) => K) | undefined;
  /** Gives the rows of a request, as any source that `fromAsync` takes. */
  read(request: ReadRequest<NoInfer<K>>, run: SourceRun): AsyncSource<T>;
  /** Counts the rows, in any of the forms that drivers give. If it gives `undefined`, the run reads them instead. */
  count?(request: CountRequest<NoInfer<K>>, run: SourceRun): Awaitable<number | bigint | string | undefined>;
  /** How many rows to ask for at a time, where it is scanned from its end by slices. By default they start short and grow. */
  readonly sliceLength?: number | undefined;
  /** A run goes on where rows that were counted are not there, and does not throw `SOURCE_CHANGED`. */
  readonly allowChanges?: boolean | undefined;
  /** One read may be several requests, such as pages, and the source tells of each by `run.report`. */
  readonly reportsRequests?: boolean | undefined;
}
