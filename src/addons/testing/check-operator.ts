import { areEqual } from '../../base/collections/key-table';
import type { EqualityComparer } from '../../base/values/comparers';
import { show } from '../../base/values/show';
import { definitionOf } from '../../operators/define/definition';
import type { Operator } from '../../operators/define/types';
import { from } from '../../query/entries';

/** How much of an output is checked, since it may be endless. */
const MAX_CHECKED = 1000;

/**
 * Throws if an operator's stated facts, or its faster runs, disagree with its plain run on a sample or on any start of one.
 *
 * Cost: several runs for each start of each sample, over at most 1,000 elements of output.
 * @example
 * const twice = defineOperator<number, number>({
 *   name: 'twice',
 *   start: (run) => ({ accept: (n) => run.many([n, n]) }),
 *   count: (inputCount) => inputCount + 2,
 * });
 * checkOperator(twice, [[1, 2, 3]]); // throws Error
 */
export function checkOperator<In, Out>(
  operator: Operator<In, Out>,
  samples: readonly (readonly In[])[],
  comparer?: EqualityComparer<Out>,
): void {
  if (!definitionOf(operator)) {
    throw new TypeError(`checkOperator: the operator must come from defineOperator, not ${show(operator)}.`);
  }
  if (!Array.isArray(samples) || samples.length === 0 || !samples.every(Array.isArray)) {
    throw new TypeError(`checkOperator: the samples must be arrays, such as [[1, 2, 3]], not ${show(samples)}.`);
  }
  for (const sample of samples) {
    for (let length = 0; length <= sample.length; length++) {
      const input: In[] = sample.slice(0, length);
      const fault = faultOn(operator, input, length === sample.length, comparer);
      if (fault) throw new Error(`checkOperator: on ${show(input)}, ${operator.name} ${fault}`);
    }
  }
}

function faultOn<In, Out>(
  operator: Operator<In, Out>,
  input: readonly In[],
  isWholeSample: boolean,
  comparer: EqualityComparer<Out> | undefined,
): string | undefined {
  let plain: Out[];
  try {
    plain = from(input).unoptimized().pipe(operator).take(MAX_CHECKED).toArray();
  } catch (error) {
    // An operator may refuse an input that is too short, but then no count may hide that.
    if (isWholeSample) throw error;
    const stated = from(input).pipe(operator).tryGetCount();
    return stated === undefined ? undefined : `states a count of ${stated}, but throws ${String(error)}`;
  }
  return new Trial(operator, input, plain, comparer).fault();
}

/** One operator on one input. Each check returns what is wrong, if anything is. */
class Trial<In, Out> {
  constructor(
    private readonly operator: Operator<In, Out>,
    private readonly input: readonly In[],
    private readonly plain: readonly Out[],
    private readonly comparer: EqualityComparer<Out> | undefined,
  ) {}

  fault(): string | undefined {
    return this.secondRunFault() ?? this.countFault() ?? this.positionFault() ?? this.drainFault();
  }

  private secondRunFault(): string | undefined {
    const again = from(this.input).pipe(this.operator).take(MAX_CHECKED).toArray();
    if (from(again).sequenceEqual(this.plain, this.comparer)) return undefined;
    return `gives ${show(this.plain)} and then ${show(again)}. Keep its state inside start.`;
  }

  private countFault(): string | undefined {
    const stated = from(this.input).pipe(this.operator).take(MAX_CHECKED).tryGetCount();
    if (stated === undefined || stated === this.plain.length) return undefined;
    return `states a count of ${stated}, but gives ${this.plain.length} elements.`;
  }

  private positionFault(): string | undefined {
    const definition = definitionOf(this.operator);
    if (!definition?.at) return undefined;
    const reads = new Set<number>();
    let readTwice: number | undefined;
    const watched = from(this.input).select((element, position) => {
      if (reads.has(position)) readTwice = position;
      reads.add(position);
      return element;
    });
    // From the end, so that the optimizer reads by position.
    const byPosition = watched.pipe(this.operator).take(MAX_CHECKED).reverse().toArray().reverse();
    const wrong = this.plain.findIndex((element, i) => !areEqual(this.comparer, element, byPosition[i]));
    if (wrong >= 0)
      return `states ${show(byPosition[wrong])} at position ${wrong}, but gives ${show(this.plain[wrong])}.`;
    return readTwice === undefined ? undefined : `reads position ${readTwice} twice. State rereads: true.`;
  }

  private drainFault(): string | undefined {
    if (!definitionOf(this.operator)?.drains) return undefined;
    let read = 0;
    const counted = from(this.input).tap(() => read++);
    counted.unoptimized().pipe(this.operator).any();
    return read === this.input.length ? undefined : `states that it drains, but answers after ${read} elements.`;
  }
}
