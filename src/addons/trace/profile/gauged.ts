import type { Cursor } from '../../../async/loop/loop';
import { isObject, isThenable } from '../../../base/values/kinds';
import { nextOf } from '../../../plan/steps/iteration';
import type { Sink } from '../../../plan/steps/step';
import type { Gauge } from './probe';

// Each of these does what the thing that it wraps does, and tells a gauge.

export class GaugedIterator<T> implements Iterator<T> {
  private readonly read = (): IteratorResult<T> => nextOf('from', this.inner);

  constructor(
    private readonly inner: Iterator<T>,
    private readonly gauge: Gauge,
  ) {}

  next(): IteratorResult<T> {
    const result = this.gauge.work(this.read);
    if (result.done) this.gauge.closed();
    else this.gauge.gave();
    return result;
  }

  return(): IteratorResult<T> {
    this.gauge.closed();
    this.gauge.work(() => this.inner.return?.());
    return { done: true, value: undefined };
  }
}

export function gaugedCursor(cursor: Cursor, gauge: Gauge): Cursor {
  const read = (): ReturnType<Cursor['next']> => cursor.next();
  const answered = (): void => gauge.answered?.();
  const took = (result: IteratorResult<unknown>): IteratorResult<unknown> => {
    // It is for the loop to refuse a result that is no object.
    const isElement = isObject(result) && !result.done;
    if (isElement) gauge.gave();
    else gauge.closed();
    if (isElement && result.value instanceof Promise) {
      // The loop is about to await this element, which is a wait for its source.
      gauge.awaited?.();
      result.value.then(answered, answered);
    } else {
      answered();
    }
    return result;
  };
  const failed = (error: unknown): never => {
    answered();
    throw error;
  };
  return {
    next() {
      gauge.asked?.();
      try {
        const result = gauge.work(read);
        if (!isThenable(result)) return took(result);
        gauge.awaited?.();
        return Promise.resolve(result).then(took, failed);
      } catch (error) {
        return failed(error);
      }
    },
    return() {
      gauge.closed();
      return cursor.return?.();
    },
    interrupt: () => cursor.interrupt?.(),
  };
}

/** Has the steps from `head` to before `end` tell how many elements they held back. */
export function gaugeRests(head: Sink<unknown>, end: Sink<unknown> | undefined, gauge: Gauge): void {
  for (let step: Sink<unknown> | undefined = head; step && step !== end; step = step.next) {
    const rest = step.rest?.bind(step);
    if (!rest) continue;
    step.rest = () => {
      const elements = gauge.work(rest);
      const { length } = elements as { readonly length?: number };
      if (length !== undefined) gauge.released?.(length);
      return elements;
    };
  }
}

/** For the async loop, which calls each step by itself. */
export function gaugeSteps(head: Sink<unknown>, gauge: Gauge): Sink<unknown> {
  for (let step: Sink<unknown> | undefined = head; step; step = step.next) {
    const ask = step.ask.bind(step);
    const accept = step.accept.bind(step);
    step.ask = (element) => gauge.work(() => ask(element));
    step.accept = (element, answer) => gauge.work(() => accept(element, answer));
  }
  gaugeRests(head, undefined, gauge);
  return head;
}
