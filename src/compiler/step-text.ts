import { MAX_INDEX } from '../fast/fast-key-table';
import { Does, Passes, type Step } from '../plan/step';

// One step's part of a loop's text. `n` is the step's number, and the suffix of its variables.

/** An array is moved to be grown, and a long one is slow to place. So a loop fills short ones, and joins them once. */
const BLOCK_LENGTH = 8192;
/** Copies of an inner loop's body, where that has no callback to inline. */
const UNROLLED = 4;

function answerOf({ ask, passes }: Step, n: number): string {
  if (ask === undefined) return 'element';
  if (passes === Passes.Element) return `ask${n}(element)`;
  return passes === Passes.ElementAndIndex ? `ask${n}(element, step${n}.index++)` : `ask${n}(step${n}.carry, element)`;
}

/** The step's work on `element`, around `next`, the work of the steps after it. */
export function acting(step: Step, n: number, next: string, readsArray: boolean): string {
  const answer = answerOf(step, n);
  const pushing = (onward: string): string =>
    `element = push${n}(element, answer, step${n});
    if (element !== NOTHING) { ${onward} }
    if (step${n}.done) break all;`;
  // For a step that seldom needs `push`. An inner loop with no such call keeps all it needs in registers.
  const forUsualNumbers = (isUsual: string, work: string, afterPush: string = ''): string => {
    const onward = readsArray
      ? `if (++i >= source.length) break all; element = source[i]; answer = ${answer};`
      : `break usual${n};`;
    const body = `if (!(typeof answer === 'number' && ${isUsual})) break; ${work} ${onward}`;
    return `usual${n}: {
      let answer = ${answer};
      for (;;) { ${body.repeat(readsArray && !step.ask ? UNROLLED : 1)} }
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
      return forUsualNumbers(
        `(answer & ${MAX_INDEX}) === answer && entries${n}[answer] !== undefined`,
        `entries${n}[answer].value++;`,
      );
    case Does.Collect:
      return `if (block${n}.push(element) === ${BLOCK_LENGTH}) blocks${n}.push(block${n} = []);`;
    case Does.Count:
      return `count${n}++;`;
    case Does.Sum:
      return forUsualNumbers('true', `total${n} += answer; count${n}++;`);
    case Does.DropAbove:
      return forUsualNumbers(`answer > limit${n}`, '', `limit${n} = +carry${n}.limit;`);
    case Does.DropBelow:
      return forUsualNumbers(`answer < limit${n}`, '', `limit${n} = +carry${n}.limit;`);
  }
}

/** The step's variables, which take in what it carries. */
export function setUp({ does }: Step, n: number): string {
  const fields = `const step${n} = ${n === 0 ? 'head' : `step${n - 1}.next`};
    const { ask: ask${n}, push: push${n}, carry: carry${n} } = step${n};`;
  switch (does) {
    case Does.CountByKey:
      // A table from the other build of the package may be a plain one.
      return `${fields} const entries${n} = carry${n}.byIndex ?? [];`;
    case Does.Collect:
      return `${fields} let block${n} = carry${n}; const blocks${n} = [];`;
    case Does.Count:
    case Does.Sum:
      return `${fields} let total${n} = +carry${n}.total, count${n} = +carry${n}.count;`;
    case Does.DropAbove:
    case Does.DropBelow:
      return `${fields} let limit${n} = +carry${n}.limit;`;
    default:
      return fields;
  }
}

/** Puts back what the loop has changed in those variables. */
export function writeBack({ does }: Step, n: number): string {
  if (does === Does.Collect) return `if (blocks${n}.length > 0) step${n}.carry = carry${n}.concat(...blocks${n});`;
  return does === Does.Count || does === Does.Sum ? `carry${n}.total = total${n}; carry${n}.count = count${n};` : '';
}
