import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { OrderedQuery, Query } from '../../src';
import { methodsOf } from '../support/probe';
import { node, ROOT } from '../support/processes';

const pages = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(join(ROOT, page), 'utf8');

test('every example type-checks, runs, and gives the result that it shows', () => {
  expect(parseInt(node(['scripts/doc-examples.mjs']))).toBeGreaterThan(250);
});

test.each(pages)('the links of %s lead somewhere', (page) => {
  const links = Array.from(read(page).matchAll(/\]\((?!https:|#)([^)#\s]+)[^)\s]*\)/g), ([, path]) => path);
  expect(links.filter((path) => !existsSync(join(ROOT, dirname(page), path)))).toEqual([]);
});

test('the map from other libraries names every method', () => {
  expect(
    methodsOf(Query, OrderedQuery).filter((name) => !new RegExp(`\\b${name}\\b`).test(read('docs/from-csharp.md'))),
  ).toEqual([]);
});
