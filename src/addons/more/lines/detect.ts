import { operatorTools } from '../../../index';
import { type Decoded, type Decoder, decoderFor, joinBytes, NO_BYTES } from './decoders';
import type { TextSettings } from './options';

export const LONGEST_MARK = 4;

const isLineEnd = (byte: number): boolean => byte === 0x0a || byte === 0x0d;

export const isGzip = (head: Uint8Array): boolean => head[0] === 0x1f && head[1] === 0x8b;

/** From the first bytes of a text. A byte order mark outranks the option, as it does in a browser. `origin` is for messages. */
export function encodingOf(head: Uint8Array, { name, encoding }: TextSettings, origin: string = ''): string {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, i) => head[i] === byte);
  const refusal = (fault: string): TypeError =>
    operatorTools(name).own(new TypeError(`${name}: line 1${origin} ${fault}`));
  if (isGzip(head)) {
    throw refusal(
      "starts with the bytes of gzip. Unpack it first, with zlib's createGunzip() or a DecompressionStream.",
    );
  }
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) {
    throw refusal('starts with the mark of UTF-32, which no { encoding } reads. Save it as UTF-8.');
  }
  if (startsWith(0xef, 0xbb, 0xbf)) return 'utf-8';
  if (startsWith(0xff, 0xfe)) return 'utf-16le';
  if (startsWith(0xfe, 0xff)) return 'utf-16be';
  if (encoding !== undefined) return encoding;
  // Such bytes are often valid UTF-8, and would be read with a NUL beside each letter.
  if (head.length > 1 && (head[0] === 0) !== (head[1] === 0)) {
    const likely = head[0] === 0 ? 'utf-16be' : 'utf-16le';
    throw refusal(`looks like UTF-16 with no mark. Pass { encoding: '${likely}' }, or 'utf-8' if its NULs are meant.`);
  }
  return 'utf-8';
}

/** Holds the first bytes until they tell the encoding, and then decodes by it. */
export class DetectingDecoder implements Decoder {
  encoding: string | undefined;
  private decoder: Decoder | undefined;
  private held = NO_BYTES;

  constructor(private readonly settings: TextSettings) {}

  decode(chunk: Uint8Array): Decoded {
    if (this.decoder) {
      // After a blank first line that came alone, only the next byte can show UTF-16.
      if (this.held.length === 1 && chunk.length > 0) encodingOf(Uint8Array.of(this.held[0], chunk[0]), this.settings);
      if (chunk.length > 0) this.held = NO_BYTES;
      return this.decoder.decode(chunk);
    }
    const bytes = joinBytes(this.held, chunk);
    const head = bytes.subarray(0, LONGEST_MARK);
    this.held = Uint8Array.from(head);
    // A short first line from a live source must not wait for more bytes.
    if (head.length === LONGEST_MARK || head.some(isLineEnd)) return this.choose(head).decode(bytes);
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
    this.encoding = encodingOf(head, this.settings);
    return (this.decoder = decoderFor(this.encoding, this.settings.replaces));
  }
}
