import { fileURLToPath } from 'node:url';
import { flagArg } from '../../operators/arguments/aggregators';
import { selectorArg } from '../../operators/arguments/callbacks';
import { badArgument } from '../../operators/arguments/caller';
import { isObject } from '../more/checks';
import { LINES_OPTIONS, type LinesOptions, type TextSettings, textSettingsOf } from '../more/lines/options';

/** A path, or a `file:` URL. */
export type FilePath = string | { readonly href: string; readonly protocol: string };

/** The options of `readLines`. */
export interface ReadLinesOptions extends LinesOptions {
  /** At the end of the file, waits for more lines and follows the path through rotations, as `tail -F` does. */
  readonly follow?: boolean | undefined;
  /** With `follow`: whether to give the lines that are there already, as by default, or only new ones. */
  readonly start?: 'beginning' | 'end' | undefined;
}

/** The options of `readJsonLines`. */
export interface ReadJsonLinesOptions extends ReadLinesOptions {
  /** Gets each line that the run reads and that is not JSON. The run then goes on without it, unless this throws. */
  readonly onError?: ((error: SyntaxError, line: string) => unknown) | undefined;
}

/** A checked path and options. */
export interface FileSettings extends TextSettings {
  readonly path: string;
  readonly follow: boolean;
  readonly startsAtEnd: boolean;
  readonly onError: ReadJsonLinesOptions['onError'];
}

function pathArg(name: string, path: unknown): string {
  const href = isObject(path) ? path.href : path;
  if (typeof href === 'string' && href.startsWith('file://')) return fileURLToPath(href);
  if (typeof path === 'string' && path !== '') return path;
  throw badArgument(
    name,
    'the path',
    'a string or a file: URL (for a stream, use fromAsync(stream).pipe(lines()))',
    href ?? path,
  );
}

export function fileSettingsOf(
  name: string,
  path: unknown,
  options: ReadJsonLinesOptions = {},
  ownOptions: readonly string[] = [],
): FileSettings {
  const known = [...LINES_OPTIONS, 'follow', 'start', ...ownOptions];
  const follow = flagArg(
    name,
    options,
    'follow',
    known.filter((option) => option !== 'follow'),
  );
  const { start = 'beginning', onError } = options;
  if (start !== 'beginning' && start !== 'end') throw badArgument(name, 'start', "'beginning' or 'end'", start);
  if (start === 'end' && !follow) throw badArgument(name, 'follow', "true with start: 'end'", options.follow);
  if (onError !== undefined) selectorArg(name, onError, 'onError');
  return { ...textSettingsOf(name, options), path: pathArg(name, path), follow, startsAtEnd: start === 'end', onError };
}
