import type { RowLoop } from '../../plan/steps/ready-rows';
import type { Sink } from '../../plan/steps/step';
import type { View } from '../../plan/view';
import {
  type AnyStep,
  columnSelectors,
  isThenableText,
  leadingText,
  pushText,
  type Slots,
  takeRowText,
} from './step-text';

// A loop's text is these frames around the text of its steps. No element, argument or callback source gets into it.

/** The fused loop's methods, unrolled for one chain of steps. Each returns whether more is wanted. */
export interface CompiledLoop {
  push<T>(element: T, head: Sink<T>): boolean;
  pushAll<T>(items: ArrayLike<T>, head: Sink<T>): boolean;
  pushEach<T>(elements: Iterable<T>, head: Sink<T>): boolean;
  /** For steps that end in an outlet. See `Pusher`. */
  seek<T>(items: ArrayLike<T>, head: Sink<T>, start: number): number | false;
  /** For a view of an array whose positions are small integers. */
  pushPositions<T>(view: View<T>, head: Sink<T>): boolean;
  /** For a view that computes its elements. */
  pushComputed<T>(view: View<T>, head: Sink<T>): boolean;
  /** For an async run. */
  readonly takeRows: RowLoop;
}

function slotsOf(step: AnyStep, n: number, next: string = ''): Slots {
  const selectors = columnSelectors(step)?.map((_, i) => `selector${n}_${i}`) ?? [];
  return { step: `step${n}`, callback: `callback${n}`, selectors, next };
}

function declaration(step: AnyStep, n: number): string {
  const selectors = slotsOf(step, n).selectors.map((name, i) => `, ${name} = step${n}.report.selectors[${i}]`);
  return `const step${n} = ${n === 0 ? 'head' : `step${n - 1}.next`}, callback${n} = step${n}.callback${selectors.join('')};`;
}

function around(next: string, step: AnyStep, n: number): string {
  return pushText(step, slotsOf(step, n, next));
}

/**
 * The body of a function of NOTHING that returns a `CompiledLoop`.
 * `serial` keeps V8 from sharing what it learns between loops that read the same.
 */
export function loopText(head: Sink<unknown>, serial: number): string {
  const steps: AnyStep[] = [];
  for (let step: Sink<unknown> | undefined = head; step; step = step.next) steps.push(step as AnyStep);
  const setUp = steps.map(declaration).join('\n');
  const method = (signature: string, body: string): string => `${signature} { ${setUp} ${body} },`;
  const later = steps.slice(1).reduceRight((next, step, n) => around(next, step, n + 1), '');
  const work = around(later, steps[0], 0);
  const loop = (advance: string, goesOn: string = ''): string =>
    `for (let element; ${goesOn};) { ${leadingText(steps[0], slotsOf(steps[0], 0, later), advance)} }`;

  const pushAll = `let i = 0; ${loop('if (i >= items.length) return true; element = items[i++];')}`;
  const seek = `${loop('if (i >= items.length) return i; element = items[i++];', `!step${steps.length - 1}.isFull`)} return i;`;
  // A view's fields are floats, since some views are endless.
  const pushPositions = `const { base } = view, stride = view.stride | 0, last = view.start + (view.length - 1) * stride | 0;
    let at = view.start - stride | 0;
    ${loop('if (at === last) return true; at = at + stride | 0; if (at >= base.length) continue; element = base[at];')}`;
  const pushComputed = `const { base, length, start, stride } = view;
    let i = 0;
    ${loop("if (i >= length) return true; element = base(start + i++ * stride); if (typeof element === 'symbol' && element === NOTHING) continue;")}`;
  const takeRows = `const { items } = rows;
    while (rows.position < items.length && !rows.stopped) {
      let element = items[rows.position++], answer;
      if (${isThenableText('element')}) return rows.pause(head, element, NOTHING);
      ${steps.map((step, n) => takeRowText(step, slotsOf(step, n))).join('\n')}
      return rows.pause(undefined, element, NOTHING);
    }
    return false;`;
  return `'use strict'; // lazinq loop ${serial}
    return {
      ${method('push(element, head)', `{ ${work} } return true;`)}
      ${method('pushAll(items, head)', pushAll)}
      ${method('pushEach(elements, head)', `for (let element of elements) { ${work} } return true;`)}
      ${method('seek(items, head, i)', seek)}
      ${method('pushPositions(view, head)', pushPositions)}
      ${method('pushComputed(view, head)', pushComputed)}
      ${method('takeRows(rows, head, scope)', takeRows)}
    };`;
}
