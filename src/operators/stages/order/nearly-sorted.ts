import { popLeast, siftUp } from '../../../base/collections/heap';
import { finitePointOf, isBefore, plus, type Point, toNumber } from '../../../base/values/distance';
import { isMissing } from '../../../base/values/kinds';
import { checkRoom } from '../../../base/values/limits';
import { Fact } from '../../../plan/fact';
import { ExpandingStep } from '../../../plan/steps/common-steps';
import { NO_NEXT, type Sink } from '../../../plan/steps/step';
import { SelectStep } from '../project/select';
import { notSorted } from './key-check';
import { Within, WithinStep } from './within';

interface Entry<T> {
  readonly element: T;
  readonly key: unknown;
  /** It rises along the order, whichever the direction. */
  readonly point: Point;
  readonly arrival: number;
}

const BY_POINT = {
  compare: (a: Entry<unknown>, b: Entry<unknown>): number =>
    Number(isBefore(b.point, a.point)) - Number(isBefore(a.point, b.point)) || a.arrival - b.arrival,
};

const keyOfEntry = (entry: Entry<unknown>): unknown => entry.key;

/** An `assumeSorted` with a slack. It puts the elements in order first, and holds only those within the slack. */
export class NearlySorted<T> extends Within<T> {
  override *generate(input: Iterable<T>): Generator<T> {
    for (const { element } of this.inRange(this.sorted(input), keyOfEntry)) yield element;
  }

  private *sorted(input: Iterable<T>): Generator<Entry<T>> {
    const step = new SortingStep(NO_NEXT, this);
    for (const element of input) yield* step.accept(element, step.ask(element));
    yield* step.rest();
  }

  override get facts(): Fact {
    return super.facts | Fact.Buffers | Fact.Expands;
  }

  override view(): undefined {}

  override start(next: Sink<T>): Sink<T> {
    const unwrapping = new SelectStep(next, (entry: Entry<T>) => entry.element);
    return new SortingStep(new WithinStep(unwrapping, this as Within<unknown>, keyOfEntry), this);
  }

  override isBeforeStart(_prepared: unknown, key: unknown): boolean {
    return this.isBeyondBound(key, -1);
  }

  override isPastEnd(_prepared: unknown, key: unknown): boolean {
    return this.isBeyondBound(key, 1);
  }

  pointOf(key: unknown): Point {
    const point = isMissing(key) ? -Infinity : finitePointOf(this.calls[0].name, key, 'the key selector');
    return this.stated.order.descending ? -point : point;
  }

  /** Whether it is more than the slack behind the other. */
  isTooLate(point: Point, greatest: Point): boolean {
    return isBefore(plus(point, this.stated.slack as Point), greatest);
  }

  /** Whether a key is more than the slack past a bound at the start, which is side -1, or at the end. */
  private isBeyondBound(key: unknown, side: number): boolean {
    const point = this.pointOf(key);
    return this.ranges.some(({ given: { gt, gte, lt, lte } }) =>
      (side > 0 === this.stated.order.descending ? [gt, gte] : [lt, lte]).some((bound) => {
        if (bound === undefined || bound === Infinity || bound === -Infinity) return false;
        return side > 0 ? this.isTooLate(this.pointOf(bound), point) : this.isTooLate(point, this.pointOf(bound));
      }),
    );
  }
}

class SortingStep<T> extends ExpandingStep<T, Entry<T>, unknown> {
  private readonly heap: Entry<T>[] = [];
  private greatest: Entry<T> | undefined = undefined;
  private arrived = 0;

  constructor(
    next: Sink<Entry<T>>,
    private readonly op: NearlySorted<T>,
  ) {
    super(next, op.stated.keyOf);
  }

  accept(element: T, key: unknown): Entry<T>[] {
    const { op, heap } = this;
    const entry = { element, key, point: op.pointOf(key), arrival: this.arrived++ };
    let greatest = this.greatest ?? entry;
    if (op.isTooLate(entry.point, greatest.point)) {
      const needed = toNumber(plus(greatest.point, -entry.point));
      throw notSorted(key, greatest.key, `, which needs a slack of ${needed},`);
    }
    this.greatest = greatest = isBefore(entry.point, greatest.point) ? greatest : entry;
    checkRoom(op.calls[0].name, heap.length);
    siftUp(heap, BY_POINT, entry);
    return this.takeUpTo(plus(greatest.point, -(op.stated.slack as Point)));
  }

  override rest(): Entry<T>[] {
    return this.takeUpTo(Infinity);
  }

  /** No element that may still come sorts before these. */
  private takeUpTo(point: Point): Entry<T>[] {
    const { heap } = this;
    const ready: Entry<T>[] = [];
    while (heap.length > 0 && !isBefore(point, heap[0].point)) ready.push(popLeast<Entry<T>>(heap, BY_POINT));
    return ready;
  }
}
