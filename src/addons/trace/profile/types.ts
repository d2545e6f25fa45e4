/** The queries of one shape that a stage's callbacks ran or returned. */
export interface NestedQuery {
  /** Its calls, with `…` for each argument that is no function. */
  readonly label: string;
  /** How many times such a query ran. */
  readonly runs: number;
  /** How many rows all those runs read from their sources. */
  readonly rowsRead: number;
}

/** One call of the query, with its totals over all runs. */
export interface ProfileStage {
  /** The method's name. A loop is `'for...of'` or `'for await'`, and other code in `run` is `'run'`. */
  readonly name: string;
  /** The call with its arguments. */
  readonly label: string;
  /** The stage that it was called on, as an index into `stages`. A source has none. */
  readonly input: number | undefined;
  /** 0 on the main chain, and one more inside each second source. */
  readonly level: number;
  /** What the optimizer changed about it. */
  readonly notes: readonly string[];
  /** The rows that it took from other stages. Those that a join or a `whereIn` looks up count as held. */
  readonly rowsIn: number;
  /** The rows that it gave to other stages. */
  readonly rowsOut: number;
  /** How often its callbacks were called. Those inside an aggregator or a column are not counted. */
  readonly calls: number;
  /** The most rows, or keys, that it held at one time. */
  readonly mostHeld: number;
  /** For a source that takes requests: how many it was sent, and how many rows they gave. */
  readonly requests: number;
  readonly rowsFetched: number;
  /** Its own time at work: in its callbacks and the queries that they ran, and not in the stages before it. */
  readonly workingMs: number;
  /** Its own time spent waiting for a source or a callback's promise. Waits that overlap count once. */
  readonly waitingMs: number;
  /** Its working and waiting time as a part of that of all stages, from 0 to 1. */
  readonly share: number;
  /** The queries that it ran, with the one that read most first. */
  readonly nested: readonly NestedQuery[];
}

/** The mistakes that a profile can find. */
export type AdviceKind = 'search-per-row' | 'repeated-run' | 'lost-shortcut' | 'serial-awaits' | 'total-per-row';

/** A mistake that cost something in this run. */
export interface Advice {
  readonly kind: AdviceKind;
  /** Where it is, as an index into `stages`. */
  readonly stage: number;
  /** What happened, with its numbers. */
  readonly problem: string;
  /** What to write instead. */
  readonly fix: string;
}

/** Where the rows and the time of a profiled run went. */
export interface Profile<R> {
  /** What `run` returned. */
  readonly result: R;
  /** Each stage comes after those that it reads. */
  readonly stages: readonly ProfileStage[];
  /** Empty for a sound query. */
  readonly advice: readonly Advice[];
  /** The stages and the advice, for a terminal of 100 columns. */
  readonly text: string;
}
