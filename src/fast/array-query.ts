import type { PlanNode } from '../plan/node';
import { SYNC } from '../query/face';
import { Query } from '../query/query';
import { isPlainArray } from '../sources/array';
import { type Callback, isAsyncFunction } from '../values/kinds';
import { MAX_ARRAY_LENGTH } from '../values/limits';
import { collect, collectLast, join } from './direct-loops';
import { currentLoops } from './loops';

const usual = Query.prototype as Query<unknown>;

/** A callback that passes every check, and takes the element alone. */
function isPlain(callback: unknown): callback is Callback {
  return typeof callback === 'function' && callback.length === 1 && !isAsyncFunction(callback);
}

/**
 * An array, then perhaps `where`, then perhaps `select`, then perhaps `takeLast`. When such a query reads
 * few elements, a plan costs more than the run, so it makes one only when something asks for it.
 */
class ArrayQuery {
  private built: PlanNode | undefined = undefined;

  constructor(
    private readonly previous: ArrayQuery | undefined,
    private readonly items: unknown[],
    private readonly keep: Callback | undefined,
    private readonly project: Callback | undefined,
    /** How many to take from the end, or 0 for all. */
    private readonly fromEnd: number,
  ) {}

  get plan(): PlanNode {
    if (this.built) return this.built;
    const { previous, items, keep, project, fromEnd } = this;
    let plan: PlanNode;
    if (!previous) plan = SYNC.planOf('from', items);
    else if (fromEnd > 0) plan = usual.takeLast.call(previous, fromEnd).plan;
    else if (project) plan = usual.select.call(previous, project).plan;
    else plan = usual.where.call(previous, keep as Callback).plan;
    try {
      this.built = plan;
    } catch {
      // The user has frozen it.
    }
    return plan;
  }

  where(predicate: unknown): unknown {
    if (this.previous !== undefined || !isPlain(predicate)) return usual.where.call(this, predicate as Callback);
    return new ArrayQuery(this, this.items, predicate, undefined, 0);
  }

  select(selector: unknown): unknown {
    if (this.project !== undefined || this.fromEnd > 0 || !isPlain(selector))
      return usual.select.call(this, selector as Callback);
    return new ArrayQuery(this, this.items, this.keep, selector, 0);
  }

  takeLast(count: number): unknown {
    if (this.keep === undefined || this.fromEnd > 0 || !Number.isInteger(count) || count < 1)
      return usual.takeLast.call(this, count);
    return new ArrayQuery(this, this.items, this.keep, this.project, count);
  }

  toArray(): unknown[] {
    if (!this.collectsDirectly()) return usual.toArray.call(this);
    const { items, keep, project, fromEnd } = this;
    return fromEnd > 0 ? collectLast(items, keep as Callback, project, fromEnd) : collect(items, keep, project);
  }

  toDelimitedString(separator: string, selector?: Callback): string {
    if (!this.joinsDirectly(separator, selector)) return usual.toDelimitedString.call(this, separator, selector);
    return join(this.items, separator);
  }

  explain(...args: Parameters<typeof usual.explain>): string {
    const text = usual.explain.apply(this, args);
    const [terminal, separator, selector] = args;
    const isDirect =
      (terminal === 'toArray' && this.collectsDirectly()) ||
      (terminal === 'toDelimitedString' && this.joinsDirectly(separator, selector));
    return isDirect ? text.replace(/Runs in: .*$/, 'Runs in: a direct loop') : text;
  }

  private collectsDirectly(): boolean {
    return (this.fromEnd || this.items.length) < currentLoops().minLength;
  }

  /** Not for a subclass, whose `slice` calls its constructor. */
  private joinsDirectly(separator: unknown, selector: unknown): boolean {
    const { previous, items } = this;
    const isBare = previous === undefined && items.constructor === Array && items.length <= MAX_ARRAY_LENGTH;
    return isBare && typeof separator === 'string' && selector === undefined;
  }
}

// It is a Query in every other way, but does not call that constructor, which wants a plan.
Object.setPrototypeOf(ArrayQuery.prototype, usual);
Object.defineProperties(ArrayQuery.prototype, { constructor: { value: Query }, face: { value: SYNC } });

export function startOnArray(source: unknown): unknown {
  return isPlainArray(source) ? new ArrayQuery(undefined, source, undefined, undefined, 0) : undefined;
}
