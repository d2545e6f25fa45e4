import type { Decoded } from './decoders';
import { DetectingDecoder } from './detect';
import { notText, tooLong } from './faults';
import type { TextSettings } from './options';
import { LineSplitter } from './splitter';

/** A larger chunk is read in pieces of this length, so that it is never all in memory as lines. */
export const PIECE_LENGTH = 65_536;

/** Turns one stream of bytes or text into batches of lines. */
export class LineReader {
  private readonly splitter: LineSplitter;
  private decoder: DetectingDecoder | undefined;

  /** `origin` follows a line's number in a message. */
  constructor(
    private readonly settings: TextSettings,
    private readonly origin: string = '',
  ) {
    this.splitter = new LineSplitter(settings.maxLength);
  }

  *read(chunk: string | Uint8Array): Generator<string[]> {
    if (typeof chunk === 'string') yield* this.endBytes();
    for (let start = 0; start < chunk.length; start += PIECE_LENGTH) {
      const end = start + PIECE_LENGTH;
      yield* this.linesOf(
        typeof chunk === 'string'
          ? { text: chunk.slice(start, end), isValid: true }
          : (this.decoder ??= new DetectingDecoder(this.settings)).decode(chunk.subarray(start, end)),
      );
    }
  }

  *end(): Generator<string[]> {
    yield* this.endBytes();
    yield this.splitter.end();
  }

  /** Ends the bytes so far, since text or the end of the input follows. */
  private *endBytes(): Generator<string[]> {
    if (this.decoder) yield* this.linesOf(this.decoder.end());
    this.decoder = undefined;
  }

  /** The lines before a fault come first, so the result does not depend on where the chunks were cut. */
  private *linesOf({ text, isValid }: Decoded): Generator<string[]> {
    const { splitter, settings } = this;
    yield splitter.split(text);
    const where = `line ${splitter.lineNumber}${this.origin}`;
    if (splitter.isTooLong) throw tooLong(settings, where);
    if (!isValid) throw notText(settings, where, this.decoder?.encoding);
  }
}
