import { defineOperator, NOTHING, type Nothing, type Operator, type OperatorRun, operatorTools } from '../../../index';
import { LineReader, PIECE_LENGTH } from './line-reader';
import type { LinesOptions } from './options';
import { LINES_OPTIONS, textSettingsOf } from './options';

export type { LinesOptions };

function bytesOf(chunk: unknown): Uint8Array {
  if (ArrayBuffer.isView(chunk)) return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  // By its tag, since it may come from another realm.
  if (Object.prototype.toString.call(chunk).endsWith('ArrayBuffer]')) return new Uint8Array(chunk as ArrayBuffer);
  const fix = typeof chunk === 'number' ? ' (to read one buffer, write from([buffer]))' : '';
  throw operatorTools('lines').badArgument('each chunk', `a string or bytes${fix}`, chunk);
}

function* linesOf(batches: Iterable<string[]>): Generator<string> {
  for (const batch of batches) for (let i = 0; i < batch.length; i++) yield batch[i];
}

/** A run takes arrays faster than it does a generator. An error still comes after the lines before it. */
function giveAtOnce(run: OperatorRun<string>, batches: Iterable<string[]>): Nothing {
  try {
    for (const batch of batches) run.many(batch);
    return NOTHING;
  } catch (error) {
    return run.many({
      [Symbol.iterator]() {
        throw error;
      },
    });
  }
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
  operatorTools('lines').checkOptions(options, LINES_OPTIONS);
  const settings = textSettingsOf('lines', options);
  return defineOperator<unknown, string>({
    name: 'lines',
    args: options === undefined ? [] : [options],
    buffers: true,
    start(run) {
      const reader = new LineReader(settings);
      return {
        accept(chunk) {
          const piece = typeof chunk === 'string' ? chunk : bytesOf(chunk);
          return piece.length > PIECE_LENGTH
            ? run.many(linesOf(reader.read(piece)))
            : giveAtOnce(run, reader.read(piece));
        },
        end: () => linesOf(reader.end()),
      };
    },
  });
}
