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

/** Step `n`'s work on `element`, around `next`, the work of the steps after it. */
function acting(step: Step, n: number, next: string, readsArray: boolean): string {
  const answer = answerOf(step, n);
  const pushing = (onward: string): string =>
    `element = push${n}(element, answer, step${n});
    if (element !== NOTHING) { ${onward} }
    if (step${n}.done) break all;`;
  const unless = (shortcut: string): string => `const answer = ${answer}; ${shortcut} else { ${pushing(next)} }`;
  // The limit changes only in `push`. An inner loop with no such call keeps all it needs in registers.
  const beyond = (comparison: '<' | '>'): string =>
    `let answer = ${answer};
    while (typeof answer === 'number' && answer ${comparison} limit${n}) {
      ${readsArray ? `if (++i >= source.length) break all; element = source[i]; answer = ${answer};` : `break kept${n};`}
    }
    ${pushing(next)} limit${n} = +carry${n}.limit;`;
  switch (step.does) {
    case Does.Map:
      return `element = ${answer}; { ${next} }`;
    case Does.Filter:
      return `if (${answer}) { ${next} }`;
    case Does.Push:
      return `const answer = ${answer}; ${pushing(next)}`;
    case Does.Expand:
      return `const answer = ${answer}; ${pushing(`const inner = element; for (let element of inner) { ${next} }`)}`;
    case Does.Collect:
      return `carry${n}.push(element);`;
    case Does.Count:
      return `count${n}++;`;
    case Does.Sum:
      return unless(`if (typeof answer === 'number') { total${n} += answer; count${n}++; }`);
    case Does.DropAbove:
      return `kept${n}: { ${beyond('>')} }`;
    case Does.DropBelow:
      return `kept${n}: { ${beyond('<')} }`;
  }
}

/** The fields of a step's `carry` that its loop keeps in variables. */
function tallies({ does }: Step): string[] {
  return does === Does.Sum ? ['total', 'count'] : does === Does.Count ? ['count'] : [];
}

function setUp(step: Step, n: number): string {
  const limits = step.does === Does.DropAbove || step.does === Does.DropBelow;
  return `const step${n} = ${n === 0 ? 'head' : `step${n - 1}.next`};
    const { ask: ask${n}, push: push${n}, carry: carry${n} } = step${n};
    ${(limits ? ['limit'] : tallies(step)).map((field) => `let ${field}${n} = +carry${n}.${field};`).join('')}`;
}

function writeBack(step: Step, n: number): string {
  return tallies(step)
    .map((field) => `carry${n}.${field} = ${field}${n};`)
    .join('');
}

/**
 * The body of a function of NOTHING that returns the fused loop, unrolled for these steps.
 * `serial` keeps the engine from sharing what it learns between loops that read the same.
 */
export function loopText(reads: Reads, gives: Gives, steps: readonly Step[], serial: number): string {
  const last = ['', 'yield element;', 'i++; return element;'][gives];
  const body = steps.reduceRight((next, step, n) => acting(step, n, next, n === 0 && reads === Reads.Array), last);
  const loop = `all: { ${reading(reads, body)} }`;
  const anyDone = steps
    .map(({ does }, n) => (does === Does.Map || does === Does.Filter ? 'false' : `step${n}.done`))
    .join(' || ');
  return `'use strict';
    return function${gives === Gives.ByYield ? '*' : ''} lazinqLoop${serial}(source, head) {
      let i = 0;
      ${steps.map(setUp).join('')}
      ${gives === Gives.BySeeking ? `return () => { if (!(${anyDone})) ${loop} return NOTHING; };` : loop}
      ${steps.map(writeBack).join('')}
    };`;
}
