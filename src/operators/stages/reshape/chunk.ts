import { append, checkRoom } from '../../../base/values/limits';
import { NOTHING, type Nothing } from '../../../base/values/nothing';
import type { Call } from '../../../plan/call';
import { Fact } from '../../../plan/fact';
import { type Plan, stage } from '../../../plan/node';
import type { Stage } from '../../../plan/operator';
import { type Sink, Step } from '../../../plan/steps/step';
import { View } from '../../../plan/view';
import { sizeArg } from '../../arguments/numbers';

class Chunk<T> implements Stage<T, T[]> {
  constructor(private readonly size: number) {}

  *generate(input: Iterable<T>): Generator<T[]> {
    let batch: T[] = [];
    for (const element of input) {
      append('chunk', batch, element);
      if (batch.length < this.size) continue;
      yield batch;
      batch = [];
    }
    if (batch.length > 0) yield batch;
  }

  readonly facts = Fact.Buffers;

  mostHeld(inputCount: number): number {
    return Math.min(inputCount, this.size);
  }

  count(inputCount: number): number {
    return Math.ceil(inputCount / this.size);
  }

  view(input: View<T>): View<T[]> {
    return new View<T[]>(this.count(input.length), (index) => {
      const start = index * this.size;
      const length = Math.min(this.size, input.length - start);
      checkRoom('chunk', length - 1);
      const batch = Array.from(input.part(start, length));
      return batch.length > 0 ? batch : NOTHING;
    });
  }

  start(next: Sink<T[]>): Sink<T> {
    return new ChunkStep(next, this.size);
  }
}

class ChunkStep<T> extends Step<T, T[]> {
  private batch: T[] = [];

  constructor(
    next: Sink<T[]>,
    private readonly size: number,
  ) {
    super(next);
  }

  accept(element: T): T[] | Nothing {
    const { batch } = this;
    append('chunk', batch, element);
    if (batch.length < this.size) return NOTHING;
    this.batch = [];
    return batch;
  }

  override rest(): T[][] {
    return this.batch.length > 0 ? [this.batch] : [];
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    return this.passOn(this.accept(element));
  }
}

export function chunk<T>(call: Call, input: Plan<T>, size: unknown): Plan<T[]> {
  return stage(call, input, new Chunk<T>(sizeArg(call, size, 'the size')));
}
