import { RingBuffer } from '../../base/collections/ring-buffer';
import { ours } from '../../base/values/blame';
import { type Fields, isMissing, type Maybe } from '../../base/values/kinds';
import { checkRoomForKey } from '../../base/values/limits';
import { mustBe } from '../../base/values/must-be';
import { awaitedArg } from '../../operators/arguments/callbacks';
import { refuseExtraArguments } from '../../operators/arguments/extra';
import { aggregatorArg } from '../../operators/arguments/reports';
import { type AnyAccumulator, type AnyAggregator, refusePromise, startChecked } from '../../operators/reports/checks';
import type { Accumulator, Aggregator } from '../../operators/reports/types';
import type { KeySelector } from '../../plan/callbacks';
import { labelled } from './labelled';
import { canSlide, type SlidingAccumulator, startSlidingChecked } from './sliding';
import type { Pivoted, PivotName } from './types';

const NAME_TYPES = ['number', 'bigint', 'boolean'];

/** The field for a selector's answer, or undefined for a gap. */
function fieldFor(name: unknown): string | undefined {
  if (typeof name === 'string') return name;
  if (isMissing(name)) return undefined;
  if (NAME_TYPES.includes(typeof name)) return String(name);
  refusePromise('pivot', name);
  const fix = 'Have the selector give its text, or use groupedBy().';
  throw ours(new TypeError(mustBe('pivot', "a column's name", 'a string, a number or a boolean', name, fix)));
}

/** `fromEntries` defines its fields, so `__proto__` is one like any other. */
function resultsOf(columns: Iterable<readonly [string, AnyAccumulator]>): Fields {
  return Object.fromEntries(Array.from(columns, ([field, column]) => [field, column.result()]));
}

class Pivot implements Accumulator<unknown, Fields> {
  protected readonly columns = new Map<string, AnyAccumulator>();

  constructor(protected readonly aggregator: AnyAggregator) {}

  add(name: unknown, element: unknown): void {
    const field = fieldFor(name);
    if (field === undefined) return;
    const { select } = this.aggregator;
    this.column(field).add(select === undefined ? element : select(element), element);
  }

  result(): Fields {
    return resultsOf(this.columns);
  }

  protected startColumn(): AnyAccumulator {
    return this.aggregator.start();
  }

  protected column(field: string): AnyAccumulator {
    let column = this.columns.get(field);
    if (column === undefined) {
      checkRoomForKey('pivot', this.columns.size);
      this.columns.set(field, (column = this.startColumn()));
    }
    return column;
  }
}

class MergingPivot extends Pivot {
  merge(later: MergingPivot): void {
    for (const [field, column] of later.columns) this.column(field).merge?.(column);
  }
}

class SlidingPivot extends Pivot implements SlidingAccumulator<Fields> {
  /** The field of each row, or undefined for a gap. */
  private readonly window = new RingBuffer<string | undefined>(Infinity);
  /** When the rows of each column came, so that the columns keep the order of their oldest rows. */
  private readonly arrivals = new Map<string, RingBuffer<number>>();
  private arrived = 0;

  override add(name: unknown, element: unknown): void {
    const field = fieldFor(name);
    super.add(field, element);
    this.window.push(field);
    if (field === undefined) return;
    if (!this.arrivals.has(field)) this.arrivals.set(field, new RingBuffer(Infinity));
    this.arrivalsOf(field).push(this.arrived++);
  }

  removeOldest(): void {
    const field = this.window.shift();
    if (field === undefined) return;
    const arrivals = this.arrivalsOf(field);
    arrivals.shift();
    if (arrivals.length > 0) return (this.column(field) as SlidingAccumulator).removeOldest();
    this.arrivals.delete(field);
    this.columns.delete(field);
  }

  override result(): Fields {
    const oldest = (field: string): number => this.arrivalsOf(field).at(0) as number;
    return resultsOf([...this.columns].sort(([a], [b]) => oldest(a) - oldest(b)));
  }

  protected override startColumn(): AnyAccumulator {
    return startSlidingChecked('pivot', super.startColumn());
  }

  private arrivalsOf(field: string): RingBuffer<number> {
    return this.arrivals.get(field) as RingBuffer<number>;
  }
}

class PivotThatCanSlide extends Pivot {
  startSliding(): SlidingAccumulator<Fields> {
    return new SlidingPivot(this.aggregator);
  }
}

/** A pivot can merge or slide if its columns can, which only an accumulator shows. */
function classFor(aggregator: AnyAggregator): typeof Pivot {
  const sample = startChecked('pivot', aggregator);
  if (sample.merge) return MergingPivot;
  return canSlide(sample) ? PivotThatCanSlide : Pivot;
}

/**
 * Gives a record from each column's name to the result for its elements, passing over those whose name is null or undefined.
 *
 * Cost: holds the state of the aggregator for each column.
 * @example
 * from([1, 2, 3]).summarize(pivot((n) => (n % 2 ? 'odd' : 'even'), sum())); // => { odd: 4, even: 2 }
 */
export function pivot<T, Name extends PivotName, R>(
  columnOf: KeySelector<T, Maybe<Name>>,
  aggregator: Aggregator<T, R>,
): Aggregator<T, Pivoted<Name, R>>;
export function pivot(columnOf: unknown, aggregator: unknown, ...extra: unknown[]): unknown {
  refuseExtraArguments('pivot', 'pivot(columnOf, aggregator)', extra);
  const select = awaitedArg('pivot', columnOf, 'the selector of the column');
  const checked = aggregatorArg('pivot', aggregator);
  let Class: typeof Pivot | undefined;
  const start = (): Pivot => new (Class ??= classFor(checked))(checked);
  return labelled('pivot', [columnOf, aggregator], { select, start });
}
