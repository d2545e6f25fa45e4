import { defineOperator, from, fromAsync, ignoreCase, NOTHING, of, operatorTools, range } from '../../../src';
import { checkOperator } from '../../../src/addons/testing';
import { trace } from '../../../src/addons/trace';
import { manual, observe, turn } from '../../support/async';
import { counted, numbers, probe, thrownBy } from '../../support/probe';
import { alternating, flattened, foldedBack, guarded, separatedBy, twiceIf } from '../../support/user-operators';

const isEven = (n) => n % 2 === 0;
const add = (a, b) => a + b;
const custom = (start, facts = {}) => defineOperator({ name: 'custom', start, ...facts });
const passing = (facts) => custom(() => ({ accept: (element) => element }), facts);
const fail = (error) => () => {
  throw error;
};

async function collected(query) {
  return query.toArray();
}

async function iterated(query) {
  const elements = [];
  for await (const element of query) elements.push(element);
  return elements;
}

describe.each([
  ['fused', 'sync', from, collected],
  ['as written', 'sync', (source) => from(source).unoptimized(), collected],
  ['iterated', 'sync', from, async (query) => [...query]],
  ['fused', 'async', fromAsync, collected],
  ['as written', 'async', (source) => fromAsync(source).unoptimized(), collected],
  ['iterated', 'async', fromAsync, iterated],
])('an operator, %s and %s,', (_, kind, start, all) => {
  const later = (callback) => (kind === 'async' ? async (a, b) => callback(a, b) : callback);

  test('keeps state for one run', async () => {
    const query = start([1, 2]).pipe(separatedBy(0));
    expect([...(await Promise.all([all(query), all(query)])), await all(query)]).toEqual(Array(3).fill([1, 0, 2]));
  });

  test('gives none, one or many for each, and undefined is an element', async () => {
    const operator = custom((run) => ({ accept: (n) => (n > 1 ? run.many('ab') : [NOTHING, undefined][n]) }));
    expect(await all(start([0, 1, 2]).pipe(operator))).toEqual([undefined, 'a', 'b']);
  });

  test('gives many only as they are wanted, and is closed in their midst', async () => {
    const [source, many] = [probe([1, 2]), probe(numbers(9))];
    const operator = custom((run) => ({ accept: () => run.many(many.sync) }));
    expect(await all(start(source[kind]).pipe(operator).take(2))).toEqual([0, 1]);
    expect([many.counts.pulled, many.counts.closed, source.counts.pulled, source.counts.closed]).toEqual([2, 1, 1, 1]);
  });

  test('gives elements before it reads, and may stop before it opens its input', async () => {
    const source = probe([1]);
    const only = (...elements) =>
      custom((run) => {
        if (elements.length > 0) run.many(elements);
        run.stop();
        return { accept: fail(new Error('It read.')), end: () => ['end'] };
      });
    expect(await all(start(source[kind]).pipe(only('first')))).toEqual(['first', 'end']);
    expect(await all(start(source[kind]).pipe(only()))).toEqual(['end']);
    expect(source.counts.opened).toBe(0);
  });

  test('stops early, and gives more at the end with its callbacks awaited', async () => {
    const source = probe([1, 3, 4, 5]);
    expect(await all(start(source[kind]).pipe(foldedBack(later(isEven), later(add))))).toEqual([4, 7, 8]);
    expect([source.counts.pulled, source.counts.closed]).toEqual([3, 1]);
  });

  test('has the answer that it gives awaited', async () => {
    const operator = custom((run) => ({ accept: (n) => run.give(later(add)(n, 1)) }));
    expect(
      await all(
        start([1, 2])
          .pipe(operator)
          .select((n) => n * 2),
      ),
    ).toEqual([4, 6]);
  });

  test('is not asked for its end when no more is wanted', async () => {
    const end = counted(() => [9]);
    expect(await all(start([1, 2]).pipe(guarded({ end })).take(2))).toEqual([1, 2]);
    expect(end.calls).toBe(0);
  });

  test('gives its callback an index by the rule of arity', async () => {
    const asking = (ask) => custom(() => ({ ask, accept: (_, answer) => answer }));
    expect(await all(start('ab').pipe(asking((_, index) => index)))).toEqual([0, 1]);
    expect(await all(start('ab').pipe(asking((_, index = 'none') => index)))).toEqual(['none', 'none']);
  });

  test('reads other sources, which open late and are closed for it', async () => {
    const other = probe(['a', 'b', 'c']);
    const query = start([1, 2]).pipe(alternating(other[kind]));
    expect([await all(query.take(1)), other.counts.opened]).toEqual([[1], 0]);
    expect([await all(query.take(2)), other.counts.closed]).toEqual([[1, 'a'], 1]);
    expect([await all(query), other.isTidy()]).toEqual([[1, 'a', 2, 'b', 'c'], true]);
  });

  test('reads the sources that a callback returns', async () => {
    const inner = probe(['a', 'b']);
    expect(
      await all(
        start([1, 2])
          .pipe(flattened(later(() => inner[kind])))
          .take(3),
      ),
    ).toEqual(['a', 'b', 'a']);
    expect(inner.counts).toMatchObject({ opened: 2, ended: 1, closed: 1, misused: 0 });
  });

  test('hears of an error from before it, and of no other', async () => {
    const source = probe([1, 2], { failAt: 1 });
    const recover = counted((error) => [error]);
    expect(await all(start(source[kind]).pipe(guarded({ recover, end: () => [9] })))).toEqual([1, source.error, 9]);
    const error = new Error('not from before');
    await expect(all(start([1]).pipe(guarded({ recover })).select(fail(error)))).rejects.toBe(error);
    await expect(all(start([1]).pipe(guarded({ recover, ask: fail(error) })))).rejects.toBe(error);
    expect(recover.calls).toBe(1);
  });

  test.each([
    ['is read to its end', {}, {}, (q) => q],
    ['is left', {}, {}, (q) => q.take(1)],
    ['fails before it', { failAt: 1 }, {}, (q) => q],
    ['fails to close its source', { failOnClose: true }, {}, (q) => q.take(1)],
    ['fails in it', {}, { accept: fail(new Error()) }, (q) => q],
    ['fails at its end', {}, { end: fail(new Error()) }, (q) => q],
    ['fails after it', {}, {}, (q) => q.select(fail(new Error()))],
  ])('is closed once, after its input, when the run %s', async (_, faults, hooks, after) => {
    const source = probe([1, 2], faults);
    const closings = [];
    const close = () => closings.push(source.isTidy());
    await all(after(start(source[kind]).pipe(guarded({ ...hooks, close })))).catch(() => {});
    expect(closings).toEqual([true]);
  });

  test('reports an error from closing, unless the run has failed', async () => {
    const [closing, earlier] = [new Error('closing'), new Error('earlier')];
    const query = start([1]).pipe(guarded({ close: fail(closing) }));
    await expect(all(query)).rejects.toBe(closing);
    await expect(all(query.select(fail(earlier)))).rejects.toBe(earlier);
  });

  test('is not started by a run that wants nothing', async () => {
    expect(
      await all(
        start([1])
          .pipe(custom(fail(new Error('It started.'))))
          .take(0),
      ),
    ).toEqual([]);
  });

  test('refuses an endless input if it drains', async () => {
    const query = start(range(0, Infinity)).pipe(passing({ drains: true }));
    await expect(all(query.take(1))).rejects.toMatchObject({ code: 'ENDLESS' });
  });

  test('is one of several in a pipe, beside functions', async () => {
    const query = start([1, 2]).pipe(twiceIf(isEven), (elements) => start(elements).skip(1), separatedBy(0));
    expect(await all(query)).toEqual([2, 0, 2]);
  });

  test.each([
    [() => undefined, 'start must return a step'],
    [async () => ({ accept: add }), 'start must return a step'],
    [() => ({ accept: async (n) => n }), 'accept must be a plain function'],
    [
      () => ({
        *accept(n) {
          yield n;
        },
      }),
      'accept must be a plain function',
    ],
    [() => ({ accept: add, end: [1] }), 'end must be a function'],
    [() => ({ accept: add, end() {} }), 'what end returns must be'],
    [() => ({ accept: add, async *end() {} }), 'what end returns must be'],
    [(run) => ({ accept: (n) => run.many(n) }), 'what many is given must be'],
  ])('is told of a bad step (%#)', async (begin, message) => {
    const source = probe([1]);
    await expect(all(start(source[kind]).pipe(custom(begin)))).rejects.toThrow(`custom: ${message}`);
    expect(source.isTidy()).toBe(true);
  });
});

