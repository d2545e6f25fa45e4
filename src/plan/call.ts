import type { Group, KeyTable } from '../collections/key-table';
import type { Callback } from '../values/kinds';
import type { PlanNode } from './node';
import type { View } from './view';

/** Checks a method's arguments and makes its nodes. */
export type Build = (call: Call, input: PlanNode, ...args: never[]) => PlanNode;

/** What differs between `Query` and `AsyncQuery`, as far as an operator needs to know. */
export interface Face {
  /** Whether a callback may answer with a promise. */
  readonly awaits: boolean;
  /** Checks a source that was given to the operator `name`. */
  planOf(name: string, source: unknown): PlanNode;
  /** Runs a plan that ends in a terminal. */
  finish(plan: PlanNode): unknown;
  /** Starts a run for `for...of` or `for await`. */
  iterate(plan: PlanNode): unknown;
  queryOf(items: unknown[]): unknown;
  groupingOf(group: Group): unknown;
  lookupOf(groups: KeyTable<unknown[]>): unknown;
  readonly observer?: Observer;
}

/** Lets a trace see what the edges between stages do not show. */
export interface Observer {
  callback(call: Call, callback: Callback): Callback;
  /** Takes note of a plan. One that was built unobserved comes back as an observed copy. */
  adopt(plan: PlanNode): PlanNode;
  view(node: PlanNode, view: View): View;
  /** A bounded buffer let go of an element, or turned the newest away. */
  discarded(call: Call, element: unknown, wasHeld: boolean): void;
}

/** One method call as the user wrote it. All the nodes that it makes print, and trace, as one stage. */
export interface Call {
  readonly name: string;
  readonly face: Face;
  readonly build: Build;
  readonly input: PlanNode | undefined;
  readonly args: readonly unknown[];
}

/** Makes a call, and returns the plan that ends in it. */
export function invoke(
  face: Face,
  name: string,
  build: Build,
  input: PlanNode | undefined,
  args: readonly unknown[],
): PlanNode {
  const call: Call = { name, face, build, input, args };
  // Not a spread, since `of` and `concat` take any number. Those read `call.args`.
  const given = args as readonly never[];
  return build(call, input as PlanNode, given[0], given[1], given[2], given[3], given[4]);
}
