import { defineOperator, from, fromAsync, range } from '../../src';
import { flatten } from '../../src/addons/more';
import { trace } from '../../src/addons/trace';

const id = (x) => x;

describe('an endless query that a run meets on its way', () => {
  const endless = range(0, Infinity);
  const passOn = defineOperator({ name: 'passOn', start: (run) => ({ accept: (inner) => run.many(inner) }) });
  const MEETINGS = {
    selectMany: (start) => start([endless]).selectMany(id),
    'a nested selectMany': (start) => start([[endless]]).selectMany((inner) => start(inner).selectMany(id)),
    'a concat': (start) => start([]).concat(start([endless]).selectMany(id)),
    flatten: (start) => start([endless]).pipe(flatten()),
    'a deeper flatten': (start) => start([[[endless]]]).pipe(flatten()),
    'run.many': (start) => start([endless]).pipe(passOn),
    'a function source': (start) => start(() => endless),
    'a function in pipe': (start) => start([1]).pipe(() => endless),
  };
  const WAYS = {
    fused: [from, id],
    'as written': [from, (query) => query.unoptimized()],
    async: [fromAsync, id],
    'async as written': [fromAsync, (query) => query.unoptimized()],
  };
  const codeOf = (run) => new Promise((resolve) => resolve(run())).catch((error) => error.code);

  test.each(Object.keys(MEETINGS).flatMap((meeting) => Object.keys(WAYS).map((way) => [meeting, way])))(
    'through %s, %s, is refused only if it would be read to its end',
    async (meeting, way) => {
      const [start, prepare] = WAYS[way];
      const query = prepare(MEETINGS[meeting](start));
      const drains = [
        (q) => q.toArray(),
        (q) => q.where(id).count(),
        (q) => q.order().first(),
        (q) => start([1]).except(q).first(),
        (q) => Array.fromAsync?.(q.reverse()) ?? q.reverse().first(),
      ];
      expect(await Promise.all(drains.map((drain) => codeOf(() => drain(query))))).toEqual(drains.map(() => 'ENDLESS'));
      expect((await trace(query, drains[0])).error.code).toBe('ENDLESS');
      expect(await query.take(2).toArray()).toEqual([0, 1]);
      expect(await query.zip(['a']).toArray()).toEqual([[0, 'a']]);
      expect(await query.first((n) => n > 2)).toBe(3);
    },
  );

  test.each(Object.keys(WAYS))('as a row of transpose is refused: %s', async (way) => {
    const [start, prepare] = WAYS[way];
    expect(
      await codeOf(() =>
        prepare(start([endless, endless]))
          .transpose()
          .first(),
      ),
    ).toBe('ENDLESS');
  });
});