describe('on an AsyncQuery', () => {
  test('an abort is not recovered from, and closes the operator once', async () => {
    const [source, controller, recover, close] = [manual(), new AbortController(), counted(() => []), counted()];
    const run = observe(fromAsync(source).withSignal(controller.signal).pipe(guarded({ recover, close })).toArray());
    await turn();
    controller.abort('stop');
    await turn();
    expect([run.error, recover.calls, close.calls, source.closed]).toEqual(['stop', 0, 1, 1]);
  });

  test('interrupt fails a silent input', async () => {
    const source = manual();
    const operator = custom((run) => {
      setImmediate(() => run.interrupt('late'));
      return { accept: add, recover: (error) => [error] };
    });
    expect(await fromAsync(source).pipe(operator).toArray()).toEqual(['late']);
    await turn();
    expect(source.closed).toBe(1);
  });

  test('close is awaited', async () => {
    const events = [];
    const close = () => turn().then(() => events.push('closed'));
    events.push(await fromAsync([1, 2]).pipe(guarded({ close })).first());
    expect(events).toEqual(['closed', 1]);
  });
});

test('a sync query refuses what needs an AsyncQuery', () => {
  const slow = async () => true;
  for (const operator of [passing({ needsAsync: true }), passing({ args: [slow] }), passing({ sources: [manual()] })]) {
    expect(() => of(1).pipe(operator)).toThrow(/^custom: .*fromAsync/);
  }
  expect(() =>
    of(1)
      .pipe(guarded({ ask: slow }))
      .toArray(),
  ).toThrow(/^guarded: .*fromAsync/);
});

