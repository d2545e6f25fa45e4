import type { Sink } from '../plan/step';
import type { View } from '../plan/view';

// A loop's text is these frames around what its steps offer. No element, argument or callback source gets into it.

/** The fused loop's methods, unrolled for one chain of steps. Each returns whether more is wanted. */
export interface CompiledLoop {
  push<T>(head: Sink<T>, element: T): boolean;
  pushAll<T>(head: Sink<T>, items: ArrayLike<T>): boolean;
  pushEach<T>(head: Sink<T>, elements: Iterable<T>): boolean;
  /** For steps that end in an outlet. See `Pusher`. */
  seek<T>(head: Sink<T>, items: ArrayLike<T>, start: number): number | false;
  /** For a view of an array. */
  pushPositions<T>(head: Sink<T>, view: View<T>): boolean;
  /** For a view that computes its elements. */
  pushComputed<T>(head: Sink<T>, view: View<T>): boolean;
}

function stepsFrom(head: Sink<unknown>): Sink<unknown>[] {
  const steps = [];
  for (let step: Sink<unknown> | undefined = head; step; step = step.next) steps.push(step);
  return steps;
}

function otherCallbacksOf(step: Sink<unknown>, n: number): string[] {
  return step.otherCallbacks?.map((_, i) => `callback${n}_${i}`) ?? [];
}

function declaration(step: Sink<unknown>, n: number): string {
  const others = otherCallbacksOf(step, n).map((name, i) => `, ${name} = step${n}.otherCallbacks[${i}]`);
  return `const step${n} = ${n === 0 ? 'head' : `step${n - 1}.next`}, callback${n} = step${n}.callback${others.join('')};`;
}

function around(next: string, step: Sink<unknown>, n: number, advance?: string): string {
  const answer = step.askText(`step${n}`, `callback${n}`);
  return step.inline({ step: `step${n}`, answer, otherCallbacks: otherCallbacksOf(step, n), advance, next });
}

/**
 * The body of a function of NOTHING that returns a `CompiledLoop`.
 * `serial` keeps the engine from sharing what it learns between loops that read the same.
 */
export function loopText(head: Sink<unknown>, serial: number): string {
  const steps = stepsFrom(head);
  const setUp = steps.map(declaration).join('\n');
  const later = steps.slice(1).reduceRight((next, step, n) => around(next, step, n + 1), '');
  const work = around(later, head, 0);
  const arrayWork = around(later, head, 0, 'if (++i >= items.length) return true; element = items[i];');
  const method = (signature: string, loop: string, result: string = 'true'): string =>
    `${signature} { ${setUp} ${loop} return ${result}; },`;
  const overView = (read: string): string => `const { base, length, stride } = view;
    for (let i = 0, at = view.start; i < length; i++, at += stride) { ${read} ${work} }`;
  return `'use strict'; // lazinq loop ${serial}
    return {
      ${method('push(head, element)', `{ ${work} }`)}
      ${method('pushAll(head, items)', `for (let i = 0; i < items.length; i++) { let element = items[i]; ${arrayWork} }`)}
      ${method('pushEach(head, elements)', `for (let element of elements) { ${work} }`)}
      ${method('seek(head, items, i)', `while (i < items.length && !step${steps.length - 1}.isFull) { let element = items[i++]; ${work} }`, 'i')}
      ${method('pushPositions(head, view)', overView('if (at >= base.length) continue; let element = base[at];'))}
      ${method('pushComputed(head, view)', overView("let element = base(at); if (typeof element === 'symbol' && element === NOTHING) continue;"))}
    };`;
}
