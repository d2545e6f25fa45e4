import type { KeyOrder } from '../base/values/order';
import type { Call } from './call';
import type { Fact } from './fact';
import type { Kind } from './kind';
import type { AnyNode, Plan, ResultPlan } from './node';
import type { Expansion } from './steps/cursor';
import type { Sink } from './steps/step';
import type { View } from './view';

/** The name of a later operator that will read all that a stage gives, if there is one. It refuses what is endless. */
export type DrainerName = string | undefined;

/** What a step may ask of its run, which may be an async one. */
export interface StepRun {
  /** The elements of a source that a callback returned. */
  openReturned<T>(call: Call, source: unknown, drainedBy?: DrainerName): Expansion<T>;
}

/** What an operator may ask of a sync run. */
export interface Run extends StepRun {
  /** The elements of a second plan. Nothing opens until they are iterated. */
  open<T>(plan: Plan<T>, drainedBy?: DrainerName): Iterable<T>;
  openReturned<T>(call: Call, source: unknown, drainedBy?: DrainerName): Iterable<T>;
}

/** What has gone into and out of a node so far in one run. */
export interface Flow {
  readonly rowsIn: number;
  readonly rowsOut: number;
  readonly tableRows: number;
  /** The rows that it has taken since it last gave one. */
  readonly sinceOut: number;
}

/** What every node's operator has. It is a producer, a stage, a terminal or an immediate. */
export interface Op {
  readonly facts: Fact;
  readonly kind?: Kind;
  /** How to print it, where the call that made it is not enough. */
  title?(): string;
  /** What a rule changed, for a reader of the plan. */
  readonly note?: string | undefined;
  /** What a reader of the plan as it will run should know if no rule changed it. */
  readonly noteIfUnchanged?: string | undefined;
  /** For one that a rule made: the plan that it stands in for, which is printed in its place. */
  readonly replaces?: Plan;
  /** For a profile: how many rows or keys it holds now, where `Collects`, `Buffers`, `mostHeld` or a table does not say. */
  heldNow?(flow: Flow): number;
}

/** A source, or an operator that opens all its plans by itself. */
export interface Producer<T> extends Op {
  /** Its elements. An array or a view is read by position. */
  generate(run: Run, drainedBy: DrainerName): Iterable<T>;
  count?(): number | undefined;
  /** Itself by position. No callback runs until an element is read. */
  view?(): View<T> | undefined;
  /** For one that reads its plans side by side: how the async loop is to combine them. */
  readonly combination?: Combination;
}

/** Plans are merged in an `order`, or else zipped: to the shortest, or with `padding` to the longest. */
export interface Combination {
  readonly order?: KeyOrder;
  readonly padding?: { readonly filler: unknown };
}

/** What the rules may ask of a stage or a terminal about its input. */
export interface Consumer<In> extends Op {
  /**
   * How much of its input it needs to give `need` elements. On both sides n stands for the
   * first n, -n for the last n, and an infinity for all.
   */
  demand?(need: number): number;
  /** The most elements that it would hold in one array. One that holds them all states `Collects` instead. */
  mostHeld?(inputCount: number): number;
  /** For a trace: it holds only this many of the latest elements. */
  readonly keepsLatest?: number;
  /** Itself, on a plan that gives its input backwards. */
  withReversedInput?(call: Call, reversed: Plan<In>): AnyNode;
}

/** Keeping or dropping the first n elements, or for -n the last n. */
export type Cut = readonly [does: 'keep' | 'drop', count: number];

/** An operator between two others. */
export interface Stage<In, Out, Table = unknown> extends Consumer<In> {
  /** Its definition, which `unoptimized()` runs. Only a stage that a rule makes may go without. */
  generate?(input: Iterable<In>, run: Run, drainedBy: DrainerName): Iterable<Out>;
  /** The same work as steps, linked in front of `next`. */
  start(next: Sink<Out>, run: StepRun, table: Table, drainedBy?: DrainerName): Sink<In>;
  /** A plan to run before `start`, whose result is its `table`. */
  table?(): ResultPlan<Table>;
  /** How many elements come out for so many in, which may be 0 or Infinity. */
  count?(inputCount: number): number | undefined;
  /** For a stage that does nothing else. */
  readonly cut?: Cut;
  /** Itself by position. No callback runs until an element is read. */
  view?(input: View<In>): View<Out> | undefined;
}

/** A result that needs no run. */
export interface Immediate<Result> extends Op {
  result(): Result;
}

/** Turns elements into a result, which it gives once its steps have seen them. */
export interface TerminalOp<In, Result> extends Consumer<In>, Immediate<Result> {
  start(): Sink<In>;
  /** Its result from a count alone. */
  fromCount?(count: number): Result;
  /** Its result from an input that is read by position. */
  fromView?(input: View<In>): Result;
}
