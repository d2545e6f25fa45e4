import type { LoopCompiler, Pusher } from '../engine/compiler-seam';
import { pump, pumpView, Pushable } from '../plan/pump';
import type { Sink } from '../plan/step';
import { View } from '../plan/view';
import { isIndexable } from '../values/kinds';
import { NOTHING } from '../values/nothing';
import { type CompiledLoop, loopText } from './loop-text';
import { type Shape, Shapes } from './shapes';
import type { AnyStep } from './step-text';

export interface Thresholds {
  /** A run that reads fewer elements does not repay the look-up. */
  readonly minLength: number;
  /** Elements that runs of one kind must read between them. Compiling and warming up cost about as much. */
  readonly minRead: number;
}

function lengthOf(elements: Iterable<unknown>): number | undefined {
  if (isIndexable(elements) || elements instanceof View) return elements.length;
  return elements instanceof Set || elements instanceof Map ? elements.size : undefined;
}

/** One step with no callback has nothing to inline, and may have a better loop of its own. */
function isBare(head: Sink<unknown>): boolean {
  return head.next === undefined && (head as AnyStep).callback === undefined;
}

function runLoop<T>(loop: CompiledLoop, elements: Iterable<T>, head: Sink<T>): boolean {
  if (isIndexable(elements)) return loop.pushAll(head, elements as ArrayLike<T>);
  if (!(elements instanceof View)) return loop.pushEach(head, elements);
  return typeof elements.base === 'function' ? loop.pushComputed(head, elements) : loop.pushPositions(head, elements);
}

/** Gives each kind of run that has done enough work a loop of its own. */
export class Compiler implements LoopCompiler {
  readonly shapes = new Shapes();
  /** How many loops it has made. */
  compiled = 0;
  /** The host forbids making code from text, and is not asked again. */
  refused = false;

  constructor(readonly thresholds: Thresholds = { minLength: 32, minRead: 200_000 }) {}

  pump<T>(elements: Iterable<T>, head: Sink<T>, mayStop: boolean): boolean {
    const isShort = Array.isArray(elements) && elements.length < this.shortest(mayStop);
    return isShort ? head.pushAll(elements) : this.pumpLong(elements, head, mayStop);
  }

  pusher<T>(elements: Iterable<T>, head: Sink<T>, outlet: { readonly isFull: boolean }): Pusher<T> | undefined {
    return this.mayRepay(lengthOf(elements), head) ? new WarmingPusher(this, head, outlet) : undefined;
  }

  describe(length: number | undefined, head: Sink<unknown>): string {
    const shape = this.mayRepay(length, head) ? this.shapes.find(head) : undefined;
    if (shape === undefined) return 'the fused loop';
    return shape.loop ? 'a compiled loop' : 'the fused loop, until it is hot enough to compile';
  }

  /** Counts `length` more elements for a shape, and returns its loop if it is hot. */
  loopFor(shape: Shape | undefined, head: Sink<unknown>, length: number): CompiledLoop | undefined {
    if (shape === undefined || shape.loop !== undefined) return shape?.loop;
    shape.read += length;
    if (shape.read >= this.thresholds.minRead && !this.refused) shape.loop = this.compile(head);
    return shape.loop;
  }

  private pumpLong<T>(elements: Iterable<T>, head: Sink<T>, mayStop: boolean): boolean {
    const length = lengthOf(elements);
    if (elements instanceof Pushable || !this.mayRepay(length, head, mayStop)) return pump(elements, head);
    if (length !== undefined && !mayStop) {
      const loop = this.loopFor(this.shapes.find(head), head, length);
      return loop ? runLoop(loop, elements, head) : pump(elements, head);
    }
    if (isIndexable(elements)) return this.pumpUntilStopped(new View(elements.length, elements as ArrayLike<T>), head);
    if (elements instanceof View) return this.pumpUntilStopped(elements as View<T>, head);
    const warming = new Warming(this, head);
    for (const element of elements) if (!warming.push(element)) return false;
    return true;
  }

  /** A run that may stop is likely to read only part of its source. */
  private shortest(mayStop: boolean): number {
    return this.thresholds.minLength * (mayStop ? 4 : 1);
  }

  private mayRepay(length: number | undefined, head: Sink<unknown>, mayStop: boolean = false): boolean {
    return (length === undefined || length >= this.shortest(mayStop)) && !this.refused && !isBare(head);
  }

  /** Most runs that may stop do so soon, so the look-up waits until this one has not. */
  private pumpUntilStopped<T>(view: View<T>, head: Sink<T>): boolean {
    const { minLength } = this.thresholds;
    if (!pumpView(view.part(0, minLength), head)) return false;
    const rest = view.part(minLength, view.length - minLength);
    const loop = this.loopFor(this.shapes.find(head), head, minLength);
    return loop ? runLoop(loop, rest, head) : pumpView(rest, new Warming(this, head));
  }

  private compile(head: Sink<unknown>): CompiledLoop | undefined {
    const text = loopText(head, this.compiled);
    try {
      const loop = (new Function('NOTHING', text) as (nothing: symbol) => CompiledLoop)(NOTHING);
      this.compiled++;
      return loop;
    } catch {
      this.refused = true;
      return undefined;
    }
  }
}

/** For a run of unknown length. It counts the elements, and moves to a compiled loop part-way if they are enough. */
class Warming<T> {
  protected loop: CompiledLoop | undefined = undefined;
  private shape: Shape | undefined = undefined;
  private uncounted = 0;

  constructor(
    private readonly compiler: Compiler,
    protected readonly head: Sink<T>,
  ) {}

  push(element: T): boolean {
    if (this.loop !== undefined) return this.loop.push(this.head, element);
    if (++this.uncounted >= this.compiler.thresholds.minLength) this.count();
    return this.head.push(element);
  }

  private count(): void {
    const { compiler, head } = this;
    this.shape ??= compiler.shapes.find(head);
    this.loop = compiler.loopFor(this.shape, head, this.uncounted);
    this.uncounted = 0;
  }
}

class WarmingPusher<T> extends Warming<T> implements Pusher<T> {
  constructor(
    compiler: Compiler,
    head: Sink<T>,
    private readonly outlet: { readonly isFull: boolean },
  ) {
    super(compiler, head);
  }

  seek(items: ArrayLike<T>, start: number): number | false {
    let position = start;
    while (this.loop === undefined && position < items.length && !this.outlet.isFull) {
      if (!this.push(items[position++])) return false;
    }
    return this.loop === undefined ? position : this.loop.seek(this.head, items, position);
  }
}
