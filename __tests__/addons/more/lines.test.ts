import { once } from 'node:events';
import { createReadStream, fstatSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { from, fromAsync, of, repeat } from '../../../src';
import { lines } from '../../../src/addons/more';
import { fuzzing } from '../../support/fuzz';
import { probe, thrownBy } from '../../support/probe';

const SAMPLE = 'é€\r\n\n😀 one\r\rtwo \u0a0d\u2028\ufeff\n\r\nlast 😀';
const SAMPLE_LINES = ['é€', '', '😀 one', '', 'two \u0a0d\u2028\ufeff', '', 'last 😀'];

const utf8 = (text) => Buffer.from(text);
const utf16le = (text) => Buffer.from(text, 'utf16le');
const utf16be = (text) => utf16le(text).swap16();
const bytes = (text) => Buffer.from(text, 'latin1');

const FORMS = {
  text: [(text) => text],
  'text with a mark': [(text) => `\ufeff${text}`],
  'UTF-8': [utf8],
  'UTF-8 with a mark': [(text) => utf8(`\ufeff${text}`)],
  'UTF-16LE with a mark': [(text) => utf16le(`\ufeff${text}`)],
  'UTF-16BE with a mark': [(text) => utf16be(`\ufeff${text}`)],
  'UTF-16LE by name': [utf16le, { encoding: 'utf-16le' }],
  'UTF-16BE by name': [utf16be, { encoding: 'UTF-16BE' }],
  'a mark against the option': [(text) => utf8(`\ufeff${text}`), { encoding: 'windows-1252' }],
};

const cutAt = (whole, cuts) => [0, ...cuts].map((start, i) => whole.slice(start, cuts[i]));

/** The lines that were given, and the error that followed them. */
function outcome(chunks, options) {
  const given = [];
  try {
    for (const line of from(chunks).pipe(lines(options))) given.push(line);
    return { given };
  } catch (error) {
    return { given, error: `${error.code ?? error.name} ${error.message}` };
  }
}

function expectAtEveryCut(whole, options, expected) {
  for (let first = 0; first <= whole.length; first++) {
    for (let second = first; second <= whole.length; second++) {
      expect(outcome(cutAt(whole, [first, second]), options)).toEqual(expected);
    }
  }
}

describe('wherever the chunks are cut', () => {
  test.each(Object.entries(FORMS))('%s gives the same lines', (_, [encode, options]) => {
    expectAtEveryCut(encode(SAMPLE), options, { given: SAMPLE_LINES });
  });

  test('random text agrees with a split of the whole, on both query classes', async () => {
    const texts = fc.array(fc.constantFrom('a', 'é', '€', '😀', '\n', '\r', '\r\n'), { maxLength: 30 });
    const cuts = fc.array(fc.nat(60), { maxLength: 30 });
    const forms = fc.constantFrom(...Object.values(FORMS));
    const agrees = fc.asyncProperty(texts, cuts, forms, async (letters, places, [encode, options]) => {
      const text = letters.join('');
      const expected = text.split(/\r\n|\r|\n/);
      if (expected.at(-1) === '') expected.pop();
      const chunks = cutAt(encode(text), from(places).order().toArray());
      for (const query of [from(chunks), from(chunks).unoptimized(), fromAsync(chunks)]) {
        expect(await query.pipe(lines(options)).toArray()).toEqual(expected);
      }
    });
    await fc.assert(agrees, fuzzing(500));
  });

  test('random bytes are refused just when TextDecoder refuses them', () => {
    const some = fc.constantFrom(0x0a, 0x61, 0x80, 0x90, 0xa0, 0xc0, 0xc3, 0xe0, 0xe2, 0xed, 0xf0, 0xf4, 0xf8);
    const agrees = fc.property(fc.array(some, { maxLength: 6 }), (values) => {
      const whole = Buffer.from(values);
      const expected = outcome([whole]);
      expect('error' in expected).toBe(whole.toString().includes('\ufffd'));
      expect(outcome(values.map((value) => Buffer.of(value)))).toEqual(expected);
    });
    fc.assert(agrees, fuzzing(1000));
  });

  test.each([
    ['windows-1252', 'caf\xe9\r\n\x80', ['café', '€']],
    ['shift_jis', '\x93\xfa\x96\x7b\n\x95\x5c', ['日本', '表']],
    ['iso-2022-jp', '\x1b$BF|K\\\x1b(B\na', ['日本', 'a']],
    ['utf-8', 'a\0b\0', ['a\0b\0']],
  ])('%s is read by name', (encoding, text, given) => expectAtEveryCut(bytes(text), { encoding }, { given }));

  test.each([
    ['Latin-1', bytes('a\r\nb\rcaf\xe9\nd'), undefined, 'utf-8'],
    ['a last character that is cut off', bytes('a\nb\n\xe2\x82'), undefined, 'utf-8'],
    ['a lone surrogate', utf16le('\ufeffa\nb\n\udc00c\nd'), undefined, 'utf-16le'],
    ['an odd byte', utf16be('\ufeffa\nb\nc').subarray(0, -1), undefined, 'utf-16be'],
    ['half a pair', bytes('a\nb\n\x93\xfa\x93\nd'), { encoding: 'shift_jis' }, 'shift_jis'],
  ])('%s throws after the lines before it, and names its line and the option', (_, whole, options, encoding) => {
    const error = expect.stringMatching(`^TypeError lines: line 3 .* not valid ${encoding}\\. .*{ encoding: `);
    expectAtEveryCut(whole, options, { given: ['a', 'b'], error });
  });

  test.each([
    [utf16le('ab\n'), "{ encoding: 'utf-16le' }"],
    [utf16be('ab\n'), "{ encoding: 'utf-16be' }"],
    [bytes('\xff\xfe\0\0a\0\0\0'), 'UTF-32'],
    [bytes('\0\0\xfe\xff\0\0\0a'), 'UTF-32'],
  ])('wide text that would be misread is refused (%#)', (whole, hint) => {
    expectAtEveryCut(whole, undefined, { given: [], error: expect.stringContaining(hint) });
  });

  test.each(['abc\r\n\nabcd\ne', 'abc\r\n\nabcd'])('a line past maxLength throws TOO_LARGE (%#)', (text) => {
    const error = expect.stringMatching(/^TOO_LARGE lines: line 3 is longer than 3 .*maxLength/);
    expectAtEveryCut(utf8(text), { maxLength: 3 }, { given: ['abc', ''], error });
  });
});

describe('chunks', () => {
  test.each([
    ['', []],
    ['\ufeff', []],
    ['\n', ['']],
    ['a', ['a']],
    ['a\r', ['a']],
  ])('%j has the lines %j', (text, given) => expectAtEveryCut(utf8(text), undefined, { given }));

  test('may be of any kind, and mixed', () => {
    const { buffer } = Uint8Array.from(utf8('b\nc'));
    expect(of('a', buffer, '\n', new DataView(buffer, 2)).pipe(lines()).toArray()).toEqual(['ab', 'c', 'c']);
    expect(outcome([bytes('abcd\xc3'), 'a']).error).toMatch('line 1 has bytes');
  });

  test('may be one buffer that is filled again', () => {
    function* refilled() {
      const buffer = Buffer.alloc(1);
      for (const byte of utf8(SAMPLE)) yield buffer.fill(byte);
    }
    expect(from(refilled).pipe(lines()).toArray()).toEqual(SAMPLE_LINES);
  });

  test.each(Object.entries(FORMS))('may be large: %s', (_, [encode, options]) => {
    const long = '€😀'.repeat(100_000);
    const given = outcome([encode(`${SAMPLE}\r\n`.repeat(10_000) + long)], options).given;
    expect(given.join('|') === `${SAMPLE_LINES.join('|')}|`.repeat(10_000) + long).toBe(true);
  });

  test('may be thousands for one line', () => {
    expect(repeat('ab', 5000).append('\nc').pipe(lines()).toArray()).toEqual(['ab'.repeat(5000), 'c']);
  });

  test.each(['a\n', 'a\r', '\n'])('are not read past the line that is wanted, %j', (text) => {
    const source = probe([utf8(text), utf8('\nb')]);
    expect(from(source.sync).pipe(lines()).first()).toBe(text.trim());
    expect([source.counts.pulled, source.isTidy()]).toEqual([1, true]);
  });

  test('that are neither text nor bytes are refused', () => {
    expect(outcome(utf8('a')).error).toMatch(/^TypeError lines: each chunk .*from\(\[buffer\]\).*97/);
    expect(outcome([null]).error).toMatch(/^TypeError lines: each chunk .*null/);
    expect(thrownBy(() => lines({ encoding: 'utf-9' })).message).toMatch(/^lines: encoding .*utf-9/);
  });
});

describe('real streams', () => {
  const COPIES = 20_000;
  const TEXT = `${SAMPLE}\r\n`.repeat(COPIES);
  let folder;
  beforeAll(() => (folder = mkdtempSync(join(tmpdir(), 'lazinq-lines-'))));
  afterAll(() => rmSync(folder, { recursive: true }));

  /** The lines of a new file, and the descriptors that their runs have opened. */
  function fileOf(content) {
    const path = join(folder, 'log');
    writeFileSync(path, content);
    const streams = [];
    const descriptors = [];
    function open() {
      streams.push(createReadStream(path).on('open', (descriptor) => descriptors.push(descriptor)));
      return streams.at(-1);
    }
    const closed = () => Promise.all(streams.map((s) => s.closed || new Promise((done) => s.on('close', done))));
    return { query: fromAsync(open).pipe(lines()), descriptors, closed };
  }

  test.each([utf8, (text) => utf16le(`\ufeff${text}`)])('a file is read whole (%#)', async (encode) => {
    const counts = await fileOf(encode(TEXT)).query.countBy(String).toArray();
    expect(counts).toEqual(
      from(SAMPLE_LINES)
        .countBy(String)
        .select(([line, n]) => [line, n * COPIES])
        .toArray(),
    );
  });

  test('first() and a fault both close the descriptor', async () => {
    const { query, descriptors, closed } = fileOf(Buffer.concat([bytes('a\n\xff'), utf8(TEXT)]));
    for (let i = 0; i < 50; i++) expect(await query.first()).toBe('a');
    await expect(query.count()).rejects.toThrow('line 2');
    await closed();
    expect(descriptors).toHaveLength(51);
    for (const descriptor of descriptors) expect(() => fstatSync(descriptor)).toThrow('EBADF');
  });

  test('a fetch body is read whole, and one that never ends is hung up on', async () => {
    let hungUp;
    const server = createServer((request, response) => {
      hungUp = once(response, 'close');
      if (request.url === '/whole') response.end(TEXT);
      else response.write('live\n');
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const get = (path) =>
      fromAsync(async () => (await fetch(`http://127.0.0.1:${server.address().port}${path}`)).body).pipe(lines());
    try {
      expect(
        (await get('/whole').toDelimitedString('|')) === Array(COPIES).fill(SAMPLE_LINES.join('|')).join('|'),
      ).toBe(true);
      expect(await get('/live').first()).toBe('live');
      await hungUp;
    } finally {
      server.close().closeAllConnections();
    }
  });
});

describe('bytes that are no text', () => {
  const read = (chunks, options?) => from(chunks).pipe(lines(options)).toArray();
  const everyCut = (bytes) => Array.from(bytes, (_, i) => [bytes.subarray(0, i), bytes.subarray(i)]);

  test('one stray byte can be replaced, as its error advises, and the good lines stay good', () => {
    for (const chunks of everyCut(Buffer.concat([Buffer.from('é\na'), Buffer.of(0xe9), Buffer.from('b\n€')]))) {
      expect(() => read(chunks)).toThrow(
        "line 2 has bytes that are not valid utf-8. To read each as U+FFFD, pass { invalid: 'replace' }.",
      );
      expect(read(chunks, { invalid: 'replace' })).toEqual(['é', 'a\ufffdb', '€']);
    }
    expect(() => lines({ invalid: 'ignore' })).toThrow("lines: invalid must be 'throw' or 'replace', not 'ignore'.");
  });

  test.each([
    [gzipSync('text'), { invalid: 'replace' }, 'the bytes of gzip'],
    [Buffer.from('\nab', 'utf16le'), {}, "{ encoding: 'utf-16le' }"],
    [Buffer.from('\r\nab', 'utf16le'), {}, "{ encoding: 'utf-16le' }"],
    [Buffer.from('\nab', 'utf16le').swap16(), {}, "{ encoding: 'utf-16be' }"],
  ])('have a message of their own (%#)', (bytes, options, message) => {
    for (const chunks of everyCut(bytes)) expect(() => read(chunks, options)).toThrow(message);
  });
});
