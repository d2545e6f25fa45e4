import type { PlanNode } from '../plan/node';
import { SYNC } from '../query/face';
import { Query } from '../query/query';
import { isPlainArray } from '../sources/array';
import { type Callback, isAsyncFunction } from '../values/kinds';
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
    if (!this.runsDirectly()) return usual.toArray.call(this);
    const { items, keep, project, fromEnd } = this;
    const found: unknown[] = [];
    if (fromEnd === 0) {
      for (let i = 0; i < items.length; i++) {
        const element = items[i];
        if (keep === undefined || keep(element)) found[found.length] = project === undefined ? element : project(element);
      }
      return found;
    }
    for (let i = items.length - 1; i >= 0 && found.length < fromEnd; i--) {
      if (i >= items.length) continue;
      const element = items[i];
      if ((keep as Callback)(element)) found[found.length] = project === undefined ? element : project(element);
    }
    return found.reverse();
  }

  private runsDirectly(): boolean {
    return (this.fromEnd || this.items.length) < currentLoops().minLength;
  }
}

// It is a Query in every other way, but does not call that constructor, which wants a plan.
Object.setPrototypeOf(ArrayQuery.prototype, usual);
Object.defineProperties(ArrayQuery.prototype, { constructor: { value: Query }, face: { value: SYNC } });

export function startOnArray(source: unknown): unknown {
  return isPlainArray(source) ? new ArrayQuery(undefined, source, undefined, undefined, 0) : undefined;
}
