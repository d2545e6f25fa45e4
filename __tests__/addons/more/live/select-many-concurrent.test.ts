import fc from 'fast-check';
import { fromAsync, range } from '../../../../src';
import { selectManyConcurrent } from '../../../../src/addons/more';
import { manual, observe, turn } from '../../../support/async';
import { fuzzing } from '../../../support/fuzz';

const spread = (concurrency, select = (source) => source) => selectManyConcurrent(select, { concurrency });

test('elements come as they arrive, while the outer source is silent too', async () => {
  const [outer, a, b, c] = [manual(), manual(), manual(), manual()];
  const seen = [];
  const run = observe(
    fromAsync(outer)
      .pipe(spread(2))
      .forEach((x) => seen.push(x)),
  );
  await turn();
  await outer.give(a);
  await a.give('a1');
  await outer.give(b);
  await b.give('b1');
  await a.give('a2');
  expect([seen, outer.asked]).toEqual([['a1', 'b1', 'a2'], 2]);
  await b.end();
  await outer.give(c);
  await a.end();
  await outer.end();
  await c.give('c1');
  expect(run.settled).toBe(false);
  await c.end();
  expect([seen.at(-1), run.settled, [a, b, c].map(({ closed }) => closed)]).toEqual(['c1', true, [0, 0, 0]]);
});

test('sources that never pause do not keep a later one from being opened', async () => {
  async function* outer() {
    for (const name of ['a', 'b', 'c']) yield await turn().then(() => name);
  }
  const mixed = fromAsync(outer).pipe(spread(3, (name) => range(0, Infinity).select(() => name)));
  expect(await mixed.tap(turn).take(100).distinct().toArray()).toEqual(['a', 'b', 'c']);
});

test('under any timing, failure or abort: the order within a source holds, the limit holds, and all is closed', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.array(fc.nat(6), { maxLength: 4 }), { maxLength: 6 }),
      fc.integer({ min: 1, max: 3 }),
      fc.constantFrom('none', 'inner', 'outer', 'selector', 'abort', 'leave'),
      fc.nat(8),
      fc.boolean(),
      async (delays, concurrency, fault, at, asWritten) => {
        const [controller, seen, open, signals] = [new AbortController(), [], new Set(), []];
        let [most, events, hasFault] = [0, 0, false];
        const isNow = (kind) => kind === fault && events++ === at && (hasFault = true);
        const wait = async (ticks) => {
          for (let i = 0; i < ticks; i++) await (ticks > 4 ? turn() : undefined);
        };
        async function* inner(id) {
          most = Math.max(most, open.add(id).size);
          try {
            for (const [i, ticks] of delays[id].entries()) {
              await wait(ticks);
              if (isNow('inner')) throw 'broken';
              if (isNow('abort')) controller.abort('broken');
              yield [id, i];
            }
          } finally {
            open.delete(id);
          }
        }
        const outer = fromAsync(delays.keys()).tap((id) => (isNow('outer') ? Promise.reject('broken') : wait(id)));
        const select = (id, signal) =>
          isNow('selector') ? Promise.reject('broken') : (signals[id] = signal) && inner(id);
        const outcome = await (asWritten ? outer.unoptimized() : outer)
          .pipe(spread(concurrency, select))
          .withSignal(controller.signal)
          .all((element) => seen.push(element) && !isNow('leave'))
          .catch(String);
        const unfinished = [...open];
        await wait(8);
        expect(outcome).toBe(hasFault ? fault !== 'leave' && 'broken' : true);
        expect([open.size, most <= concurrency, unfinished.every((id) => signals[id].aborted)]).toEqual([
          0,
          true,
          true,
        ]);
        delays.forEach((own, id) => {
          const given = seen.filter(([from]) => from === id).map(([, i]) => i);
          expect(given).toEqual([...own.keys()].slice(0, hasFault ? given.length : Infinity));
        });
      },
    ),
    fuzzing(600),
  ));

test('what is no source is refused by name, and so is an endless one that would be read to its end', async () => {
  await expect(fromAsync([5]).pipe(spread(1)).toArray()).rejects.toThrow(
    /^selectManyConcurrent: what the selector gives .* 5/,
  );
  await expect(
    fromAsync([range(0, Infinity)])
      .pipe(spread(1))
      .toArray(),
  ).rejects.toMatchObject({ code: 'ENDLESS' });
});
