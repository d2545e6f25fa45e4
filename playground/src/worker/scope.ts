// The names that the learner's code can use.
import * as lazinq from '../../../src';
import * as aggregators from '../../../src/addons/aggregators';
import * as more from '../../../src/addons/more';
import * as testing from '../../../src/addons/testing';
import * as tracing from '../../../src/addons/trace';
import type { Tracer } from '../../../src/addons/trace/tracer';
import { PLAN } from '../../../src/plan/shared';
import type { Maker, Makers } from './stage-code';

type Names = Record<string, unknown>;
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

/** Every entry point's exports. Each query that they give is traced. */
export function libraryScope(tracer: Watcher, makers: Makers): Names {
  const watched = (result: unknown): unknown => (isQuery(result) ? tracer.watch(result) : result);
  const credited = (entry: Maker['entry'], names: object): Names =>
    intercepted(names, (given, name, args) => {
      const result = watched(given);
      const made = isQuery(result) ? result[PLAN].call : result;
      if (made instanceof Object) makers.set(made, { entry, name, args });
      return result;
    });
  const spaces = { aggregators: credited('aggregators', aggregators), more: credited('more', more) };
  const main = { ...intercepted(lazinq, watched), SortedList: tracedSortedList(tracer) };
  // Where two entry points share a name the later one has it, and the other is still there as `more.name`.
  return { ...spaces.more, ...spaces.aggregators, ...testing, ...tracing, ...main, ...spaces };
}
