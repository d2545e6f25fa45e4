import {
  type AsyncOperator,
  type AsyncSource,
  defineOperator,
  fromAsync,
  NOTHING,
  type OperatorRun,
  type OperatorStep,
  operatorTools,
} from '../../../index';
import { checkSize } from '../checks';

const NAME = 'selectManyConcurrent';

type SourceSelector<T, U> = (element: T, signal: AbortSignal) => AsyncSource<U>;

/** An open source. It is asked for its next element once its last has been given. */
interface Inner<U> {
  readonly controller: AbortController;
  readonly iterator: AsyncIterator<U>;
}

function iteratorOver<U>(source: AsyncSource<U>): AsyncIterator<U> {
  try {
    return fromAsync(source)[Symbol.asyncIterator]() as AsyncIterator<U>;
  } catch {
    throw operatorTools(NAME).badArgument('what the selector gives', 'a source that fromAsync takes', source);
  }
}

async function close<U>({ controller, iterator }: Inner<U>): Promise<void> {
  controller.abort();
  await iterator.return?.();
}

function readAtOnce<T, U>(run: OperatorRun<U>, select: SourceSelector<T, U>, concurrency: number): OperatorStep<T, U> {
  const open = new Set<Inner<U>>();
  const answered: [Inner<U>, Promise<IteratorResult<U>>][] = [];
  let endWait: (() => void) | undefined;
  let isWaking = false;
  let isClosed = false;

  function ask(inner: Inner<U>): void {
    const answer = inner.iterator.next();
    const tell = (): void => {
      answered.push([inner, answer]);
      endWait?.();
      if (!isWaking) run.wake(giveOnWaking());
      isWaking = true;
    };
    answer.then(tell, tell);
  }

  function* giveAnswered(): Generator<U> {
    for (const [inner, answer] of answered.splice(0)) {
      const result = yield* run.wait(answer);
      if (result.done) {
        open.delete(inner);
        continue;
      }
      yield result.value;
      ask(inner);
    }
  }

  function* giveOnWaking(): Generator<U> {
    isWaking = false;
    yield* giveAnswered();
  }

  function* giveUntil(mayStayOpen: number): Generator<U> {
    while (open.size > mayStayOpen) {
      if (answered.length === 0) yield* run.wait(new Promise<void>((resolve) => (endWait = resolve)));
      yield* giveAnswered();
    }
  }

  return {
    ask(element) {
      const controller = new AbortController();
      const source = select(element, controller.signal);
      const inner = { controller, iterator: iteratorOver(source) };
      // The selector itself may have aborted the run.
      if (isClosed) return close(inner);
      open.add(inner);
      run.checkEnds(source);
      return ask(inner);
    },
    accept: () => (open.size < concurrency ? NOTHING : run.many(giveUntil(concurrency - 1))),
    end: () => giveUntil(0),
    close() {
      isClosed = true;
      return Promise.all(Array.from(open, close));
    },
  };
}

/**
 * Gives the elements of each element's source as they come, with up to `concurrency` of those sources open at once. A source's signal fires if it is left before its end.
 *
 * Cost: streams, and holds one element of each open source. The first error closes them all.
 * @example
 * const twice = selectManyConcurrent((n: number) => [n, n], { concurrency: 2 });
 * await fromAsync([1, 2]).pipe(twice).order().toArray(); // => [1, 1, 2, 2]
 */
export function selectManyConcurrent<T, U>(
  selector: (element: T, signal: AbortSignal) => AsyncSource<U>,
  options: { readonly concurrency: number },
): AsyncOperator<T, Awaited<U>> {
  const tools = operatorTools(NAME);
  tools.checkFunction('the selector', selector);
  tools.checkOptions(options, ['concurrency']);
  checkSize(NAME, 'concurrency', options?.concurrency);
  const { concurrency } = options;
  return defineOperator({
    name: NAME,
    args: [selector, options],
    needsAsync: true,
    buffers: true,
    start: (run) => readAtOnce(run, selector as SourceSelector<T, Awaited<U>>, concurrency),
  });
}
