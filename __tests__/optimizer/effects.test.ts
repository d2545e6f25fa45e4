import { fromAsync } from '../../src';

const same = (x) => x;

describe('an AsyncQuery makes every select call that it would make as written', () => {
  test.each([
    ['count', (q) => q.count(), 5],
    ['any', (q) => q.any(), 1],
    ['a count after a sort', (q) => q.orderBy(same).skip(1).count(), 5],
    ['last', (q) => q.last(), 5],
    ['takeLast', (q) => q.takeLast(1).toArray(), 5],
    ['reverse.takeLast', (q) => q.reverse().takeLast(1).toArray(), 5],
    ['take', (q) => q.take(2).count(), 2],
    ['toPage', (q) => q.toPage(1, 1), 5],
  ])('%s', async (_, run, calls) => {
    for (const start of [fromAsync([3, 1, 4, 0, 2]), fromAsync([3, 1, 4, 0, 2]).order()]) {
      for (const stage of [(q, save) => q.select(save), (q, save) => q.scan(0, (_, n) => save(n))]) {
        const [saved, asWritten] = [[], []];
        await run(stage(start, async (n) => saved.push(n)));
        await run(stage(start.unoptimized(), async (n) => asWritten.push(n)));
        expect([saved, saved.length]).toEqual([asWritten, calls]);
      }
    }
  });

  test('and a sort before it still keeps only the top few', () => {
    expect(fromAsync([1]).order().select(same).take(3).explain('toArray')).toContain('keeps only the first 3');
  });
});
