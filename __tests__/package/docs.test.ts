import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { OrderedQuery, Query } from '../../src';
import { methodsOf } from '../support/probe';
import { node, ROOT, USER_PROJECT } from '../support/processes';
import { recipeIn } from '../support/recipes';

const pages = [
  'README.md',
  'CHANGELOG.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(join(ROOT, page), 'utf8');

test('every example type-checks, runs, and gives the result that it shows', () => {
  expect(parseInt(node(['scripts/doc-examples.mjs']))).toBeGreaterThan(250);
});

test("the README's query on a file runs in a user's project", () => {
  writeFileSync(join(USER_PROJECT, 'log.mjs'), recipeIn('README.md', 'first-file'));
  expect(node(['log.mjs'], USER_PROJECT).replace(/\s+/g, ' ')).toBe(
    "[ { id: 99499, host: 'web-1', ms: 499 }, { id: 99999, host: 'web-1', ms: 499 } ] " +
      "[ { key: 'web-1', n: 50000, ms: 250 }, { key: 'web-0', n: 50000, ms: 249 } ]",
  );
});

describe('in the installed package', () => {
  const installed = join(USER_PROJECT, 'node_modules/lazinq');
  const prose = (path) => readFileSync(path, 'utf8').replace(/^```[^]*?^```/gm, '');
  const anchorsOf = (path) =>
    Array.from(prose(path).matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );

  test.each(pages)('each link of %s leads to a file, and to a heading in it', (page) => {
    const here = join(installed, page);
    const links = prose(here)
      .replace(/`[^`\n]*`/g, '')
      .matchAll(/\]\((?!https:)([^)#\s]*)#?([^)\s]*)\)/g);
    const dead = [...links].filter(([, path, anchor]) => {
      const target = path ? join(dirname(here), path) : here;
      return !existsSync(target) || (anchor !== '' && !anchorsOf(target).includes(anchor));
    });
    expect(dead.map(([link]) => link)).toEqual([]);
  });
});

test('the map from other libraries names every method', () => {
  expect(
    methodsOf(Query, OrderedQuery).filter((name) => !new RegExp(`\\b${name}\\b`).test(read('docs/from-csharp.md'))),
  ).toEqual([]);
});
