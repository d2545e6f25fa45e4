import type { AsyncQuery } from '../../async/async-query';
import { remoteQuery } from '../../async/requests/planner';
import { atCallerOf } from '../../base/values/blame';
import { fileSource } from './file-source';
import { type FilePath, fileSettingsOf, type ReadJsonLinesOptions, type ReadLinesOptions } from './options';

export type { FilePath, ReadJsonLinesOptions, ReadLinesOptions } from './options';

/**
 * Starts a query on the lines of a file, which each run opens and closes. Gzip is unpacked, whatever the file's name.
 *
 * Cost: streams. `last`, `takeLast` and `reverse` read from the end, `within` searches by halves, and `count` decodes nothing.
 * @example
 * await readLines('LICENSE').first(); // => 'MIT License'
 */
export function readLines(path: FilePath, options?: ReadLinesOptions): AsyncQuery<string> {
  try {
    return remoteQuery('readLines', fileSource, [fileSettingsOf('readLines', path, options), false]);
  } catch (error) {
    throw atCallerOf(readLines, error);
  }
}

/**
 * Starts a query on a file that has a JSON value on each line, and passes over blank lines. Nothing checks that the values are of type `T`.
 *
 * Cost: as `readLines`, but `count` parses each line.
 * @example
 * await readJsonLines('LICENSE').first(); // throws SyntaxError
 */
export function readJsonLines<T = unknown>(path: FilePath, options?: ReadJsonLinesOptions): AsyncQuery<T> {
  try {
    return remoteQuery('readJsonLines', fileSource, [
      fileSettingsOf('readJsonLines', path, options, ['onError']),
      true,
    ]);
  } catch (error) {
    throw atCallerOf(readJsonLines, error);
  }
}
