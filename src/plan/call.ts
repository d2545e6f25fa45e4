import type { Groups } from '../base/collections/groups';
import type { AnyFunction } from './callbacks';
import type { AnyNode, Plan, ResultPlan, TerminalNode } from './node';
import type { View } from './view';

/** Checks a method's arguments and makes its nodes. */
export type Build<Made extends AnyNode = Plan> = (call: Call, input: never, ...args: never[]) => Made;

/** A `Grouping`, as far as an operator needs to know. */
export interface Group<K, T> extends Iterable<T> {
  readonly key: K;
}

/** Makes the queries, and the plans of sources, for the layers that cannot import their classes. */
export interface Factory {
  /** Checks a source that was given to the operator `name`. */
  plan<T>(context: Context, name: string, source: unknown): Plan<T>;
  query<T>(items: T[]): Iterable<T>;
  grouping<K, T>(key: K, items: T[]): Group<K, T>;
  lookup<K, T>(groups: Groups<K, T>): Iterable<Group<K, T>>;
}

/** What a call knows of the query that it is made on. */
export interface Context<Makes extends Factory = Factory> {
  /** It is an `AsyncQuery`, so a callback may answer with a promise. */
  readonly isAsync: boolean;
  readonly factory: Makes;
  /** What runs a plan when nothing observes it. */
  runnerFor(plan: AnyNode): Runner;
  /** Set in a query on a source that takes requests. It comes with the source, so other bundles do not hold it. */
  readonly requests?: RequestPlanner;
  /** Set in the copy of a query that a trace watches. */
  readonly observer?: Observer;
}

/**
 * What the rules ask where rows have to be requested, and so have no count or view yet. Each answer is a plan that
 * waits for what it needs when it is run, or `undefined` if the sources cannot do that.
 */
export interface RequestPlanner {
  /** By a rule's name: why it holds for such a source. */
  readonly reasons: Readonly<Record<string, string | undefined>>;
  counted(node: TerminalNode): AnyNode | undefined;
  paged(node: TerminalNode): AnyNode | undefined;
  byPosition(node: AnyNode): AnyNode | undefined;
  reversed(plan: Plan): Plan | undefined;
  narrowed(node: AnyNode): Plan | undefined;
}

/** Starts the runs of a query: `finish` to a terminal's result, and `iterate` for `for...of` or `for await`. */
export interface Runner {
  finish(plan: ResultPlan): unknown;
  iterate(plan: Plan): unknown;
}

/** Lets a trace see what the edges between stages do not show. */
export interface Observer {
  /** It takes the place of the query's own. */
  readonly runner: Runner;
  callback<F extends AnyFunction>(call: Call, callback: F): F;
  /** Takes note of a plan. One that was built unobserved comes back as an observed copy. */
  adopt<T>(plan: Plan<T>): Plan<T>;
  view<T>(node: Plan<T>, view: View<T>): View<T>;
  /** A bounded sort let go of an element, or turned the newest away. */
  discarded(call: Call, element: unknown, wasHeld: boolean): void;
  /** A stage that reads at its own pace has put a value aside for its reader. It never throws. */
  held?(call: Call, value: unknown): void;
  /** A source is being sent a request. What this returns is told of its rows, as they come. */
  requested(call: Call, description: string): (rows: number) => void;
}

/** One method call as the user wrote it. All the nodes that it makes print, and trace, as one stage. */
export interface Call {
  readonly name: string;
  readonly context: Context;
  readonly build: Build<AnyNode>;
  readonly input: Plan | undefined;
  readonly args: readonly unknown[];
  /** A query on the direct path makes its calls anew for each plan. Those that stand for one call share this. */
  readonly origin: object | undefined;
}

/** Makes a call, and returns the plan that ends in it. */
export function invoke<Made extends AnyNode>(
  context: Context,
  name: string,
  build: Build<Made>,
  input: Plan | undefined,
  args: readonly unknown[],
): Made {
  const call: Call = { name, context, build, input, args, origin: undefined };
  // Not a spread, since `of` and `concat` take any number. Those read `call.args`.
  const given = args as readonly never[];
  if (given.length <= 1) return build(call, input as never, given.length === 0 ? (undefined as never) : given[0]);
  return build(call, input as never, given[0], given[1], given[2], given[3], given[4]);
}
