import { operatorTools } from '../../../index';
import { type Decoded, type Decoder, decoderFor, joinBytes, NO_BYTES } from './decoders';

const LONGEST_MARK = 4;

const isLineEnd = (byte: number): boolean => byte === 0x0a || byte === 0x0d;

/** A byte order mark outranks the option, as it does in a browser. */
function encodingOf(head: Uint8Array, named: string | undefined): string {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, i) => head[i] === byte);
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) {
    throw operatorTools('lines').own(
      new TypeError('lines: line 1 starts with the mark of UTF-32, which no { encoding } reads. Save it as UTF-8.'),
    );
  }
  if (startsWith(0xef, 0xbb, 0xbf)) return 'utf-8';
  if (startsWith(0xff, 0xfe)) return 'utf-16le';
  if (startsWith(0xfe, 0xff)) return 'utf-16be';
  if (named !== undefined) return named;
  // Such bytes are often valid UTF-8, and would be read with a NUL beside each letter.
  if (head.length > 1 && (head[0] === 0) !== (head[1] === 0)) {
    const likely = head[0] === 0 ? 'utf-16be' : 'utf-16le';
    throw operatorTools('lines').own(
      new TypeError(
        `lines: line 1 looks like UTF-16 with no mark. Pass { encoding: '${likely}' }, or 'utf-8' if its NULs are meant.`,
      ),
    );
  }
  return 'utf-8';
}

/** Holds the first bytes until they tell the encoding, and then decodes by it. */
export class DetectingDecoder implements Decoder {
  encoding: string | undefined;
  private decoder: Decoder | undefined;
  private held = NO_BYTES;

  constructor(private readonly named: string | undefined) {}

  decode(chunk: Uint8Array): Decoded {
    if (this.decoder) return this.decoder.decode(chunk);
    const bytes = joinBytes(this.held, chunk);
    const head = bytes.subarray(0, LONGEST_MARK);
    // A short first line from a live source must not wait for more bytes.
    const lineEnd = head.findIndex(isLineEnd);
    if (lineEnd >= 0) return this.choose(head.subarray(0, lineEnd + 1)).decode(bytes);
    if (head.length === LONGEST_MARK) return this.choose(head).decode(bytes);
    this.held = Uint8Array.from(bytes);
    return { text: '', isValid: true };
  }

  end(): Decoded {
    if (this.decoder) return this.decoder.end();
    const decoder = this.choose(this.held);
    const start = decoder.decode(this.held);
    if (!start.isValid) return start;
    const { text, isValid } = decoder.end();
    return { text: start.text + text, isValid };
  }

  private choose(head: Uint8Array): Decoder {
    this.encoding = encodingOf(head, this.named);
    return (this.decoder = decoderFor(this.encoding));
  }
}
