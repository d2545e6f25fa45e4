import type { AnyFunction } from '../../plan/callbacks';
import type { Sink } from '../../plan/steps/step';
import type { CompiledLoop } from './loop-text';
import { type AnyStep, columnSelectors } from './step-text';

/** V8 stops inlining well before this. */
const MAX_STEPS = 32;
const MAX_SHAPES = 512;

/** What is known of the runs that have the same steps and callbacks. It holds none of the user's closures or data. */
export class Shape {
  /** Elements that the fused loop has read for it. */
  read = 0;
  loop: CompiledLoop | undefined = undefined;
  isKnown = false;
  /** The shapes that go on from this one. The latest is most often wanted again, and needs no hashing. */
  private readonly longer = new Map<unknown, Shape>();
  private latestMark: unknown = undefined;
  private latest: Shape = this;

  followedBy(mark: unknown): Shape {
    if (mark === this.latestMark) return this.latest;
    let shape = this.longer.get(mark);
    if (shape === undefined) this.longer.set(mark, (shape = new Shape()));
    this.latestMark = mark;
    this.latest = shape;
    return shape;
  }
}

/**
 * Tells runs apart by all that decides a loop's text, and by their callbacks' source, so that each set of callbacks
 * is inlined in a loop of its own.
 */
export class Shapes {
  size = 0;
  private root = new Shape();

  /** Gives nothing for steps that are too many to compile. */
  find(head: Sink<unknown>): Shape | undefined {
    let shape = this.root;
    let steps = 0;
    for (let step = head as AnyStep | undefined; step !== undefined; step = step.next as AnyStep | undefined) {
      const { callback } = step;
      const selectors = columnSelectors(step);
      shape = shape.followedBy(step.constructor);
      if (callback !== undefined) shape = shape.followedBy(textOf(callback));
      if (callback !== undefined && step.indexed) shape = shape.followedBy(true);
      if (selectors !== undefined) shape = selectors.reduce(followedBySelector, shape);
      if (++steps > MAX_STEPS) break;
    }
    if (!shape.isKnown) {
      if (this.size === MAX_SHAPES) return this.startAgain(head);
      this.size++;
      shape.isKnown = true;
    }
    return steps > MAX_STEPS ? undefined : shape;
  }

  /** The hot ones come back soon, and the rest were not worth their room. */
  private startAgain(head: Sink<unknown>): Shape | undefined {
    this.size = 0;
    this.root = new Shape();
    return this.find(head);
  }
}

function textOf(callback: AnyFunction): string {
  return Function.prototype.toString.call(callback);
}

function followedBySelector(shape: Shape, callback: AnyFunction | undefined): Shape {
  return shape.followedBy(false).followedBy(callback === undefined ? null : textOf(callback));
}
