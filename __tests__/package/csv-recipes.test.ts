// The manual's recipes for CSV, as they are written there, on files as people save them.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { from, fromAsync } from '../../src';
import { recipeIn } from '../support/recipes';

function load(recipe, name) {
  const { code } = transformSync(recipeIn('docs/files.md', recipe), { loader: 'ts', format: 'cjs' });
  return new Function('require', 'fromAsync', `${code}; return ${name};`)(jest.requireActual, fromAsync);
}

const readCsv = load('read-csv', 'readCsv');
const writeCsv = load('write-csv', 'writeCsv');
const folder = mkdtempSync(join(tmpdir(), 'lazinq-csv-'));
const path = join(folder, 'rows.csv');
afterAll(() => rmSync(folder, { recursive: true }));

function read(contents, options = undefined) {
  writeFileSync(path, contents);
  return readCsv(path, ['host'], ['ms'], options)
    .select(({ host, ms }) => [host, ms])
    .toArray();
}

test.each([
  ['a clean file', 'host,ms\né,10\nb,0\n'],
  ['blank lines and empty rows', '\nhost,ms\né,10\n,\n\nb,0\n\n'],
  ['mixed line ends', 'host,ms\r\né,10\nb,0\r'],
  ['a byte order mark', '\ufeffhost,ms\né,10\nb,0'],
  ['UTF-16', Buffer.from('\ufeffhost,ms\r\né,10\r\nb,0\r\n', 'utf16le')],
  ['capitals and spaces', 'Host, Ms \né, 10\nb ,0\n'],
  ['other columns, in another order', 'ms,note,host\n10,"x,\ny",é\n0,,b\n'],
  ['semicolons, as advised', 'host;ms\né;10\nb;0\n', { delimiter: ';' }],
  ['a title row, as advised', 'Requests in May\nhost,ms\né,10\nb,0\n', { from_line: 2 }],
])('it reads %s', async (_, contents, options = undefined) => {
  expect(await read(contents, options)).toEqual([
    ['é', 10],
    ['b', 0],
  ]);
});

test('an empty cell is null, and not 0', async () => {
  expect(await read('host,ms\na,\nb," "\n')).toEqual([
    ['a', null],
    ['b', null],
  ]);
});

test.each([
  ['semicolons', 'host;ms\na;10\n', /header is \["host;ms"\].*delimiter/],
  ['a title row', 'Requests in May\nhost,ms\na,10\n', /header is \["Requests in May"\].*from_line/],
  ['a column that is there twice', 'host,ms,MS\na,1,2\n', /needs one column 'ms'/],
  ['a decimal comma', 'host,ms\na,1\nb,"1,5"\n', /line 3, column ms: '1,5' is not a number/],
  ['Latin-1', Buffer.from('host,ms\né,1\n', 'latin1'), /line 2, column host is not UTF-8/],
  ['a row that is cut short', 'host,ms\na\n', /Invalid Record Length.*line 2/],
])('it names the cause for %s', async (_, contents, message) => {
  await expect(read(contents)).rejects.toThrow(message);
});

test('it hands on the error of a missing file', async () => {
  await expect(readCsv(join(folder, 'missing.csv'), [], []).first()).rejects.toMatchObject({ code: 'ENOENT' });
});

test.each([from, fromAsync])('what is written has fixed columns, and no formula', async (begin) => {
  const rows = [
    { host: '=1+1', secret: 's' },
    { host: '-a', ms: -4.5, at: new Date(0) },
    { host: '@b,"c"', ms: -7n, at: false },
  ];
  await writeCsv(path, begin(rows), ['host', 'ms', 'at']);
  expect(readFileSync(path, 'utf8').split('\n')).toEqual([
    'host,ms,at',
    "'=1+1,,",
    "'-a,-4.5,1970-01-01T00:00:00.000Z",
    `"'@b,""c""",-7,false`,
    '',
  ]);
  await writeCsv(path, begin([]), ['host']);
  expect(readFileSync(path, 'utf8')).toBe('host\n');
});
