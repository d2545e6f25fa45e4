import { Does, type Step } from '../plan/step';
import { acting, setUp, writeBack } from './step-text';

// Every piece of a loop's text is written here or in step-text.ts. All that varies is which pieces are
// used, and the steps' numbers: no element, argument or callback source gets into it.

/** How a loop reads its source. */
export const enum Reads {
  /** An array or a typed array. */
  Array,
  /** A view of an array or a typed array. */
  Positions,
  /** A view that computes its elements. */
  Computed,
  Iterable,
}

/** How a loop gives what comes out of its last step. */
export const enum Gives {
  /** It ends in a terminal. */
  Nothing,
  /** It is a generator. */
  ByYield,
  /** It returns a function that finds the next element of an array. */
  BySeeking,
}

function reading(reads: Reads, body: string): string {
  switch (reads) {
    case Reads.Array:
      return `for (; i < source.length; i++) { let element = source[i]; ${body} }`;
    case Reads.Iterable:
      return `for (let element of source) { ${body} }`;
    default:
      return `const { base, length, start, stride } = source;
        for (let at = start; i < length; i++, at += stride) {
          ${
            reads === Reads.Positions
              ? 'if (at >= base.length) continue; let element = base[at];'
              : 'let element = base(at); if (element === NOTHING) continue;'
          }
          ${body}
        }`;
  }
}

/**
 * The body of a function of NOTHING that returns the fused loop, unrolled for these steps.
 * `serial` keeps the engine from sharing what it learns between loops that read the same.
 */
export function loopText(reads: Reads, gives: Gives, steps: readonly Step[], serial: number): string {
  const last = ['', 'yield element;', 'i++; return element;'][gives];
  const body = steps.reduceRight((next, step, n) => acting(step, n, next, n === 0 && reads === Reads.Array), last);
  const loop = `{ all: { ${reading(reads, body)} } ${steps.map(writeBack).join('')} }`;
  const anyDone = steps
    .map(({ does }, n) => (does === Does.Map || does === Does.Filter ? 'false' : `step${n}.done`))
    .join(' || ');
  return `'use strict';
    return function${gives === Gives.ByYield ? '*' : ''} lazinqLoop${serial}(source, head) {
      let i = 0;
      ${steps.map(setUp).join('')}
      ${gives === Gives.BySeeking ? `return () => { if (!(${anyDone})) ${loop} return NOTHING; };` : loop}
    };`;
}
