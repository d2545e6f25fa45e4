import type { PlanNode } from '../plan/node';
import { SYNC } from '../query/face';
import { Query } from '../query/query';
import { isPlainArray } from '../sources/array';
import { type Callback, isAsyncFunction } from '../values/kinds';
import { MAX_ARRAY_LENGTH } from '../values/limits';
import { collect, collectLast, join } from './direct-loops';
import { currentLoops } from './loops';

const usual = Query.prototype as Query<unknown>;
const { where, select, takeLast, toArray, toDelimitedString } = usual;

/** A callback that passes every check, and takes the element alone. */
function isPlain(callback: unknown): callback is Callback {
  return typeof callback === 'function' && callback.length === 1 && !isAsyncFunction(callback);
}

/**
 * An array, then perhaps `where`, then perhaps `select`, then perhaps `takeLast`. When such a query reads
 * few elements, a plan costs more than the run, so it makes one only when something asks for it.
 * Its fields have names that no one would give to a method that they add to `Query`.
 */
class ArrayQuery {
  #plan: PlanNode | undefined;

  constructor(
    private readonly calledOn: ArrayQuery | undefined,
    private readonly fromArg: unknown[],
    private readonly whereArg: Callback | undefined,
    private readonly selectArg: Callback | undefined,
    /** 0 if there is no `takeLast`. */
    private readonly takeLastArg: number,
  ) {}

  get plan(): PlanNode {
    // A proxy of it has no private field.
    return #plan in this ? (this.#plan ??= this.makePlan()) : (this as ArrayQuery).makePlan();
  }

  where(predicate: Callback): unknown {
    const fits = this.calledOn === undefined && isPlain(predicate);
    return fits ? new ArrayQuery(this, this.fromArg, predicate, undefined, 0) : where.call(this, predicate);
  }

  select(selector: Callback): unknown {
    const fits = this.selectArg === undefined && this.takeLastArg === 0 && isPlain(selector);
    return fits ? new ArrayQuery(this, this.fromArg, this.whereArg, selector, 0) : select.call(this, selector);
  }

  takeLast(count: number): unknown {
    const fits = this.whereArg !== undefined && this.takeLastArg === 0 && Number.isInteger(count) && count > 0;
    return fits ? new ArrayQuery(this, this.fromArg, this.whereArg, this.selectArg, count) : takeLast.call(this, count);
  }

  toArray(): unknown[] {
    if (!this.collectsDirectly()) return toArray.call(this);
    const { fromArg: items, whereArg: keep, selectArg: project, takeLastArg: count } = this;
    return count > 0 ? collectLast(items, keep as Callback, project, count) : collect(items, keep, project);
  }

  toDelimitedString(separator: string, selector?: Callback): string {
    if (!this.joinsDirectly(separator, selector)) return toDelimitedString.call(this, separator, selector);
    return join(this.fromArg, separator);
  }

  explain(...args: Parameters<typeof usual.explain>): string {
    const text = usual.explain.apply(this, args);
    const [terminal, separator, selector] = args;
    const isDirect =
      (terminal === 'toArray' && this.collectsDirectly()) ||
      (terminal === 'toDelimitedString' && this.joinsDirectly(separator, selector));
    return isDirect ? text.replace(/Runs in: .*$/, 'Runs in: a direct loop') : text;
  }

  private makePlan(): PlanNode {
    const { calledOn, selectArg, takeLastArg } = this;
    if (!calledOn) return SYNC.planOf('from', this.fromArg);
    if (takeLastArg > 0) return takeLast.call(calledOn, takeLastArg).plan;
    return (selectArg ? select.call(calledOn, selectArg) : where.call(calledOn, this.whereArg as Callback)).plan;
  }

  private collectsDirectly(): boolean {
    return (this.takeLastArg || this.fromArg.length) < currentLoops().minLength;
  }

  /** Not for a subclass, whose `slice` calls its constructor. */
  private joinsDirectly(separator: unknown, selector: unknown): boolean {
    const { calledOn, fromArg: items } = this;
    const isBare = calledOn === undefined && items.constructor === Array && items.length <= MAX_ARRAY_LENGTH;
    return isBare && typeof separator === 'string' && selector === undefined;
  }
}

// It inherits from Query without calling that constructor, which wants a plan.
Object.setPrototypeOf(ArrayQuery.prototype, usual);
Object.defineProperties(ArrayQuery.prototype, { constructor: { value: Query }, face: { value: SYNC } });

/** A spy or a wrapper on one of these must see every call. */
function areMethodsIntact(): boolean {
  return (
    usual.where === where &&
    usual.select === select &&
    usual.takeLast === takeLast &&
    usual.toArray === toArray &&
    usual.toDelimitedString === toDelimitedString
  );
}

export function startOnArray(source: unknown): unknown {
  return isPlainArray(source) && areMethodsIntact()
    ? new ArrayQuery(undefined, source, undefined, undefined, 0)
    : undefined;
}
