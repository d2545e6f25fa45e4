import { MAX_INDEX } from '../fast/fast-key-table';
import { Does, Passes, type Step } from '../plan/step';

// Every piece of a loop's text is written in this file. All that varies is which pieces are used,
// and the steps' numbers: no element, argument or callback source gets into it.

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

function answerOf({ ask, passes }: Step, n: number): string {
  if (ask === undefined) return 'element';
  if (passes === Passes.Element) return `ask${n}(element)`;
  return passes === Passes.ElementAndIndex ? `ask${n}(element, step${n}.index++)` : `ask${n}(step${n}.carry, element)`;
}

/** An array is moved to be grown, and a long one is slow to place. So a loop fills short ones, and joins them once. */
const BLOCK_LENGTH = 8192;
/** Copies of an inner loop's body, where that has no callback to inline. */
const UNROLLED = 4;

/** Step `n`'s work on `element`, around `next`, the work of the steps after it. */
function acting(step: Step, n: number, next: string, readsArray: boolean): string {
  const answer = answerOf(step, n);
  const pushing = (onward: string): string =>
    `element = push${n}(element, answer, step${n});
    if (element !== NOTHING) { ${onward} }
    if (step${n}.done) break all;`;
  // For a step that seldom needs `push`. An inner loop with no such call keeps all it needs in registers.
  const unless = (isUsual: string, usually: string, afterPush: string = ''): string => {
    const onward = readsArray
      ? `if (++i >= source.length) break all; element = source[i]; answer = ${answer};`
      : `break usual${n};`;
    return `usual${n}: {
      let answer = ${answer};
      for (;;) { ${`if (!(typeof answer === 'number' && ${isUsual})) break; ${usually} ${onward}`.repeat(readsArray && !step.ask ? UNROLLED : 1)} }
      ${pushing(next)} ${afterPush}
    }`;
  };
  switch (step.does) {
    case Does.Map:
      return `element = ${answer}; { ${next} }`;
    case Does.Filter:
      return `if (${answer}) { ${next} }`;
    case Does.Push:
      return `const answer = ${answer}; ${pushing(next)}`;
    case Does.Expand:
      return `const answer = ${answer}; ${pushing(`const inner = element; for (let element of inner) { ${next} }`)}`;
    case Does.CountByKey:
      return unless(
        `(answer & ${MAX_INDEX}) === answer && entries${n}[answer] !== undefined`,
        `entries${n}[answer].value++;`,
      );
    case Does.Collect:
      return `if (block${n}.push(element) === ${BLOCK_LENGTH}) blocks${n}.push(block${n} = []);`;
    case Does.Count:
      return `count${n}++;`;
    case Does.Sum:
      return unless('true', `total${n} += answer; count${n}++;`);
    case Does.DropAbove:
      return unless(`answer > limit${n}`, '', `limit${n} = +carry${n}.limit;`);
    case Does.DropBelow:
      return unless(`answer < limit${n}`, '', `limit${n} = +carry${n}.limit;`);
  }
}

/** How a loop takes what a step carries into variables of its own, and how it puts that back. */
function keeping({ does }: Step, n: number): [take: string, putBack: string] {
  const count = [`let count${n} = +carry${n}.count;`, `carry${n}.count = count${n};`] as const;
  switch (does) {
    case Does.CountByKey:
      // A table from the other build of the package may be a plain one.
      return [`const entries${n} = carry${n}.byIndex ?? [];`, ''];
    case Does.Collect:
      return [
        `let block${n} = carry${n}; const blocks${n} = [];`,
        `if (blocks${n}.length > 0) step${n}.carry = carry${n}.concat(...blocks${n});`,
      ];
    case Does.Count:
      return [...count];
    case Does.Sum:
      return [`let total${n} = +carry${n}.total; ${count[0]}`, `carry${n}.total = total${n}; ${count[1]}`];
    case Does.DropAbove:
    case Does.DropBelow:
      return [`let limit${n} = +carry${n}.limit;`, ''];
    default:
      return ['', ''];
  }
}

function setUp(step: Step, n: number): string {
  return `const step${n} = ${n === 0 ? 'head' : `step${n - 1}.next`};
    const { ask: ask${n}, push: push${n}, carry: carry${n} } = step${n};
    ${keeping(step, n)[0]}`;
}

/**
 * The body of a function of NOTHING that returns the fused loop, unrolled for these steps.
 * `serial` keeps the engine from sharing what it learns between loops that read the same.
 */
export function loopText(reads: Reads, gives: Gives, steps: readonly Step[], serial: number): string {
  const last = ['', 'yield element;', 'i++; return element;'][gives];
  const body = steps.reduceRight((next, step, n) => acting(step, n, next, n === 0 && reads === Reads.Array), last);
  const finished = `{ all: { ${reading(reads, body)} } ${steps.map((step, n) => keeping(step, n)[1]).join('')} }`;
  const anyDone = steps
    .map(({ does }, n) => (does === Does.Map || does === Does.Filter ? 'false' : `step${n}.done`))
    .join(' || ');
  return `'use strict';
    return function${gives === Gives.ByYield ? '*' : ''} lazinqLoop${serial}(source, head) {
      let i = 0;
      ${steps.map(setUp).join('')}
      ${gives === Gives.BySeeking ? `return () => { if (!(${anyDone})) ${finished} return NOTHING; };` : finished}
    };`;
}
