import { once } from 'node:events';
import { createServer } from 'node:http';
import { buildSync } from 'esbuild';
import { launchChromium } from '../support/chromium';
import { copied, USER_PROJECT } from '../support/processes';

const STRICT = "default-src 'none'; script-src 'self'; require-trusted-types-for 'script'";

const COMPILE = "import 'lazinq/compile';";

const PROGRAM = `
import { from } from 'lazinq';
import './${copied('package/scripts/smoke.mjs', 'browser-smoke.mjs')}';
const items = from(document.querySelectorAll('li')).select((item) => item.textContent);
globalThis.nodeList = [items.tryGetCount(), items.last(), items.explain('last').includes('read-by-position')];`;

/** Runs the smoke suite from the packed package in a page, and reports on the path it took and on the policy. */
async function runInPage(policy, optIn) {
  const contents = optIn + PROGRAM;
  const script = buildSync({ stdin: { contents, resolveDir: USER_PROJECT }, bundle: true, format: 'esm', write: false })
    .outputFiles[0].text;
  const server = createServer(({ url }, response) => {
    response.writeHead(200, {
      'content-type': url === '/' ? 'text/html' : 'text/javascript',
      'content-security-policy': policy,
    });
    response.end(url === '/' ? '<ul><li>a<li>b</ul><script type="module" src="/smoke.js"></script>' : script);
  }).listen(0, '127.0.0.1');
  const [browser] = await Promise.all([launchChromium(), once(server, 'listening')]);
  try {
    const page = await browser.newPage();
    await page.addInitScript('violations = 0; addEventListener("securitypolicyviolation", () => violations++)');
    const printed = page.waitForEvent('console', (message) => message.type() === 'log');
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    const path = (await printed).text();
    return {
      path,
      ...(await page.evaluate('new Promise((resolve) => setTimeout(() => resolve({ violations, nodeList }), 200))')),
    };
  } finally {
    await browser.close();
    server.close();
  }
}

test.each([
  ['the default build', ''],
  ['lazinq/fast', "import 'lazinq/fast';"],
])('%s passes under a strict policy, with no violation', async (_, optIn) => {
  expect(await runInPage(STRICT, optIn)).toEqual({
    path: 'Runs in: the fused loop',
    violations: 0,
    nodeList: [2, 'b', true],
  });
});

test('opting in compiles where the policy allows it, and asks once where it does not', async () => {
  expect(await runInPage("script-src 'self' 'unsafe-eval'", COMPILE)).toMatchObject({
    path: 'Runs in: a compiled loop',
    violations: 0,
  });
  expect(await runInPage("script-src 'self'", COMPILE)).toMatchObject({
    path: 'Runs in: the fused loop',
    violations: 1,
  });
});
