import type { Call } from '../../../plan/call';
import type { AnyNode, Plan, TerminalNode } from '../../../plan/node';

/** Follows one node through one run. A trace logs what it is told, and a profile counts and times it. */
export interface Watch {
  /** Its consumer wants the next element. This and `gave` may throw, to stop the run. */
  asked?(): void;
  gave(element: unknown): void;
  /** It has no more elements. `closed` follows. */
  ended?(): void;
  closed(): void;
  /** Does a piece of the node's work, with no `await` in it. */
  work?<R>(task: () => R): R;
  /** One of its steps has let go of so many elements at once. */
  released?(count: number): void;
  /** In an async run: it has to wait before it can open. */
  opensAfter?(opening: PromiseLike<unknown>): void;
  /** In an async run: its answer has to be awaited, and then it has come, or is an error. */
  awaited?(): void;
  answered?(): void;
  failed?(): void;
}

/** The node that gets some elements, and what they are to it. */
export interface Destination {
  readonly watch: Watch | undefined;
  readonly role: 'input' | 'second source' | 'table';
}

/** What an observed run reports to: a trace, a profile, or a profile's tally of a nested query. */
export interface Probe {
  /** A stage that drains its input runs as its steps. The generator of a sort is far slower than a real run. */
  readonly drainsBySteps: boolean;
  watch(node: Plan, destination: Destination): Watch | undefined;
  optimize<Node extends AnyNode>(plan: Node, mayStop: boolean): Node;
  /** The probe for a query that the callback of `call` has just returned. Without this method, it is the same probe. */
  returned?(plan: Plan, call: Call): Probe;
}

/** Gives the watch on what ends a run: the terminal that the optimizer has left, or a loop, which has no node. */
export type EndWatcher = (terminal?: TerminalNode) => Watch | undefined;

export function into(watch: Watch | undefined, role: Destination['role'] = 'input'): Destination {
  return { watch, role };
}

export function workOf<R>(watch: Watch | undefined, task: () => R): R {
  return watch?.work ? watch.work(task) : task();
}
