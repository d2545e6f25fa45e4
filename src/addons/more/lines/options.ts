import { operatorTools } from '../../../index';
import { checkLimit } from '../checks';
import { strictDecoder } from './decoders';

/** The options of `lines`. */
export interface LinesOptions {
  /** Any name that `TextDecoder` knows, for bytes with no byte order mark. The default is UTF-8. */
  readonly encoding?: string | undefined;
  /** The longest line, as a string's `length`. The default is 16,777,216. */
  readonly maxLength?: number | undefined;
}

const DEFAULT_MAX_LENGTH = 16_777_216;

/** V8 has no longer string. */
const LONGEST_STRING = 536_870_888;

function standardName(encoding: unknown): string {
  try {
    if (typeof encoding === 'string') return strictDecoder(encoding).encoding;
  } catch {
    // The error below names the operator.
  }
  const wanted = "a name that TextDecoder knows, such as 'windows-1252' or 'utf-16le'";
  throw operatorTools('lines').badArgument('encoding', wanted, encoding);
}

export function checkOptions(options: LinesOptions = {}): { encoding: string | undefined; maxLength: number } {
  operatorTools('lines').checkOptions(options, ['encoding', 'maxLength']);
  const { encoding, maxLength = DEFAULT_MAX_LENGTH } = options;
  checkLimit('lines', 'maxLength', maxLength);
  return {
    encoding: encoding === undefined ? undefined : standardName(encoding),
    maxLength: Math.min(maxLength, LONGEST_STRING),
  };
}
