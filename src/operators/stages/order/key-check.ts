import { ours } from '../../../base/values/blame';
import { liesBefore, type NamedEdge } from '../../../base/values/bounds';
import { QueryError } from '../../../base/values/errors';
import { checkKind, isLike } from '../../../base/values/key-kinds';
import type { KeyOrder } from '../../../base/values/order';
import { show } from '../../../base/values/show';

/** `where` says where the key is, if that is known. */
export function notSorted(key: unknown, earlierKey: unknown, where: string = ''): QueryError {
  const fault = `the key ${show(key)}${where} comes after ${show(earlierKey)}`;
  return ours(
    new QueryError(
      'NOT_SORTED',
      `assumeSorted: ${fault}. Use orderBy() first, or state another direction or a { slack }.`,
    ),
  );
}

/** Takes keys of a sequence in turn. It throws at one that is out of order, and at a bound of another kind. */
export class KeyCheck {
  private position = -1;
  private previous: unknown = undefined;
  private previousPrepared: unknown = undefined;

  constructor(
    private readonly order: KeyOrder,
    /** The bounds whose kind is still in doubt. */
    private doubted: readonly NamedEdge[],
  ) {}

  /** Returns the key prepared. */
  next(key: unknown, prepared: unknown = this.order.prepare(key), position: number = this.position + 1): unknown {
    if (this.position >= 0 && this.order.compare(this.previousPrepared, prepared) > 0) {
      throw notSorted(key, this.previous, ` at position ${position}`);
    }
    if (this.doubted.length > 0) this.settle(prepared);
    this.position = position;
    this.previous = key;
    this.previousPrepared = prepared;
    return prepared;
  }

  /** For when the sequence has ended. */
  end(): void {
    for (const { name, key } of this.doubted) checkKind(name, key, this.previousPrepared, undefined);
  }

  private settle(prepared: unknown): void {
    this.doubted = this.doubted.filter((bound) => {
      if (isLike(bound.key, prepared)) return false;
      if (liesBefore(this.order, prepared, bound)) return true;
      checkKind(bound.name, bound.key, this.previousPrepared, prepared);
      return false;
    });
  }
}
