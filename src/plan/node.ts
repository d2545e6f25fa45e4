import type { Call } from './call';
import type { Step } from './step';
import type { View } from './view';

/** What a node states about itself. A node that states nothing is a barrier to every rule. */
export const enum Fact {
  None = 0,
  /** One element comes out for each that goes in, and nothing is lost if it does not run. */
  KeepsCount = 1 << 0,
  /** What it does with an element depends on that element alone, so it works in any order. */
  Elementwise = 1 << 1,
  /** It may end before its input does. */
  Stops = 1 << 2,
  /** It reads its whole input before it gives anything. */
  Drains = 1 << 3,
  /** It holds an array as long as its input. */
  Collects = 1 << 4,
  /** It holds elements back, to pass them on later. */
  Buffers = 1 << 5,
  /** Reading by position lets it leave elements unread. */
  Seeks = 1 << 6,
  /** It gives its other plans one after another. */
  Concatenates = 1 << 7,
  /** It is a collection that exists already. */
  InMemory = 1 << 8,
  /** It needs the count of its input and no element. */
  Counts = 1 << 9,

  // The rest hold for the whole plan that ends in the node.
  /** It is known never to end. */
  Endless = 1 << 10,
  /** Some stage of its chain gives the rules something to work on. */
  InvitesRules = 1 << 11,
  /** The optimizer is off. */
  AsWritten = 1 << 12,
  /** Some stage of its chain is a sort. */
  Sorted = 1 << 13,
}

const FROM_INPUT = Fact.AsWritten | Fact.Sorted | Fact.InvitesRules | Fact.Endless;

/** What a stage may ask of the run that it is part of. */
export interface Run {
  /** The elements of a second plan. Nothing opens until they are iterated. */
  open(plan: PlanNode): Iterable<unknown>;
  /** The elements of a source that a callback returned. */
  openReturned(call: Call, source: unknown): Iterable<unknown>;
}

/** Says which of several sources to read next, and leaves the reading to a sync or an async loop. */
export interface Combiner {
  /** The index of the source to read, or -1 at the end. */
  readonly wanted: number;
  /** Takes that source's next element, or NOTHING at its end. Returns an element to give, or NOTHING. */
  accept(element: unknown): unknown;
}

/**
 * How a node runs, and what it knows. It needs `generate` or `steps`; the rest is optional.
 * Without `generate`, its generator stage is the one that the engine makes from `steps`.
 */
export interface Operator {
  /** The generator stage. It does nothing until it is iterated. A source ignores `input`. */
  generate?(input: Iterable<unknown>, run: Run): Iterable<unknown>;
  /** The same work for the fused, compiled and async loops. */
  steps?(run: Run, table: unknown): Step;
  /** A terminal plan to run first, whose result is `table` above. See `tableReader`. */
  table?(): PlanNode;
  /** For a node that concatenates: its plans in order, with nested concatenations opened up. */
  parts?(): Iterable<PlanNode>;
  /** For a node that reads its plans side by side. */
  combiner?(): Combiner;

  /** Its count, from the count of its input. */
  count?(inputCount: number): number | undefined;
  /** Itself by position, from its input by position. No callback runs until an element is read. */
  view?(input: View): View | undefined;
  /**
   * How much of its input it needs to give `need` elements. On both sides n stands for the
   * first n, -n for the last n, and an infinity for all.
   */
  demand?(need: number): number;
  /** Itself, on a plan that gives its input backwards. */
  overReversed?(reversed: PlanNode): PlanNode;
  /** For a sort: itself, keeping only what a `demand` asks for. */
  keeping?(need: number): PlanNode;
  /** For a sort: itself, ordering only as far as it is read. */
  onDemand?(): PlanNode;

  /** For a terminal: its answer, once its steps have seen every element. */
  outcome?(): unknown;
  /** For a terminal: its answer, from a count alone. */
  fromCount?(count: number): unknown;

  /** How to print it, where the call that made it is not enough. */
  title?(): string;
  /** What a rule changed, for a reader of the plan. */
  readonly note?: string;
  /** The plan that it stands in for. */
  readonly covers?: PlanNode;
}

/** One stage of a query. Nodes are immutable, and shared between the queries built on them. */
export class PlanNode {
  readonly facts: Fact;
  /** The calls on the longest path to a source. A run of concatenations counts as one. */
  readonly depth: number;

  constructor(
    readonly call: Call,
    /** The stage that feeds it. Sources have none, nor do nodes that open all their plans themselves. */
    readonly input: PlanNode | undefined,
    private readonly stated: Fact,
    readonly op: Operator,
    readonly others?: readonly PlanNode[],
  ) {
    let facts = stated;
    let depth = 0;
    if (input !== undefined) {
      facts |= input.facts & FROM_INPUT;
      if (stated & (Fact.Stops | Fact.Drains)) facts &= ~Fact.Endless;
      depth = input.call === call ? input.depth : input.depth + 1;
    }
    if (others !== undefined) {
      for (const other of others) {
        facts |= other.facts & Fact.AsWritten;
        depth = Math.max(depth, other.depth + (stated & other.facts & Fact.Concatenates ? 0 : 1));
      }
    }
    this.facts = facts;
    this.depth = depth;
  }

  has(fact: Fact): boolean {
    return (this.facts & fact) !== 0;
  }

  /** The same stage on another input. */
  over(input: PlanNode): PlanNode {
    return input === this.input ? this : new PlanNode(this.call, input, this.stated, this.op, this.others);
  }
}
