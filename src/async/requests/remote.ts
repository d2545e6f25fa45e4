import type { Bounds } from '../../base/values/bounds';
import type { Within } from '../../operators/stages/order/within';
import type { Call } from '../../plan/call';
import type { Kind } from '../../plan/kind';
import type { Plan } from '../../plan/node';
import type { AsyncProducer, AsyncRun } from '../loop/async-run';

/** How rows can be read in one direction. */
export const enum Access {
  /** Only by reading and holding them all. */
  None,
  /** One after another, from that end. */
  Scan,
  /** From any offset, at no cost for the rows before it. */
  Jump,
}

/** Some of a remote's rows: first `reverse`, and then `offset` and `limit`. */
export interface Part {
  readonly reverse: boolean;
  readonly offset: number;
  readonly limit: number;
  /** Whether fewer rows than `limit` are a fault, since a count promised them. A page is excused whatever was counted. */
  readonly shortfall: 'allowed' | 'fault' | 'excused';
  /** The call whose work it is, for any stage that has to be added. */
  readonly call: Call;
}

export interface Counting {
  /** A source that turns out not to know its count is to read its rows and count those. */
  readonly mayRead?: boolean;
  /** Any count from this one up will do, so a file need not be counted to its end. */
  readonly enough?: number;
}

/** Gives `undefined` if a source turns out not to know its count. */
export type Counter = (run: AsyncRun, counting?: Counting) => Promise<number | undefined>;

/**
 * The rows of a plan that have to be requested. It is to them what a `View` is to elements in memory: each stage makes
 * a new one of its input's, and nothing is read until a part of the last is run. It serves one run.
 */
export interface Remote {
  /** The node that its requests are printed beside. */
  readonly origin: Plan;
  readonly forwards: Access;
  readonly backwards: Access;
  readonly count: Counter | undefined;
  /** A plan for those rows, in a direction that it has access in. */
  part(part: Part): Plan;
  /** The bounds that its source is given, to print. */
  readonly bounds?: Bounds<unknown> | undefined;
  /** For rows that are cut from files, which can be searched by their bytes. */
  readonly bytes?: Bytes | undefined;
  /** For a stage that gives one element for each row: itself over other rows. So it can be put off until they are picked. */
  readonly mapping?: { readonly input: Remote; over(input: Remote): Remote };
  /** For a source: its rows in the ranges of that stage, if the stage has the source's own key and the source can do that. */
  within?(stage: Within<unknown>): Remote | undefined;
}

export interface Bytes {
  readonly length: number;
  /** A search ends at so many. Their rows are read anyway, which shows if they are only nearly sorted. */
  readonly grain: number;
  /** The rows that start from one byte to before another. A probe passes over faulty ones, which the run may never reach. */
  between(start: number, end: number, isProbe: boolean): Remote;
}

/** The operator of a source that takes requests. */
export type RemoteProducer = AsyncProducer & { readonly kind: Kind.Remote; remote(origin: Plan): Remote };

/** To read so many rows in vain costs less than one more request. */
export const FEW_ROWS = 100;

export function allRows(call: Call, reverse: boolean = false): Part {
  return { reverse, offset: 0, limit: Infinity, shortfall: 'allowed', call };
}

/** The same request, for positions that were worked out from a count. */
export function countedPart(part: Part, offset: number, limit: number): Part {
  return { ...part, offset, limit, shortfall: part.shortfall === 'excused' ? 'excused' : 'fault' };
}

export function accessOf(remote: Remote, reverse: boolean): Access {
  return reverse ? remote.backwards : remote.forwards;
}
