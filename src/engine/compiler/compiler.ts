import { isIndexable } from '../../base/values/kinds';
import { NOTHING } from '../../base/values/nothing';
import type { AnyNode } from '../../plan/node';
import { type Pump, pumpFor, pumpView, Pushable } from '../../plan/steps/pump';
import type { RowLoop } from '../../plan/steps/ready-rows';
import type { Sink } from '../../plan/steps/step';
import { View } from '../../plan/view';
import type { LoopCompiler, Pusher } from '../compiler-seam';
import { lastLoopOf } from './last-loop';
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

function compiledPump(loop: CompiledLoop, elements: Iterable<unknown>): Pump {
  if (isIndexable(elements)) return loop.pushAll as unknown as Pump;
  if (!(elements instanceof View)) return loop.pushEach;
  if (typeof elements.base === 'function') return loop.pushComputed as Pump;
  return (elements.base.length < 2 ** 30 ? loop.pushPositions : pumpView) as Pump;
}

/** Gives each kind of run that has done enough work a loop of its own. */
export class Compiler implements LoopCompiler {
  readonly shapes = new Shapes();
  /** How many loops it has made. */
  compiled = 0;
  /** The host forbids making code from text, and is not asked again. */
  refused = false;

  constructor(readonly thresholds: Thresholds = { minLength: 32, minRead: 200_000 }) {}

  pumpFor(elements: Iterable<unknown>, head: Sink<unknown>, mayStop: boolean): Pump {
    const length = lengthOf(elements);
    if (elements instanceof Pushable || !this.mayRepay(length, head, mayStop)) return pumpFor(elements, head);
    if (length === undefined || mayStop) {
      return isIndexable(elements) || elements instanceof View ? this.pumpUntilStopped : this.pumpWarming;
    }
    const loop = this.loopFor(this.shapes.find(head), head, length);
    return loop ? compiledPump(loop, elements) : pumpFor(elements, head);
  }

  pusher<T>(elements: Iterable<T>, head: Sink<T>, outlet: { readonly isFull: boolean }): Pusher<T> | undefined {
    return this.mayRepay(lengthOf(elements), head) ? new WarmingPusher(this, head, outlet) : undefined;
  }

  rowLoopFor(head: Sink<unknown>, rows: number): RowLoop | undefined {
    return this.refused ? undefined : this.loopFor(this.shapes.find(head), head, rows)?.takeRows;
  }

  describe(plan: AnyNode): string | undefined {
    const loop = lastLoopOf(plan);
    if (loop === undefined) return 'the fused loop, or a compiled one once it is hot';
    const { head, length } = loop;
    const shape = !head.done && this.mayRepay(length, head) ? this.shapes.find(head) : undefined;
    return shape && (shape.loop ? 'a compiled loop' : 'the fused loop, until it is hot enough to compile');
  }

  /** Counts `length` more elements for a shape, and returns its loop if it is hot. */
  loopFor(shape: Shape | undefined, head: Sink<unknown>, length: number): CompiledLoop | undefined {
    if (shape === undefined || shape.loop !== undefined) return shape?.loop;
    shape.read += length;
    if (shape.read >= this.thresholds.minRead && !this.refused) shape.loop = this.compile(head);
    return shape.loop;
  }

  private readonly pumpWarming: Pump = (elements, head) => {
    const warming = new Warming(this, head);
    for (const element of elements) {
      const loop = warming.loopForNext();
      if (!(loop === undefined ? head.push(element) : loop.push(element, head))) return false;
    }
    return true;
  };

  /** A run that may stop is likely to read only part of its source. */
  private shortest(mayStop: boolean): number {
    return this.thresholds.minLength * (mayStop ? 4 : 1);
  }

  private mayRepay(length: number | undefined, head: Sink<unknown>, mayStop: boolean = false): boolean {
    return (length === undefined || length >= this.shortest(mayStop)) && !this.refused && !isBare(head);
  }

  /** Most runs that may stop do so soon, so the look-up waits until this one has not. */
  private readonly pumpUntilStopped: Pump = <T>(elements: Iterable<T>, head: Sink<T>) => {
    const view = elements instanceof View ? (elements as View<T>) : new View((elements as T[]).length, elements as T[]);
    const { minLength } = this.thresholds;
    if (!pumpView(view.part(0, minLength), head)) return false;
    const rest = view.part(minLength, view.length - minLength);
    const loop = this.loopFor(this.shapes.find(head), head, minLength);
    return loop ? compiledPump(loop, rest).call(head, rest, head) : pumpView(rest, new Warming(this, head));
  };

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
    const loop = this.loopForNext();
    return loop === undefined ? this.head.push(element) : loop.push(element, this.head);
  }

  /** Counts one more element, and gives the compiled loop if there is one by now. */
  loopForNext(): CompiledLoop | undefined {
    if (this.loop === undefined && ++this.uncounted >= this.compiler.thresholds.minLength) this.count();
    return this.loop;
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
    return this.loop === undefined ? position : this.loop.seek(items, this.head, position);
  }
}
