// Counts the work that an answer does at the things that its exercise gives it, however the answer is written.
import { SortedList } from '../../../src';
import { isObject } from '../../../src/base/values/kinds';
import type { Case } from '../course/cases';
import { newTally, type Tally } from '../course/goals';
import type { Names } from './scope';

type Call = (...args: unknown[]) => unknown;

/** The methods that are called on something that is being sorted, or has been. */
const SORTING: readonly [prototype: object, methods: PropertyKey[]][] = [
  [Array.prototype, ['sort', 'toSorted']],
  [Object.getPrototypeOf(Int32Array.prototype) as object, ['sort', 'toSorted']],
  [SortedList.prototype, [Symbol.iterator, 'at', 'within']],
];

function countingLooks(element: unknown, tally: Tally): unknown {
  if (!isObject(element)) return element;
  return new Proxy(element, {
    get(target, key) {
      if (typeof key === 'string') tally.looks[key] = (tally.looks[key] ?? 0) + 1;
      return target[key];
    },
  });
}

function countingReads(source: unknown, tally: Tally): unknown {
  if (typeof source === 'function') {
    return new Proxy(source as () => Iterable<unknown>, {
      *apply(open) {
        tally.opens++;
        for (const element of open()) {
          tally.reads++;
          yield element;
        }
      },
    });
  }
  if (!Array.isArray(source)) return source;
  return new Proxy(
    source.map((element) => countingLooks(element, tally)),
    {
      get(target, key) {
        if (typeof key === 'string' && /^\d+$/.test(key)) tally.reads++;
        return Reflect.get(target, key);
      },
    },
  );
}

/** For an async function. */
function countingCalls(tool: Call, tally: Tally): Call {
  let inFlight = 0;
  return new Proxy(tool, {
    async apply(target, _this, args) {
      tally.calls++;
      if (inFlight === 0) tally.freshStarts++;
      tally.mostInFlight = Math.max(tally.mostInFlight, ++inFlight);
      try {
        return await target(...args);
      } finally {
        inFlight--;
      }
    },
  });
}

export class Meter {
  /** By the name of what was given. */
  readonly tallies: Record<string, Tally> = {};
  /** The longest array or list that was sorted outside a query. */
  mostSorted = 0;

  constructor(private readonly example: Case) {}

  /** Runs the very declarations that the page shows. Each may use those before it. */
  readonly give = (scope: Names): Names => {
    const given: Names = {};
    // Any sort so far was part of compiling the answer.
    this.mostSorted = 0;
    for (const [name, declaration] of Object.entries(this.example.given)) {
      const tally = (this.tallies[name] = newTally());
      const from = (source: unknown): unknown => (scope.from as Call)(countingReads(source, tally));
      const names = { ...scope, ...given, from };
      const value: unknown = Function(
        ...Object.keys(names),
        `{${declaration}\nreturn ${name};}`,
      )(...Object.values(names));
      given[name] = typeof value === 'function' ? countingCalls(value as Call, tally) : value;
    }
    return given;
  };

  /** An answer may sort outside any query, where no trace sees it. */
  async watchingSorts<R>(run: () => Promise<R>): Promise<R> {
    const apply = (method: Call, sorted: { length: number }, args: unknown[]): unknown => {
      this.mostSorted = Math.max(this.mostSorted, sorted.length);
      return Reflect.apply(method, sorted, args);
    };
    const methods = SORTING.flatMap(([owner, names]) =>
      names.map((name) => ({ owner, name, own: Reflect.get(owner, name) as Call })),
    );
    for (const { owner, name, own } of methods) Reflect.set(owner, name, new Proxy(own, { apply }));
    try {
      return await run();
    } finally {
      for (const { owner, name, own } of methods) Reflect.set(owner, name, own);
    }
  }
}