describe('stated facts', () => {
  test('keep count, last and elementAt cheap', () => {
    const read = counted();
    const query = range(0, 1e12).select(read).pipe(separatedBy('-'));
    expect([query.count(), query.last(), query.elementAt(4), read.calls]).toEqual([2e12 - 1, 1e12 - 1, 2, 2]);
    expect(
      range(0, 5)
        .pipe(alternating(range(0, 1e12)))
        .count(),
    ).toBe(1e12 + 5);
  });

  test('do not skip a tap before them', () => {
    const see = counted();
    expect([of(1, 2).tap(see).pipe(separatedBy(0)).count(), see.calls]).toEqual([3, 2]);
  });

  test('rereads saves calls, and does not remember all of a long read', () => {
    const firstAndOwn = passing({ count: (n) => n, at: (i, input) => input.at(0) + input.at(i), rereads: true });
    const rereadsOf = (length) => {
      const read = counted();
      range(0, length).select(read).pipe(firstAndOwn).skip(1).sum();
      return read.calls - length;
    };
    expect([rereadsOf(1000), rereadsOf(300_000)]).toEqual([0, 1]);
  });

  test('that cannot be true are refused', () => {
    expect(() =>
      of(1)
        .pipe(passing({ count: () => -1 }))
        .count(),
    ).toThrow(/^custom: its count must be/);
    const pastTheEnd = passing({ count: (n) => n, at: (i, input) => input.at(i + 1) });
    expect(() => of(1).pipe(pastTheEnd).last()).toThrow(/^custom: a position must be/);
  });
});

test.each([from, fromAsync])('each operator has its own name in explain and in traces (%#)', async (start) => {
  const query = start([1, 2]).pipe(twiceIf(isEven), separatedBy('-'));
  expect(query.explain()).toMatch(/twiceIf\(isEven\)\n.*separatedBy\('-'\)/);
  for (const optimize of [true, false]) {
    const { stages } = await trace(query, (q) => q.toArray(), { optimize });
    expect(stages.slice(1).map(({ name }) => name)).toEqual(['twiceIf', 'separatedBy', 'toArray']);
    expect([stages[1].totals.call, stages[1].totals.pass, stages[2].totals.pass]).toEqual([2, 3, 5]);
  }
});

test.each([
  [undefined, 'the definition'],
  [{ start: add }, 'name'],
  [{ name: 'x' }, 'start'],
  [{ name: 'x', start: add, cuont: add }, 'each field'],
  [{ name: 'x', start: add, at: add }, 'count'],
  [{ name: 'x', start: add, sources: new Set() }, 'sources'],
  [{ name: 'x', start: add, drains: 1 }, 'drains'],
])('a bad definition is refused at once (%#)', (definition, role) => {
  expect(() => defineOperator(definition)).toThrow(`defineOperator: ${role} must be`);
});

