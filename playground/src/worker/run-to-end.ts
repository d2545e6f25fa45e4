// Waits for all that some code starts, as Node does before it exits.

/** An error is `uncaught` if it came from work that the code did not await. */
export type Ending = { result: unknown } | { error: unknown; isUncaught?: boolean } | { isOverTime: true };

type Timer = ReturnType<typeof setTimeout>;
type Callback = (...args: unknown[]) => void;

const POLL_MS = 4;
const LONGEST_AWAITED_SIGNAL_MS = 1000;
const native = { setTimeout, setInterval, clearTimeout, clearInterval };
const { timeout: timeoutSignal } = AbortSignal;
const { setTimeout: later, setInterval: repeatedly, clearTimeout: cancel } = native;

/** Replaces the timer functions with ones that keep `pending` up to date. */
function trackTimers(pending: Set<Timer>): void {
  const tracked = (timer: Timer): Timer => (pending.add(timer), timer);
  const clear = (timer: Timer): void => {
    pending.delete(timer);
    cancel(timer);
  };
  Object.assign(globalThis, {
    setTimeout(callback: Callback, ms?: number, ...args: unknown[]): Timer {
      const timer = later(() => {
        pending.delete(timer);
        callback(...args);
      }, ms);
      return tracked(timer);
    },
    setInterval: (callback: Callback, ms?: number, ...args: unknown[]) => tracked(repeatedly(callback, ms, ...args)),
    clearTimeout: clear,
    clearInterval: clear,
  });
  AbortSignal.timeout = (ms) => {
    // A long one is a safeguard, and is not waited for.
    if (ms <= LONGEST_AWAITED_SIGNAL_MS) setTimeout(() => {}, ms);
    return timeoutSignal.call(AbortSignal, ms);
  };
}

function catchUncaught(caught: (error: unknown) => void, signal: AbortSignal): void {
  const listener = (event: ErrorEvent | PromiseRejectionEvent): void => {
    event.preventDefault();
    caught('reason' in event ? event.reason : event.error);
  };
  // Node has no such events. Exercises are judged there in tests.
  globalThis.addEventListener?.('error', listener, { signal });
  globalThis.addEventListener?.('unhandledrejection', listener, { signal });
}

/** Two polls in a row, since a browser reports a rejection a turn after the timer that caused it. */
async function untilQuiet(pending: Set<Timer>): Promise<void> {
  for (let quietPolls = 0; quietPolls < 2; quietPolls = pending.size > 0 ? 0 : quietPolls + 1) {
    await new Promise((resolve) => later(resolve, POLL_MS));
  }
}

/** Ends when `main` has returned and no timer is left, at the first error, or at the limit. No timer outlives it. */
export async function runToEnd(main: () => Promise<unknown>, limitMs: number): Promise<Ending> {
  const pending = new Set<Timer>();
  const over = new AbortController();
  let limit: Timer | undefined;
  trackTimers(pending);
  try {
    return await new Promise<Ending>((end) => {
      limit = later(end, limitMs, { isOverTime: true });
      catchUncaught((error) => end({ error, isUncaught: true }), over.signal);
      main().then(
        (result) => untilQuiet(pending).then(() => end({ result })),
        (error: unknown) => end({ error }),
      );
    });
  } finally {
    over.abort();
    for (const timer of [limit, ...pending]) cancel(timer);
    pending.clear();
    Object.assign(globalThis, native);
    AbortSignal.timeout = timeoutSignal;
  }
}
