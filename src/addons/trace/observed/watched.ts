// Each of these does what the thing that it wraps does, and tells a watch.

import { ignore } from '../../../async/loop/scope';
import { isObject, isThenable } from '../../../base/values/kinds';
import { type AnyNode, PlanNode, type StageNode, type TerminalNode } from '../../../plan/node';
import type { Cursor } from '../../../plan/steps/cursor';
import { iterableOf } from '../../../plan/steps/iteration';
import type { Sink } from '../../../plan/steps/step';
import { type Watch, workOf } from './probe';

function asWorkOf<T>(watch: Watch, elements: Iterable<T>): Iterable<T> {
  const iterator = workOf(watch, () => elements[Symbol.iterator]());
  const read = (): IteratorResult<T> => iterator.next();
  return iterableOf(() => ({
    next: () => workOf(watch, read),
    return: () => workOf(watch, () => iterator.return?.()) ?? { done: true, value: undefined },
  }));
}

export function* watchedElements<T>(elements: Iterable<T>, watch: Watch): Generator<T> {
  try {
    watch.asked?.();
    for (const element of watch.work ? asWorkOf(watch, elements) : elements) {
      watch.gave(element);
      yield element;
      watch.asked?.();
    }
    watch.ended?.();
  } finally {
    watch.closed();
  }
}

function report(watch: Watch, result: IteratorResult<unknown>): void {
  if (result.done) {
    watch.ended?.();
    watch.closed();
  } else {
    watch.gave(result.value);
  }
  const answered = (): void => watch.answered?.();
  if (result.done || !(result.value instanceof Promise)) return answered();
  // The loop is about to await this element, which is a wait for its source.
  watch.awaited?.();
  result.value.then(answered, answered);
}

export function watchedCursor(cursor: Cursor, watch: Watch): Cursor {
  const read = (): ReturnType<Cursor['next']> => cursor.next();
  const close = (): unknown => {
    watch.closed();
    return cursor.return?.();
  };
  return {
    async next() {
      let sourceFailed = false;
      try {
        watch.asked?.();
        sourceFailed = true;
        const answer = workOf(watch, read);
        if (isThenable(answer)) watch.awaited?.();
        const result = await answer;
        sourceFailed = false;
        // It is for the loop to refuse a result that is no object.
        if (isObject(result)) report(watch, result);
        return result;
      } catch (error) {
        // The loop takes any error here for the source's own, and would leave it open when a watch stops the run.
        if (sourceFailed) watch.failed?.();
        else await Promise.resolve().then(close).catch(ignore);
        throw error;
      }
    },
    return: close,
    interrupt: () => cursor.interrupt?.(),
  };
}

/** Has the steps from `head` to before `end` tell how many elements they held back. */
export function watchRests(head: Sink<unknown>, end: Sink<unknown> | undefined, watch: Watch): void {
  for (let step: Sink<unknown> | undefined = head; step && step !== end; step = step.next) {
    const rest = step.rest?.bind(step);
    if (!rest) continue;
    step.rest = () => {
      const elements = workOf(watch, rest);
      const { length } = elements as { readonly length?: number };
      if (length !== undefined) watch.released?.(length);
      return elements;
    };
  }
}

function watchSteps(head: Sink<unknown>, watch: Watch): Sink<unknown> {
  for (let step: Sink<unknown> | undefined = head; step; step = step.next) {
    const ask = step.ask.bind(step);
    const accept = step.accept.bind(step);
    step.ask = (element) => workOf(watch, () => ask(element));
    step.accept = (element, answer) => workOf(watch, () => accept(element, answer));
  }
  watchRests(head, undefined, watch);
  return head;
}

/** The same stage or terminal for the async loop, which calls each step by itself. */
export function withWatchedSteps<Node extends AnyNode>(node: Node, watch: Watch | undefined): Node {
  if (!watch?.work || node.input === undefined) return node;
  const { op } = node as StageNode;
  const watched = Object.assign(Object.create(op) as typeof op, {
    start: (...args: Parameters<typeof op.start>) => watchSteps(op.start(...args), watch),
    result: () => workOf(watch, () => (node as TerminalNode).op.result()),
  });
  return new PlanNode(node.call, node.input, watched, node.secondSources, node.facts, op.kind) as AnyNode as Node;
}
