import { slice } from '../operators/slice';
import { take } from '../operators/take';
import { takeLast } from '../operators/take-last';
import { whereIfGiven } from '../operators/where';
import { positionArg } from '../plan/arguments';
import type { Build, Call } from '../plan/call';
import type { PlanNode } from '../plan/node';
import { QueryError } from '../values/errors';
import { collected } from './collect';

// Each of these is a slice of at most two elements, so the rules for slices serve them all.

type Narrow = (call: Call, input: PlanNode) => PlanNode;

export function noElements(call: Call, mend: string, what: string = 'there are no elements'): QueryError {
  return new QueryError('NO_ELEMENTS', `${call.name}: ${what}. ${mend}`);
}

function onlyElement(call: Call, candidates: PlanNode, whenMissing: () => unknown): PlanNode {
  return collected(call, candidates, (found) => {
    if (found.length > 1) {
      throw new QueryError('MORE_THAN_ONE', `${call.name}: more than one element fits. To allow that use first().`);
    }
    return found.length > 0 ? found[0] : whenMissing();
  });
}

function orThrow(narrow: Narrow): Build {
  return (call, input, predicate) =>
    onlyElement(call, narrow(call, whereIfGiven(call, input, predicate)), () => {
      throw noElements(call, `To allow that use ${call.name}OrDefault().`, predicate && 'no element matches');
    });
}

/** Takes `(predicate?, default?)`, or a default alone if it is not a function. */
function orDefault(narrow: Narrow): Build {
  return (call, input, first, second) => {
    const defaultAlone = typeof first !== 'function' && second === undefined;
    const candidates = whereIfGiven(call, input, defaultAlone ? undefined : first);
    return onlyElement(call, narrow(call, candidates), () => (defaultAlone ? first : second));
  };
}

const firstOne: Narrow = (call, input) => take(call, input, 1);
const lastOne: Narrow = (call, input) => takeLast(call, input, 1);
const firstTwo: Narrow = (call, input) => take(call, input, 2);

export const first = orThrow(firstOne);
export const last = orThrow(lastOne);
export const single = orThrow(firstTwo);
export const firstOrDefault = orDefault(firstOne);
export const lastOrDefault = orDefault(lastOne);
export const singleOrDefault = orDefault(firstTwo);

function sliceAt(call: Call, input: PlanNode, given: unknown): PlanNode {
  const index = positionArg(call, given, 'the index');
  return slice(call, input, index, index === -1 ? Infinity : index + 1);
}

export function elementAt(call: Call, input: PlanNode, index: number): PlanNode {
  return onlyElement(call, sliceAt(call, input, index), () => {
    throw new QueryError(
      'OUT_OF_RANGE',
      `elementAt: there is no element at ${index}. To allow that use elementAtOrDefault().`,
    );
  });
}

export function elementAtOrDefault(call: Call, input: PlanNode, index: unknown, fallback: unknown): PlanNode {
  return onlyElement(call, sliceAt(call, input, index), () => fallback);
}
