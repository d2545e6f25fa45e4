/** A source that counts what is done to it. It can be opened again, as a sync or an async iterable. */
export function probe(items, { failAt = -1, failOnClose = false } = {}) {
  const counts = { opened: 0, pulled: 0, ended: 0, closed: 0, misused: 0 };
  const error = new Error('the source failed');
  const open = () => {
    counts.opened++;
    const iterator = items[Symbol.iterator]();
    let position = 0;
    let over = false;
    return {
      next() {
        if (over) counts.misused++;
        const result = iterator.next();
        const fails = position++ === failAt;
        over = fails || result.done;
        counts[over ? 'ended' : 'pulled']++;
        if (fails) throw error;
        return result;
      },
      return() {
        counts[over ? 'misused' : 'closed']++;
        over = true;
        if (failOnClose) throw new Error('closing failed');
        return { done: true, value: undefined };
      },
    };
  };
  const openAsync = () => {
    const iterator = open();
    return { next: async () => iterator.next(), return: async () => iterator.return() };
  };
  return {
    counts,
    error,
    sync: { [Symbol.iterator]: open },
    async: { [Symbol.asyncIterator]: openAsync },
    /** Every iterator has ended or was closed, once, and was left alone after that. */
    isTidy: () => counts.opened === counts.ended + counts.closed && counts.misused === 0,
  };
}

/** A one-parameter callback that counts its calls. */
export function counted(callback = (element) => element) {
  const counting = (element) => (counting.calls++, callback(element));
  counting.calls = 0;
  return counting;
}

/** An array that counts how often an element is read. */
export function watchedArray(items) {
  const counts = { reads: 0 };
  const array = new Proxy(items, {
    get(target, key) {
      if (typeof key === 'string' && /^\d+$/.test(key)) counts.reads++;
      return target[key];
    },
  });
  return { array, counts };
}

export function numbers(count, start = 0) {
  return Array.from({ length: count }, (_, i) => start + i);
}

export function* endless() {
  for (let i = 0; ; i++) yield i;
}

/** Numbers from 0 to below 1, the same for the same seed. */
export function seeded(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}

export function methodsOf(...classes) {
  return classes
    .flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype))
    .filter((name) => name !== 'constructor');
}

export const chained = (count, start, add) => numbers(count).reduce((query, i) => add(query, i), start);
