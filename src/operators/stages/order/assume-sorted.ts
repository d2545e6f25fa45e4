import { keyOrderOf, KeyRange } from '../../../base/values/bounds';
import { type Point, pointOf } from '../../../base/values/distance';
import { checkDepth } from '../../../base/values/limits';
import type { Comparer } from '../../../base/values/order';
import type { Call } from '../../../plan/call';
import type { KeySelector } from '../../../plan/callbacks';
import { type Plan, stage, type StageNode } from '../../../plan/node';
import { keyArg, optional, selectorArg } from '../../arguments/callbacks';
import { badArgument } from '../../arguments/caller';
import { distanceArg } from '../../arguments/numbers';
import { checkBounds, checkSortOptions } from '../../arguments/options';
import { NearlySorted } from './nearly-sorted';
import { type RangeIndex, type StatedOrder, Within } from './within';

export function withinOf<T>(calls: readonly Call[], stated: StatedOrder<T>, ranges: readonly KeyRange[]): Within<T> {
  return new (stated.slack === undefined ? Within : NearlySorted)(calls, stated, ranges);
}

export function assumeSorted<T>(
  call: Call,
  input: Plan<T>,
  key: unknown,
  options: unknown,
  index?: RangeIndex<T>,
): Plan<T> {
  // The options may stand in the key's place.
  const isKeyless = typeof key === 'object' && key !== null && options === undefined;
  const keyOf = optional<KeySelector<T, unknown>>(keyArg, call, isKeyless ? undefined : key);
  const given = (isKeyless ? key : options) as { readonly slack?: unknown } | undefined;
  const { direction, comparer } = checkSortOptions(call.name, given, ['slack']);
  const slack = given?.slack === undefined ? undefined : (pointOf(distanceArg(call, given.slack, 'slack')) as Point);
  if (slack !== undefined && comparer) throw badArgument(call, 'the comparer', 'left out with a slack', comparer);
  const order = keyOrderOf(call.name, {
    direction,
    comparer: comparer && selectorArg<Comparer<unknown>>(call, comparer),
  });
  return stage(call, input, withinOf([call], { keyOf, order, index, slack }, []));
}

/** It takes the place of the stage that it is called on. */
export function within<T>(call: Call, sorted: StageNode<T>, bounds: unknown): StageNode<T> {
  const { calls, stated, ranges } = sorted.op as Within<T>;
  const range = new KeyRange(call.name, stated.order, checkBounds(call.name, bounds));
  checkDepth(call.name, calls.length);
  return stage(call, sorted.input as Plan<T>, withinOf([...calls, call], stated, [...ranges, range]));
}
