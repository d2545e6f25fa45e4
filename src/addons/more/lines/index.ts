import { defineOperator, type Operator, operatorTools } from '../../../index';
import type { Decoded } from './decoders';
import { DetectingDecoder } from './detect';
import { checkOptions, type LinesOptions } from './options';
import { LineSplitter } from './splitter';

export type { LinesOptions };

/** A larger chunk is read in pieces of this length, so that it is never all in memory as lines. */
const PIECE_LENGTH = 65_536;

function bytesOf(chunk: unknown): Uint8Array {
  if (ArrayBuffer.isView(chunk)) return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  // By its tag, since it may come from another realm.
  if (Object.prototype.toString.call(chunk).endsWith('ArrayBuffer]')) return new Uint8Array(chunk as ArrayBuffer);
  const fix = typeof chunk === 'number' ? ' (to read one buffer, write from([buffer]))' : '';
  throw operatorTools('lines').badArgument('each chunk', `a string or bytes${fix}`, chunk);
}

function notText(lineNumber: number, encoding: string | undefined): TypeError {
  const fix = "If the text is whole, name its encoding, as in lines({ encoding: 'windows-1252' }).";
  return operatorTools('lines').own(
    new TypeError(`lines: line ${lineNumber} has bytes that are not valid ${encoding}. ${fix}`),
  );
}

/**
 * Turns chunks of bytes or text into lines, without their endings: LF, CRLF or a lone CR.
 *
 * Cost: streams, and holds one line and one chunk. A line past `maxLength` throws `TOO_LARGE`.
 * @example
 * of('one\r', '\ntw', 'o\n\nfour').pipe(lines()).toArray(); // => ['one', 'two', '', 'four']
 * of(Uint8Array.of(0x63, 0x61, 0x66, 0xe9)).pipe(lines({ encoding: 'windows-1252' })).first(); // => 'café'
 */
export function lines(options?: LinesOptions): Operator<string | ArrayBufferView | ArrayBufferLike, string> {
  const { encoding, maxLength } = checkOptions(options);
  return defineOperator<unknown, string>({
    name: 'lines',
    args: options === undefined ? [] : [options],
    buffers: true,
    start(run) {
      const splitter = new LineSplitter(maxLength);
      let decoder: DetectingDecoder | undefined;

      /** Ends the bytes so far, since text or the end of the input follows. */
      function* endBytes(): Generator<Decoded> {
        if (decoder) yield decoder.end();
        decoder = undefined;
      }

      function* piecesOf(chunk: unknown): Generator<Decoded> {
        if (typeof chunk === 'string') {
          yield* endBytes();
          for (let i = 0; i < chunk.length; i += PIECE_LENGTH) {
            yield { text: chunk.slice(i, i + PIECE_LENGTH), isValid: true };
          }
          return;
        }
        const bytes = bytesOf(chunk);
        decoder ??= new DetectingDecoder(encoding);
        for (let i = 0; i < bytes.length; i += PIECE_LENGTH) yield decoder.decode(bytes.subarray(i, i + PIECE_LENGTH));
      }

      /** The lines before a fault come first, so the result does not depend on where the chunks were cut. */
      function* linesOf(pieces: Iterable<Decoded>): Generator<string> {
        for (const { text, isValid } of pieces) {
          const finished = splitter.split(text);
          for (let i = 0; i < finished.length; i++) yield finished[i];
          splitter.checkLength();
          if (!isValid) throw notText(splitter.lineNumber, decoder?.encoding);
        }
      }

      return {
        accept: (chunk) => run.many(linesOf(piecesOf(chunk))),
        *end() {
          yield* linesOf(endBytes());
          yield* splitter.end();
        },
      };
    },
  });
}
