import { once } from 'node:events';
import { mkdtemp, open, rm, writeFile } from 'node:fs/promises';
import { createServer, get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { fromAsync } from '../../src';
import { deferred } from '../support/async';
import { numbers } from '../support/probe';

async function serving(handler, use) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  try {
    await use(`http://127.0.0.1:${server.address().port}`);
  } finally {
    server.closeAllConnections();
    server.close();
  }
}

test('a file, line by line', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'lazinq-'));
  const path = join(folder, 'numbers.txt');
  await writeFile(path, numbers(50_000).join('\n'));
  const files = [];
  const query = fromAsync(async function* () {
    const file = files[files.push(await open(path)) - 1];
    try {
      yield* file.readLines();
    } finally {
      await file.close();
    }
  }).select(Number);
  expect([await query.takeLast(2).toArray(), await query.first((n) => n > 5)]).toEqual([[49_998, 49_999], 6]);
  expect(files.map(({ fd }) => fd)).toEqual([-1, -1]);
  await rm(folder, { recursive: true });
});

test('take(25) from an API with ten a page makes three requests', async () => {
  let requests = 0;
  const handler = (request, response) => (
    requests++,
    response.end(JSON.stringify(numbers(10, request.url.slice(1) * 10)))
  );
  await serving(handler, async (url) => {
    const rows = fromAsync(numbers(100)).selectMany(async (page) => (await fetch(`${url}/${page}`)).json());
    expect([await rows.take(25).toArray(), requests]).toEqual([numbers(25), 3]);
  });
});

test.each(['endless', 'silent'])('a client that hangs up closes the %s source of its response', async (kind) => {
  const [closed, piped] = [deferred(), deferred()];
  const source = {
    sent: 0,
    closes: 0,
    next: () =>
      kind === 'silent' && source.sent++ > 0 ? deferred().promise : Promise.resolve({ value: 'x'.repeat(1000) }),
    return: async () => (source.closes++, closed.resolve(), { done: true }),
  };
  const handler = (_, response) =>
    pipeline(Readable.from(fromAsync(source).select((row) => `${row}\n`)), response).catch(piped.resolve);
  await serving(handler, async (url) => {
    const [response] = await once(get(url), 'response');
    await once(response, 'data');
    response.destroy();
    await closed.promise;
    expect([(await piped.promise).code, source.closes]).toEqual(['ERR_STREAM_PREMATURE_CLOSE', 1]);
  });
});
