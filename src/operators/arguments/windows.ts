import { type Callback, isObject, isWholeNumber } from '../../base/values/kinds';
import { mustBe } from '../../base/values/must-be';
import type { KeyOrder } from '../../base/values/order';
import { awaitedArg } from './callbacks';
import { adviceOnOver, refuseExtraArguments } from './extra';
import { distanceArg, numberArg, wholeNumberArg } from './numbers';
import { checkFields } from './options';
import { ORDER_OPTIONS, orderOptionsArg } from './order';

/** The checked window of a `moving`. It reaches so many rows each way, or with `by` so far in that key. */
export type Frame = RowFrame | KeyFrame;

export interface RowFrame {
  readonly by: undefined;
  readonly preceding: number;
  readonly following: number;
  readonly minRows: number;
}

export interface KeyFrame {
  readonly by: Callback;
  readonly preceding: number | bigint;
  readonly following: number | bigint;
  /** Whether a row waits for later ones with its key. */
  readonly ties: boolean;
  readonly minRows: number;
}

const FRAME_OPTIONS = ['by', 'preceding', 'following', 'minRows', 'ties'];

/** Reads what follows the key of a rank: `(direction?, comparer?)` or `(options)`. */
export function rankOrderArg(name: string, args: readonly unknown[]): KeyOrder {
  const [, second, comparer] = args;
  const hasOptions = isObject(second) || isObject(comparer);
  refuseExtraArguments(name, `${name}(key, { ${ORDER_OPTIONS.join(', ')} })`, args.slice(hasOptions ? 2 : 3));
  const options = isObject(second)
    ? checkFields(name, 'the options', second, ORDER_OPTIONS, adviceOnOver(second))
    : { direction: second, comparer };
  return orderOptionsArg(name, options);
}

function rowsArg(name: string, value: unknown, role: string, isNegative: boolean = false): number {
  const wanted = isNegative ? 'a whole number of rows' : 'a whole number of rows from 0, or Infinity';
  return numberArg(name, value, role, wanted, (n) => n === Infinity || isWholeNumber(isNegative ? -n : n));
}

/** Reads a number of rows, or `{ by?, preceding, following?, minRows?, ties? }`. */
export function frameArg(name: string, value: unknown): Frame {
  if (!isObject(value)) {
    const rows = wholeNumberArg(name, value, 'the number of rows', 1);
    return { by: undefined, preceding: rows - 1, following: 0, minRows: 0 };
  }
  const {
    by,
    preceding,
    following = 0,
    minRows = 0,
    ties = true,
  } = checkFields(name, 'the options', value, FRAME_OPTIONS, adviceOnOver(value));
  const fewest = wholeNumberArg(name, minRows, 'minRows', 0);
  // A negative one ends the window before its row.
  const isBefore = (typeof following === 'number' || typeof following === 'bigint') && following < 0;
  const reach = isBefore ? -following : following;
  if (isBefore && (reach === Infinity || (preceding as number) < (reach as number)))
    throw new RangeError(mustBe(name, 'following', `finite, and no less than -preceding`, following));
  if (typeof ties !== 'boolean' || (!ties && (by === undefined || (following as number) > 0)))
    throw new TypeError(mustBe(name, 'ties', 'true, or false with by and with no following above 0', ties));
  if (by !== undefined) {
    distanceArg(name, reach, 'following');
    return {
      by: awaitedArg<Callback>(name, by, 'by'),
      preceding: distanceArg(name, preceding, 'preceding'),
      following: following as number | bigint,
      ties,
      minRows: fewest,
    };
  }
  const frame = {
    by,
    preceding: rowsArg(name, preceding, 'preceding'),
    following: rowsArg(name, following, 'following', isBefore),
    minRows: fewest,
  };
  const size = frame.preceding + 1 + frame.following;
  if (fewest > size)
    throw new RangeError(mustBe(name, 'minRows', `at most ${size}, the rows of a full window`, minRows));
  return frame;
}
