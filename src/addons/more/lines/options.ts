import { operatorTools } from '../../../index';
import { checkLimit } from '../checks';

/** The options of `lines`. */
export interface LinesOptions {
  /** Any name that `TextDecoder` knows, for bytes with no byte order mark. The default is UTF-8. */
  readonly encoding?: string | undefined;
  /** What to do with bytes that are not valid in the encoding: throw, which is the default, or put U+FFFD in their place. */
  readonly invalid?: 'throw' | 'replace' | undefined;
  /** The longest line, as a string's `length`. The default is 16,777,216. */
  readonly maxLength?: number | undefined;
}

const DEFAULT_MAX_LENGTH = 16_777_216;

/** V8 has no longer string. */
const LONGEST_STRING = 536_870_888;

export const LINES_OPTIONS = ['encoding', 'invalid', 'maxLength'];

/** Checked options, with the name of the function that was given them. */
export interface TextSettings {
  readonly name: string;
  readonly encoding: string | undefined;
  readonly replaces: boolean;
  readonly maxLength: number;
}

function standardName(name: string, encoding: unknown): string {
  try {
    if (typeof encoding === 'string') return new TextDecoder(encoding).encoding;
  } catch {
    // The error below names the operator.
  }
  const wanted = "a name that TextDecoder knows, such as 'windows-1252' or 'utf-16le'";
  throw operatorTools(name).badArgument('encoding', wanted, encoding);
}

/** The caller checks that there are no other fields. */
export function textSettingsOf(name: string, options: LinesOptions = {}): TextSettings {
  const { encoding, invalid = 'throw', maxLength = DEFAULT_MAX_LENGTH } = options;
  checkLimit(name, 'maxLength', maxLength);
  if (invalid !== 'throw' && invalid !== 'replace') {
    throw operatorTools(name).badArgument('invalid', "'throw' or 'replace'", invalid);
  }
  return {
    name,
    encoding: encoding === undefined ? undefined : standardName(name, encoding),
    replaces: invalid === 'replace',
    maxLength: Math.min(maxLength, LONGEST_STRING),
  };
}
