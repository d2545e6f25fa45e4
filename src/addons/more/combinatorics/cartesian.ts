import {
  type AsyncOperator,
  type AsyncSource,
  defineOperator,
  type Operator,
  operatorTools,
  type OperatorTools,
  type OtherSource,
  type Positions,
  type Waiting,
} from '../../../index';
import { product } from '../counts';
import type { AsyncSources, Sources } from '../types';

/** One wheel of an odometer. It reads its source once, and no further than it has turned. */
class Wheel {
  private readonly items: unknown[] = [];
  private position = 0;
  private hasEnded = false;

  constructor(
    private readonly source: OtherSource<unknown>,
    private readonly tools: OperatorTools,
  ) {}

  get current(): unknown {
    return this.items[this.position];
  }

  /** Returns whether there is an element to stand at. */
  *fill(): Waiting<boolean> {
    if (this.position === this.items.length && !this.hasEnded) {
      const next = yield* this.source.next();
      if (next.done) this.hasEnded = true;
      else this.tools.append(this.items, next.value);
    }
    return this.position < this.items.length;
  }

  /** Returns false when it has come round to its start. */
  *turn(): Waiting<boolean> {
    this.position++;
    if (yield* this.fill()) return true;
    this.position = 0;
    return false;
  }
}

function* advance(wheels: readonly Wheel[]): Waiting<boolean> {
  for (let i = wheels.length - 1; i >= 0; i--) if (yield* wheels[i].turn()) return true;
  return false;
}

function tupleAt(index: number, sides: readonly Positions<unknown>[]): unknown[] {
  const positions: number[] = [];
  let rest = index;
  for (let i = sides.length - 1; i >= 0; i--) {
    positions[i] = rest % sides[i].length;
    rest = (rest - positions[i]) / sides[i].length;
  }
  return sides.map((side, i) => side.at(positions[i]));
}

/**
 * Gives a tuple for each way to take one element from the query and one from each of `others`, the last changing fastest.
 *
 * Cost: streams the query, and holds what it has read of `others`. Keeps count and positions.
 * @example
 * of(1, 2).pipe(cartesian(['a', 'b'])).toArray(); // => [[1, 'a'], [1, 'b'], [2, 'a'], [2, 'b']]
 */
export function cartesian<T, U extends unknown[]>(...others: Sources<U>): Operator<T, [T, ...U]>;
export function cartesian<T, U extends unknown[]>(...others: AsyncSources<U>): AsyncOperator<T, [T, ...U]>;
export function cartesian(...others: unknown[]): unknown {
  const tools = operatorTools('cartesian');
  return defineOperator<unknown, unknown[], unknown, unknown>({
    name: 'cartesian',
    args: others,
    sources: others as AsyncSource<unknown>[],
    start(run, sources) {
      const wheels = sources.map((source) => new Wheel(source, tools));
      function* tuplesWith(element: unknown): Generator<unknown[]> {
        for (const wheel of wheels) if (!(yield* wheel.fill())) return run.stop();
        do {
          yield [element, ...wheels.map((wheel) => wheel.current)];
        } while (yield* advance(wheels));
      }
      return { accept: (element) => run.many(tuplesWith(element)) };
    },
    count: (inputCount, counts) => product([inputCount, ...counts]),
    at: (index, input, sources) => tupleAt(index, [input, ...sources]),
    rereads: true,
  });
}