test.each([from, fromAsync])(
  'apply hands over the query itself, and pipe and apply check their arguments (%#)',
  (start) => {
    const query = start([2, 1]).order();
    expect(query.apply((given) => given)).toBe(query);
    expect(query.apply(() => 5)).toBe(5);
    expect(() => query.apply(separatedBy(0))).toThrow(/^apply: .*use pipe/);
    for (const args of [[], [separatedBy(0), 5], [{ name: 'x', start: add }]]) {
      expect(() => query.pipe(...args)).toThrow(/^pipe: /);
    }
  },
);

describe('operatorTools', () => {
  const tools = operatorTools('mine');

  test('gives errors in the form of the built-in ones', () => {
    const described = (action) => String(thrownBy(action));
    expect(described(() => tools.checkFunction('f', 'x'))).toBe("TypeError: mine: f must be a function, not 'x'.");
    expect(described(() => tools.checkNumber('n', 'even', 3, isEven))).toBe('RangeError: mine: n must be even, not 3.');
    expect(described(() => tools.checkNumber('n', 'even', '2', isEven))).toMatch(/^TypeError/);
    expect(String(tools.badArgument('a', 'b', [1]))).toBe('TypeError: mine: a must be b, not [1].');
    expect(() => tools.equality(add)).toThrow(/^mine: the comparer/);
    expect(() => tools.order(async (a, b) => a - b)).toThrow(/^mine: the comparer is async/);
    expect(() => operatorTools()).toThrow(/^operatorTools: /);
  });

  test('gives their equality, order and limit', () => {
    expect([[1], NaN, [1], NaN].map(tools.equality().numbering())).toEqual([0, 1, 0, 1]);
    expect(tools.equality(ignoreCase).equals('a', 'A')).toBe(true);
    expect(['b', 10, null, 9].sort(tools.order())).toEqual([null, 9, 10, 'b']);
    expect(thrownBy(() => tools.append({ length: 1e8 }, 0)).code).toBe('TOO_LARGE');
  });
});

describe('checkOperator', () => {
  const count = (n) => n;
  const atLeastTwo = (facts) =>
    custom(() => {
      let seen = 0;
      return { accept: (n) => (seen++, n), end: () => (seen < 2 ? fail(new Error('too few'))() : []) };
    }, facts);

  test('passes true facts, an endless output, and a refusal of short inputs', () => {
    const forever = custom((run) => ({ accept: (n) => run.many(range(n, Infinity)) }));
    const honest = atLeastTwo({ count: (n) => (n < 2 ? undefined : n) });
    for (const operator of [separatedBy(0), alternating([7]), forever, honest]) {
      expect(() => checkOperator(operator, [[1, 2, 3]])).not.toThrow();
    }
  });

  let shared = 0;

  test.each([
    [passing({ count: (n) => Math.max(1, n) }), 'on [], custom states a count of 1, but gives 0'],
    [passing({ count, at: (_, input) => input.at(0) }), 'states 1 at position 1, but gives 2'],
    [passing({ count, at: (i, input) => input.at(0) * 0 + input.at(i) }), 'State rereads'],
    [passing({ drains: true }), 'states that it drains'],
    [custom(() => ({ accept: () => shared++ })), 'Keep its state inside start'],
    [atLeastTwo({ count }), 'states a count of 0, but throws Error: too few'],
  ])('finds a false one (%#)', (operator, message) => {
    expect(() => checkOperator(operator, [[1, 2, 3]])).toThrow(message);
  });

  test('passes on an error from a whole sample', () => {
    expect(() => checkOperator(atLeastTwo(), [[1]])).toThrow('too few');
  });

  test('compares by a comparer, and checks its arguments', () => {
    const shouting = passing({ count, at: (i, input) => input.at(i).toUpperCase() });
    expect(() => checkOperator(shouting, [['a']])).toThrow('position 0');
    expect(() => checkOperator(shouting, [['a']], ignoreCase)).not.toThrow();
    for (const args of [[add, [[1]]], [shouting], [shouting, []], [shouting, [1]]]) {
      expect(() => checkOperator(...args)).toThrow(/^checkOperator: the /);
    }
  });
});
