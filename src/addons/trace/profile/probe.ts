import type { Call } from '../../../plan/call';
import type { AnyNode, Plan } from '../../../plan/node';

/** Follows one node through one run. */
export interface Gauge {
  /** Does a piece of the node's work, with no `await` in it. */
  work<R>(task: () => R): R;
  gave(): void;
  closed(): void;
  /** One of its steps has let go of so many elements at once. */
  released?(count: number): void;
  /** In an async run: its consumer has asked for an element, its answer has to be awaited, and it has come. */
  asked?(): void;
  awaited?(): void;
  answered?(): void;
}

/** Where a node's elements go. */
export interface Destination {
  readonly gauge: Gauge | undefined;
  /** They fill that node's table. */
  readonly isTable: boolean;
}

/** What a run reports to: the stages of the profile, or the tally of a nested query. */
export interface Probe {
  gauge(node: Plan, destination: Destination): Gauge | undefined;
  optimize<Node extends AnyNode>(plan: Node, mayStop: boolean): Node;
  /** The probe for a query that the callback of `call` has just returned. */
  returned(plan: Plan, call: Call): Probe;
}

export function into(gauge: Gauge | undefined, isTable: boolean = false): Destination {
  return { gauge, isTable };
}
