import { isObject } from '../../../base/values/kinds';
import { READ_FROM_END } from '../../../optimizer/scan-from-end';
import type { AnyNode, Plan } from '../../../plan/node';
import type { Probe, Watch } from '../observed/probe';
import type { Meter } from './meter';
import { chainShapeOf } from './shape';

/** A reading of fewer rows is about as cheap as a look-up. */
const SHORTEST_SCAN = 16;
/** So many readings of one group are a few totals of it, and not one for each row. */
const FEW_SCANS = 8;
const MAX_SHAPES = 100;

/** The long readings of one source. */
interface Scans {
  count: number;
  rows: number;
  /** It is an async source that is opened anew for each, as a paged API is. */
  readonly isFetched: boolean;
}

/** The totals of the queries of one shape that one stage ran. */
export class NestedTally {
  runs = 0;
  rowsRead = 0;
  /** The rows that the stage took from queries that its callback returned. */
  rowsReturned = 0;
  /** The rows that were read from a source after its first few long readings. */
  rowsReadAgain = 0;
  /** Those of the source that most rows were read from. */
  heaviest: Scans = { count: 0, rows: 0, isFetched: false };
  private readonly scans = new WeakMap<object, Scans>();

  constructor(
    readonly label: string,
    /** The name of its last call. */
    readonly ending: string,
  ) {}

  scanned(source: object, rows: number, isFetched: boolean): void {
    const scans = this.scans.get(source) ?? { count: 0, rows: 0, isFetched };
    this.scans.set(source, scans);
    scans.count++;
    scans.rows += rows;
    if (scans.count > FEW_SCANS) this.rowsReadAgain += rows;
    if (scans.rows > this.heaviest.rows) this.heaviest = scans;
  }
}

/** Counts a run of `plan` under a stage. */
function tallyRun({ nested }: Meter, plan: AnyNode): NestedTally {
  const shape = chainShapeOf(plan);
  const label = nested.has(shape) || nested.size < MAX_SHAPES ? shape : 'other queries';
  const tally = nested.get(label) ?? new NestedTally(label, plan.call.name);
  nested.set(label, tally);
  tally.runs++;
  return tally;
}

function isOrigin({ input, secondSources, call }: Plan): boolean {
  return input === undefined && (secondSources === undefined || call.name === 'memoize');
}

/** What a source reads, unless it goes straight to the rows that are wanted. */
function scannedBy({ call, op }: Plan): object | undefined {
  if (op.replaces && op.note !== READ_FROM_END) return undefined;
  while (call.input && call.name !== 'memoize') call = call.input.call;
  const [source] = call.args;
  return isObject(source) || typeof source === 'function' ? source : undefined;
}

class NestedGauge implements Watch {
  private rows = 0;

  constructor(
    private readonly tally: NestedTally,
    private readonly origin: Plan | undefined,
    private readonly isReturned: boolean,
  ) {}

  gave(): void {
    this.rows++;
    if (this.origin) this.tally.rowsRead++;
    if (this.isReturned) this.tally.rowsReturned++;
  }

  closed(): void {
    const { origin, rows } = this;
    const source = origin && scannedBy(origin);
    const { isAsync, requests } = origin?.call.context ?? {};
    const isFetched = requests !== undefined || (typeof source === 'function' && isAsync === true);
    if (source && (rows >= SHORTEST_SCAN || isFetched)) this.tally.scanned(source, rows, isFetched);
    this.rows = 0;
  }
}

/** Counts the rows that a nested query reads. Its time is that of the stage which runs it. */
export class NestedProbe implements Probe {
  readonly drainsBySteps = true;
  private readonly tally: NestedTally;

  constructor(
    private readonly meter: Meter,
    private readonly plan: AnyNode,
    readonly optimize: Probe['optimize'],
    /** A callback returned the query, for its stage to read. */
    private readonly isReturned: boolean = false,
  ) {
    this.tally = tallyRun(meter, plan);
  }

  returned(plan: Plan): Probe {
    return new NestedProbe(this.meter, plan, this.optimize, true);
  }

  watch(node: Plan): Watch | undefined {
    const { call } = this.plan;
    const origin = isOrigin(node) ? node : undefined;
    // A query on the direct path makes its calls anew for each plan.
    const isReturned = this.isReturned && (node.call.origin ?? node.call) === (call.origin ?? call);
    return origin || isReturned ? new NestedGauge(this.tally, origin, isReturned) : undefined;
  }
}
