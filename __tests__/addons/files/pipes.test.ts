import { execFileSync } from 'node:child_process';
import { open } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import { readLines } from '../../../src/addons/files';
import { stopOn } from '../../../src/addons/more';
import { until } from '../../support/async';
import { useFiles } from '../../support/files';

const files = useFiles();

/** Runs a query on a named pipe, whose writer gives `first` and is then quiet. */
async function onQuietPipe(first, run, use) {
  const path = files.newPath();
  execFileSync('mkfifo', [path]);
  const seen = [];
  const result = run(path, (line) => seen.push(line)).catch((error) => error.name);
  const writer = await open(path, 'w');
  try {
    await writer.write(first);
    await until(() => seen.length > 0);
    await use(writer, result);
  } finally {
    await writer.close();
  }
}

(process.platform === 'win32' ? describe.skip : describe)('a pipe whose writer is quiet', () => {
  test.each([
    ['an abort', 'a\n', {}, (lines, signal) => lines.withSignal(signal), 'AbortError'],
    ['an abort, if it is gzip', gzipSync('a\n'), {}, (lines, signal) => lines.withSignal(signal), 'AbortError'],
    ['a stop, if it is followed', 'a\n', { follow: true }, (lines, signal) => lines.pipe(stopOn(signal)), ['a']],
    ['an early end, if it is gzip', gzipSync('a\n'), {}, (lines) => lines.take(1), ['a']],
  ])('is closed by %s', (_, first, options, leaving, expected) => {
    const controller = new AbortController();
    const run = (path, see) => leaving(readLines(path, options).tap(see), controller.signal).toArray();
    return onQuietPipe(first, run, async (writer, result) => {
      controller.abort();
      expect(await result).toEqual(expected);
      await until(() => files.open.size === 0);
      await expect(writer.write('b\n')).rejects.toMatchObject({ code: 'EPIPE' });
    });
  });

  test('is not taken to have ended', () =>
    onQuietPipe(
      'a\n',
      (path, see) => readLines(path).tap(see).toArray(),
      async (writer, result) => {
        await new Promise((resolve) => setTimeout(resolve, 30));
        await writer.write('b');
        await writer.close();
        expect(await result).toEqual(['a', 'b']);
      },
    ));
});
