import { once } from 'node:events';
import { createServer } from 'node:http';
import fc from 'fast-check';
import { codeIn, fragmentFor, fragmentOfPasted } from '../../playground/src/course/links';
import { Playground } from './playground-driver';

const playground = new Playground();
const { text, both, titled } = playground;

const CODE = "// </script> größe 🙂\nconsole.log(of('é').first());";
const FRAGMENT = fragmentFor(CODE);
const FOREIGN_LINK = `file:///C:/Class%20notes/playground.html#${FRAGMENT}`;

test('any code comes back from its link, and a link that is cut or mistyped gives none', () => {
  const property = fc.property(fc.string({ unit: 'grapheme' }), fc.nat(), (code, place) => {
    const fragment = fragmentFor(code);
    const at = place % fragment.length;
    const [before, after] = [fragment.slice(0, at), fragment.slice(at + 1)];
    expect(codeIn(fragmentOfPasted(`<file:///a.html#${before}\n ${fragment.slice(at)}>.`))).toBe(code);
    expect(codeIn(before)).toBeUndefined();
    expect(codeIn(before + (fragment[at] === 'a' ? 'b' : 'a') + after)).toBeUndefined();
  });
  fc.assert(property, { seed: 1 });
});

test('Share gives a link that shows the code, which runs on Run', async () => {
  const page = await playground.open('own', { permissions: ['clipboard-read', 'clipboard-write'] });
  await playground.write(CODE);
  await page.click('#share');
  await page.click('#copy-link');
  await page.waitForSelector('#copied:text("Copied.")');
  const [address, fragment] = (await page.evaluate(() => navigator.clipboard.readText())).split('#');
  await playground.open(fragment, { address });
  expect([await playground.code(), await playground.workersStarted()]).toEqual([CODE, 0]);
  await playground.click('#run');
  expect([await both('.output'), await playground.workersStarted()]).toEqual([['é', 'é'], 1]);
});

test('code from a link waits for Run by every route', async () => {
  const page = await playground.open(FRAGMENT);
  const expectWaiting = async (earlierRuns) => {
    await titled('Code from a link');
    await page.keyboard.press('Enter');
    expect(await playground.code()).toBe(CODE);
    expect([await playground.workersStarted(), await page.isVisible('#player')]).toEqual([earlierRuns, false]);
  };
  await playground.click('#run');
  await page.reload();
  await expectWaiting(0);

  await playground.go('twice');
  await playground.guess('6');
  expect(await text('#verdict')).toBe('You got it.');
  await page.goBack();
  await expectWaiting(1);

  await page.click('#own-code');
  await titled('Your own code');
  await page.evaluate((fragment) => (location.hash = fragment), FRAGMENT);
  await expectWaiting(1);

  await page.click('#own-code');
  await titled('Your own code');
  await playground.paste(FOREIGN_LINK);
  await expectWaiting(1);

  await playground.click('#run');
  await playground.paste(FOREIGN_LINK);
  await expectWaiting(2);
});

test('opening a link ends a run that is under way', async () => {
  const page = await playground.open('own');
  await playground.write('await new Promise(() => {})');
  const [worker] = await Promise.all([page.waitForEvent('worker'), page.click('#run')]);
  await Promise.all([worker.waitForEvent('close'), playground.paste(FOREIGN_LINK)]);
  expect([await text('#problem'), await page.isVisible('#waiting')]).toEqual(['', true]);
});

test.each([
  ['cut short', FRAGMENT.slice(0, -14), 'This link is damaged'],
  ['changed', FRAGMENT.replace('=L', '=M'), 'This link is damaged'],
  ['badly escaped', 'code=%E0%A4%A', 'This link is damaged'],
  ['to no lesson', 'cod', 'names no lesson and holds no code'],
])('a link that is %s gives a message, opened or pasted', async (_, fragment, message) => {
  const page = await playground.open(fragment);
  expect(await text('#problem')).toContain(message);
  expect(await page.isVisible('#code')).toBe(false);
  await page.click('#own-code');
  await playground.write('mine');
  await playground.paste(`file:///playground.html#${fragment}`);
  expect(await text('#link-problem')).toContain(message);
  expect([await playground.code(), await playground.workersStarted()]).toEqual(['mine', 0]);
});

test('pasted text that is no link gives a message, and a pasted link to a lesson opens it', async () => {
  const page = await playground.open();
  await playground.paste('hello');
  expect(await text('#link-problem')).toContain('not a playground link');
  await page.click('#cancel-open');
  await playground.paste('file:///playground.html#twice');
  await titled('One query, two results');
});

/** Each waits until its attempt on `url` has ended. */
const WAYS_OUT = {
  fetch: `await fetch(url, { mode: 'no-cors' })`,
  XMLHttpRequest: `const request = new XMLHttpRequest(); request.open('GET', url, false); request.send()`,
  WebSocket: `await ended(new WebSocket(url.replace('http', 'ws')))`,
  EventSource: `await ended(new EventSource(url))`,
  importScripts: `importScripts(url)`,
  import: `await import(url)`,
  font: `await new FontFace('f', 'url(' + url + ')').load()`,
  nestedFetch: `await ended(new Worker(script('fetch("' + url + '").finally(() => postMessage(0))')))`,
  nestedImport: `await ended(new Worker(script('import "' + url + '"; postMessage(0)'), { type: 'module' }))`,
  nestedBlob: `await ended(new Worker(URL.createObjectURL(new Blob(['importScripts("' + url + '"); postMessage(0)']))))`,
};

function attempts(origin) {
  const tries = Object.entries(WAYS_OUT).map(
    ([name, code]) => `try { const url = '${origin}/${name}'; ${code} } catch {} console.log('${name}');`,
  );
  return `const script = (code) => 'data:text/javascript,' + encodeURIComponent(code);
    const ended = (target) => new Promise((resolve) => {
      target.onmessage = target.onerror = (event) => { event.preventDefault(); target.close?.(); resolve(); };
    });
    ${tries.join('\n')}`;
}

test('the worker reaches no server, though the same code does once the policy is taken out', async () => {
  const paths = new Set();
  let connections = 0;
  const server = createServer((request, response) => {
    paths.add(request.url.slice(1));
    response.writeHead(200, { 'Access-Control-Allow-Origin': '*', 'Content-Type': 'text/javascript' }).end();
  });
  server.on('connection', () => connections++);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const fragment = fragmentFor(attempts(`http://127.0.0.1:${server.address().port}`));
  const names = Object.keys(WAYS_OUT);
  try {
    await playground.open(fragment);
    await playground.click('#run');
    expect(await playground.outputs()).toEqual([names.join('\n')]);
    expect(connections).toBe(0);

    const unguarded = playground.html.replace(/<meta http-equiv="Content-Security-Policy".*?>/, '');
    await playground.open(fragment, { address: playground.save(unguarded) });
    await playground.click('#run');
    expect([...paths]).toEqual(names);
  } finally {
    // The browser reports each refusal and each attempt.
    playground.mishaps.length = 0;
    server.closeAllConnections();
    server.close();
  }
});
