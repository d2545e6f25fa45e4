import type { Groups } from '../collections/groups';
import type { AnyFunction } from './callbacks';
import type { AnyNode, Ending, Plan } from './node';
import type { View } from './view';

/** Checks a method's arguments and makes its nodes. */
export type Build<Made extends AnyNode = Plan> = (call: Call, input: never, ...args: never[]) => Made;

/** A `Grouping`, as far as an operator needs to know. */
export interface Group<K, T> extends Iterable<T> {
  readonly key: K;
}

/** What differs between `Query` and `AsyncQuery`, as far as an operator needs to know. */
export interface Face {
  /** Whether a callback may answer with a promise. */
  readonly awaits: boolean;
  /** Checks a source that was given to the operator `name`. */
  planOf<T>(name: string, source: unknown): Plan<T>;
  /** The elements of a source that a callback returned, if it is a query that needs no plan. */
  directElementsOf?(source: unknown, depthLeft: number): Iterable<unknown> | undefined;
  /** Runs a plan that ends in a terminal. */
  finish(plan: Ending): unknown;
  /** Starts a run for `for...of` or `for await`. */
  iterate(plan: Plan): unknown;
  queryOf<T>(items: T[]): Iterable<T>;
  groupingOf<K, T>(key: K, items: T[]): Group<K, T>;
  lookupOf<K, T>(groups: Groups<K, T>): Iterable<Group<K, T>>;
  readonly observer?: Observer;
}

/** Lets a trace see what the edges between stages do not show. */
export interface Observer {
  callback<F extends AnyFunction>(call: Call, callback: F): F;
  /** Takes note of a plan. One that was built unobserved comes back as an observed copy. */
  adopt<T>(plan: Plan<T>): Plan<T>;
  view<T>(node: Plan<T>, view: View<T>): View<T>;
  /** A bounded sort let go of an element, or turned the newest away. */
  discarded(call: Call, element: unknown, wasHeld: boolean): void;
}

/** One method call as the user wrote it. All the nodes that it makes print, and trace, as one stage. */
export interface Call {
  readonly name: string;
  readonly face: Face;
  readonly build: Build<AnyNode>;
  readonly input: Plan | undefined;
  readonly args: readonly unknown[];
  /** A query on the direct path makes its calls anew for each plan. Those that stand for one call share this. */
  readonly origin?: object;
}

/** As much of a call as a message needs. */
export type Named = Pick<Call, 'name' | 'args'>;

/** Makes a call, and returns the plan that ends in it. */
export function invoke<Made extends AnyNode>(
  face: Face,
  name: string,
  build: Build<Made>,
  input: Plan | undefined,
  args: readonly unknown[],
): Made {
  const call: Call = { name, face, build, input, args };
  // Not a spread, since `of` and `concat` take any number. Those read `call.args`.
  const given = args as readonly never[];
  if (given.length <= 1) return build(call, input as never, given.length === 0 ? (undefined as never) : given[0]);
  return build(call, input as never, given[0], given[1], given[2], given[3], given[4]);
}
