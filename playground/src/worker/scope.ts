// The names that the learner's code can use.
import * as lazinq from '../../../src';
import * as aggregators from '../../../src/addons/aggregators';
import * as more from '../../../src/addons/more';
import * as testing from '../../../src/addons/testing';
import * as tracing from '../../../src/addons/trace';
import type { Tracer } from '../../../src/addons/trace/tracer';
import { PLAN } from '../../../src/plan/shared';
import type { Maker, Makers } from './stage-code';

export type Names = Record<string, unknown>;
/** By the name that it is imported under. */
export type Modules = Readonly<Record<string, Names>>;
type Call = (...args: unknown[]) => unknown;
export type Watcher = Pick<Tracer, 'watch'>;

export function isQuery(value: unknown): value is lazinq.Query<unknown> | lazinq.AsyncQuery<unknown> {
  return value instanceof lazinq.Query || value instanceof lazinq.AsyncQuery;
}

/** A list's `within` makes a query that passes through no exported function. */
function tracedSortedList(tracer: Watcher): unknown {
  // In the bundle the two classes have one name, so the base needs another.
  const Untraced = lazinq.SortedList;
  return class SortedList<T, K> extends Untraced<T, K> {
    override within(bounds: lazinq.Bounds<K>): lazinq.SortedQuery<T, K> {
      return tracer.watch(super.within(bounds));
    }
  };
}

function isPlainFunction(value: unknown): value is Call {
  return typeof value === 'function' && !/^class\b/.test(String(value));
}

/** The same names, with each function's result going through `seen`. */
function intercepted(names: object, seen: (result: unknown, name: string, args: unknown[]) => unknown): Names {
  const wrap = (name: string, target: Call): Call =>
    new Proxy(target, { apply: (_target, _this, args: unknown[]) => seen(target(...args), name, args) });
  return Object.fromEntries(
    Object.entries(names).map(([name, value]) => [name, isPlainFunction(value) ? wrap(name, value) : value]),
  );
}

/** The exports of each entry point. Each query that they give is traced. */
export function libraryModules(tracer: Watcher, makers: Makers, profile: unknown): Modules {
  const watched = (result: unknown): unknown => (isQuery(result) ? tracer.watch(result) : result);
  const credited = (entry: Maker['entry'], names: object): Names =>
    intercepted(names, (given, name, args) => {
      const result = watched(given);
      const made = isQuery(result) ? result[PLAN].call : result;
      if (made instanceof Object) makers.set(made, { entry, name, args });
      return result;
    });
  // Where two share a name, the later one has it in `scopeOf`.
  return {
    'lazinq/more': credited('more', more),
    'lazinq/aggregators': credited('aggregators', aggregators),
    'lazinq/testing': { ...testing },
    'lazinq/trace': { ...tracing, profile },
    // These two only make queries faster.
    'lazinq/compile': {},
    'lazinq/fast': {},
    lazinq: { ...intercepted(lazinq, watched), SortedList: tracedSortedList(tracer) },
  };
}

/** What is there with no import. */
export function scopeOf(modules: Modules): Names {
  const spaces = { aggregators: modules['lazinq/aggregators'], more: modules['lazinq/more'] };
  return Object.assign({}, ...Object.values(modules), spaces) as Names;
}
