export const turn = () => new Promise((resolve) => setImmediate(resolve));

export function deferred() {
  const result = {};
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  return result;
}

/** An async iterator that answers only when the test says so. */
export function manual() {
  const waiting = [];
  const source = {
    asked: 0,
    closed: 0,
    [Symbol.asyncIterator]: () => source,
    next: () => (source.asked++, waiting[waiting.push(deferred()) - 1].promise),
    return: async () => (source.closed++, { done: true }),
    give: (value) => (waiting.shift().resolve({ done: false, value }), turn()),
    end: () => (waiting.shift().resolve({ done: true }), turn()),
    fail: (error) => (waiting.shift().reject(error), turn()),
  };
  return source;
}

/** What a promise has come to so far. */
export function observe(promise) {
  const state = { settled: false };
  promise.then(
    (value) => Object.assign(state, { settled: true, value }),
    (error) => Object.assign(state, { settled: true, error }),
  );
  return state;
}

/** A selector whose calls finish when the test says so. */
export function manualSelector() {
  const calls = [];
  const select = (element, signal) => calls[calls.push({ element, signal, ...deferred() }) - 1].promise;
  return { calls, select };
}

/** Waits for what a timer or another process will soon make true. */
export async function until(isTrue) {
  for (let tries = 0; !isTrue(); tries++) {
    if (tries === 4000) throw new Error(`This never became true: ${isTrue}`);
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
}
