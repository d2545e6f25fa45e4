import type { RowLoop } from '../../plan/steps/ready-rows';
import type { Sink } from '../../plan/steps/step';
import type { View } from '../../plan/view';
import { type AnyStep, columnSelectors, isThenableText, pushText, type Slots, takeRowText } from './step-text';

// A loop's text is these frames around the text of its steps. No element, argument or callback source gets into it.

/** The fused loop's methods, unrolled for one chain of steps. Each returns whether more is wanted. */
export interface CompiledLoop {
  push<T>(element: T, head: Sink<T>): boolean;
  pushAll<T>(items: ArrayLike<T>, head: Sink<T>): boolean;
  pushEach<T>(elements: Iterable<T>, head: Sink<T>): boolean;
  /** For steps that end in an outlet. See `Pusher`. */
  seek<T>(items: ArrayLike<T>, head: Sink<T>, start: number): number | false;
  /** For a view of an array. */
  pushPositions<T>(view: View<T>, head: Sink<T>): boolean;
  /** For a view that computes its elements. */
  pushComputed<T>(view: View<T>, head: Sink<T>): boolean;
  /** For an async run. */
  readonly takeRows: RowLoop;
}

function slotsOf(step: AnyStep, n: number, next: string = '', advance?: string): Slots {
  const selectors = columnSelectors(step)?.map((_, i) => `selector${n}_${i}`) ?? [];
  return { step: `step${n}`, callback: `callback${n}`, selectors, advance, next };
}

function declaration(step: AnyStep, n: number): string {
  const selectors = slotsOf(step, n).selectors.map((name, i) => `, ${name} = step${n}.report.selectors[${i}]`);
  return `const step${n} = ${n === 0 ? 'head' : `step${n - 1}.next`}, callback${n} = step${n}.callback${selectors.join('')};`;
}

function around(next: string, step: AnyStep, n: number, advance?: string): string {
  return pushText(step, slotsOf(step, n, next, advance));
}

/**
 * The body of a function of NOTHING that returns a `CompiledLoop`.
 * `serial` keeps V8 from sharing what it learns between loops that read the same.
 */
export function loopText(head: Sink<unknown>, serial: number): string {
  const steps: AnyStep[] = [];
  for (let step: Sink<unknown> | undefined = head; step; step = step.next) steps.push(step as AnyStep);
  const setUp = steps.map(declaration).join('\n');
  const later = steps.slice(1).reduceRight((next, step, n) => around(next, step, n + 1), '');
  const work = around(later, steps[0], 0);
  const arrayWork = around(later, steps[0], 0, 'if (++i >= items.length) return true; element = items[i];');
  const rowWork = steps.map((step, n) => takeRowText(step, slotsOf(step, n))).join('\n');
  const method = (signature: string, loop: string, result: string = 'true'): string =>
    `${signature} { ${setUp} ${loop} return ${result}; },`;
  const overView = (read: string): string => `const { base, length, stride } = view;
    for (let i = 0, at = view.start; i < length; i++, at += stride) { ${read} ${work} }`;
  return `'use strict'; // lazinq loop ${serial}
    return {
      ${method('push(element, head)', `{ ${work} }`)}
      ${method('pushAll(items, head)', `for (let i = 0; i < items.length; i++) { let element = items[i]; ${arrayWork} }`)}
      ${method('pushEach(elements, head)', `for (let element of elements) { ${work} }`)}
      ${method('seek(items, head, i)', `while (i < items.length && !step${steps.length - 1}.isFull) { let element = items[i++]; ${work} }`, 'i')}
      ${method('pushPositions(view, head)', overView('if (at >= base.length) continue; let element = base[at];'))}
      ${method('pushComputed(view, head)', overView("let element = base(at); if (typeof element === 'symbol' && element === NOTHING) continue;"))}
      ${method(
        'takeRows(rows, head, scope)',
        `const { items } = rows;
      while (rows.position < items.length && !rows.stopped) {
        let element = items[rows.position++], answer;
        if (${isThenableText('element')}) return rows.pause(head, element, NOTHING);
        ${rowWork}
        return rows.pause(undefined, element, NOTHING);
      }`,
        'false',
      )}
  };`;
}
