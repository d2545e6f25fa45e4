import { DefinedStep } from '../../operators/define/sync-stage';
import { WhereStep } from '../../operators/stages/filter/where';
import { ReportStep } from '../../operators/stages/group/summarize-by';
import { OfferStep } from '../../operators/stages/order/bounded-sort';
import { SkipWhileStep } from '../../operators/stages/partition/skip-while';
import { SelectStep } from '../../operators/stages/project/select';
import { CountMatches } from '../../operators/terminals/count';
import { Best } from '../../operators/terminals/extremes';
import { Search } from '../../operators/terminals/search';
import type { AnyFunction } from '../../plan/callbacks';
import { BinaryStep, CombineStep } from '../../plan/steps/common-steps';
import { Step } from '../../plan/steps/step';

// Each step's piece of a compiled loop. V8 inlines a callback only where the loop calls it by itself, so the text
// repeats what `ask` does. A step that has no text of its own here, or is from the other build, gets the general one.
// The text may depend on the step's class, on which callbacks it has, and on `indexed`: `Shapes` tells loops apart by those.

/** V8 checks a callback's identity once in each turn of a loop, which costs as much as a short test. */
const UNROLLED = 4;

export type AnyStep = Step<unknown, unknown, unknown>;

/** What a step's text refers to. The element is in the variable `element`. */
export interface Slots {
  /** The variables that hold the step, its callback, and its `columnSelectors`. */
  readonly step: string;
  readonly callback: string;
  readonly selectors: readonly string[];
  /** The work of all the steps after it. */
  readonly next: string;
}

/** A report has more callbacks than its key selector: for `{ n: count(), s: sum(f) }` these are `[undefined, f]`. */
export function columnSelectors(step: AnyStep): readonly (AnyFunction | undefined)[] | undefined {
  return step instanceof ReportStep ? step.report.selectors : undefined;
}

/** What `push` does, as statements. */
export function pushText(step: AnyStep, slots: Slots): string {
  const answer = askText(step, slots);
  if (step instanceof WhereStep) return `if (${answer}) { ${slots.next} }`;
  if (step instanceof SelectStep || step instanceof CombineStep) return `element = ${answer}; { ${slots.next} }`;
  if (step instanceof ReportStep) return reportText(step, slots, answer);
  if (step instanceof DefinedStep)
    return passOn(slots, `${slots.step}.settle(${slots.step}.body.accept(element, ${answer}))`);
  if (step.expands) return expandingText(slots, answer);
  return passOn(slots, `${slots.step}.accept(element, ${answer})`);
}

/**
 * `pushText` for the first step of a loop, with `advance` in front: that reads the next element, or returns at the end.
 * Elements that the step would do nothing with pass in an inner loop. It makes no call, so V8 keeps it in registers.
 */
export function leadingText(step: AnyStep, slots: Slots, advance: string): string {
  const { step: name } = slots;
  const answer = askText(step, slots);
  const passUntil = (isWanted: string): string =>
    `for (;;) { ${`${advance} if (${isWanted}) break;`.repeat(UNROLLED)} }`;
  const accept = (given: string): string => passOn(slots, `${name}.accept(element, ${given})`);
  if (step instanceof WhereStep) return `${passUntil(answer)} { ${slots.next} }`;
  if (step instanceof SkipWhileStep) return `${passUntil(`!${answer}`)} ${accept('false')}`;
  if (step instanceof CountMatches) return `${passUntil(answer)} ${accept('true')}`;
  if (step instanceof Search) {
    return `const wantsPassing = ${name}.wantsPassing === true;
      let passed = -1;
      ${passUntil(`passed++, !${answer} !== wantsPassing`)}
      ${name}.position += passed;
      ${accept('wantsPassing')}`;
  }
  if (step instanceof Best || step instanceof OfferStep) {
    return `const sign = +${name}.cutoff.sign, limit = +${name}.cutoff.limit;
      let key;
      ${passUntil(`key = ${answer}, !(typeof key === 'number' && key * sign > limit)`)}
      ${accept('key')}`;
  }
  return `${advance} ${pushText(step, slots)}`;
}

export function isThenableText(name: string): string {
  return `typeof ${name} === 'object' && ${name} !== null && typeof ${name}.then === 'function'`;
}

/** What `takeRows` does for one step, as statements. */
export function takeRowText(step: AnyStep, slots: Slots): string {
  const name = slots.step;
  return `if (scope.closed) return false;
    answer = ${askText(step, slots)};
    if (${step.expands || isThenableText('answer')}) return rows.pause(${name}, element, answer);
    element = ${name}.accept(element, answer);
    if (${name}.done) rows.stopped = true;
    if (typeof element === 'symbol' && element === NOTHING) continue;`;
}

/** What `ask` does, as an expression. */
function askText(step: AnyStep, slots: Slots): string {
  const { step: name, callback } = slots;
  if (step instanceof BinaryStep) return `${callback}(${name}.firstArgument(), element)`;
  const call = step.indexed ? `${callback}(element, ${name}.index++)` : `${callback}(element)`;
  if (step instanceof SkipWhileStep) return `(${name}.skipping && ${call})`;
  if (step.ask !== Step.prototype.ask) return `${name}.ask(element)`;
  return step.callback === undefined ? 'element' : call;
}

function passOn({ step, next }: Slots, accepted: string): string {
  return `element = ${accepted};
    if (typeof element !== 'symbol' || element !== NOTHING) { ${next} }
    if (${step}.done) return false;`;
}

function expandingText({ step, next }: Slots, answer: string): string {
  const inner = `${step}Inner`;
  return `const ${inner} = ${step}.accept(element, ${answer});
    if (Array.isArray(${inner})) {
      for (let i = 0; i < ${inner}.length; i++) { let element = ${inner}[i]; ${next} }
    } else if (${inner} !== NOTHING && !${step}.pushInner(${inner})) return false;`;
}

function reportText({ report }: ReportStep<unknown, unknown>, { step, selectors }: Slots, answer: string): string {
  const adds = report.selectors.map(
    (select, i) => `column = ${i}; group[${i}].add(${select ? `${selectors[i]}(element)` : 'element'}, element);`,
  );
  return `const group = ${step}.accumulatorsFor(${answer});
    let column = 0;
    try { ${adds.join(' ')} } catch (error) { throw ${step}.report.inColumn(error, column); }`;
}
