import { ours } from '../base/values/blame';
import { isObject } from '../base/values/kinds';
import type { Call } from './call';
import type { Plan } from './node';
import { VERSION } from './shared';

// All that a query needs to know of `defineOperator`. The code that runs an operator comes with the operator, so a
// bundle that makes none does not hold it.

/** Where an operator keeps its definition. It is shared by every version, since operators are passed between packages. */
export const DEFINITION = Symbol.for('lazinq.operator');

/** Where it keeps the `StageMaker` of the version that made it. */
export const STAGE_MAKER = Symbol.for(`lazinq.operator@${VERSION}`);

export type StageMaker = (call: Call, input: Plan, operator: unknown) => Plan;

let ownMaker: StageMaker | undefined;

/** Lets this version run the operators that another version has made. */
export function useStageMaker(maker: StageMaker): void {
  ownMaker = maker;
}

export function isOperator(value: unknown): value is { readonly name: string; readonly [STAGE_MAKER]?: StageMaker } {
  return isObject(value) && DEFINITION in value;
}

export function stageMakerOf(operator: { readonly name: string; readonly [STAGE_MAKER]?: StageMaker }): StageMaker {
  const maker = operator[STAGE_MAKER] ?? ownMaker;
  if (maker !== undefined) return maker;
  throw ours(
    new TypeError(`${operator.name}: it is from another version of lazinq. To run it, add import 'lazinq/compile'.`),
  );
}
