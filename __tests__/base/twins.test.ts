import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

test('a class that is loaded by both import and require is equal, ordered and added as one', () => {
  const cwd = join(__dirname, '../..');
  const entryPoints = [join(cwd, '__tests__/support/twins.mjs')];
  const [script] = buildSync({ entryPoints, bundle: true, format: 'esm', platform: 'node', write: false }).outputFiles;
  const printed = execFileSync(process.execPath, ['--input-type=module'], { cwd, input: script.text });
  const answers = Object.entries(JSON.parse(String(printed)));
  expect(answers).toHaveLength(16);
  for (const [kind, answer] of answers) {
    const sums = /^(Decimal|Big|BigNumber),/.test(kind) ? ['31', '31'] : undefined;
    const expected = {
      areTwoClasses: true,
      joined: 1,
      contains: [true, false],
      distinct: 3,
      order: [1, 2, 0, 3],
      sums,
    };
    expect([kind, answer]).toEqual([kind, expected]);
  }
});
