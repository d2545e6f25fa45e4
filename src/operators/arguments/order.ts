import type { Fields } from '../../base/values/kinds';
import { KeyOrder } from '../../base/values/order';
import { comparerArg } from './callbacks';
import { badArgument, type Caller, nameOf } from './caller';
import { checkDirection } from './options';

export const ORDER_OPTIONS = ['direction', 'nulls', 'comparer'];

/** The order that the options of a sort or a rank describe. */
export function orderOptionsArg(caller: Caller, { direction, nulls, comparer }: Fields): KeyOrder {
  const name = nameOf(caller);
  if (direction !== undefined) checkDirection(name, direction);
  if (nulls !== undefined && nulls !== 'first' && nulls !== 'last') {
    throw badArgument(caller, 'nulls', "'first' or 'last'", nulls);
  }
  return new KeyOrder(name, comparerArg(caller, comparer), direction === 'desc', nulls);
}
