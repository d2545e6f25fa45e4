import { Buffer } from 'node:buffer';
import { pipeline } from 'node:stream';
import { createGunzip, type Gunzip } from 'node:zlib';
import { ignore } from '../../async/loop/scope';
import { encodingOf, isGzip, LONGEST_MARK } from '../more/lines/detect';
import { LineReader } from '../more/lines/line-reader';
import type { TextSettings } from '../more/lines/options';
import { type Batch, LineCutter, type Location } from './batch';
import { fileFault, refuseOtherPacking } from './faults';
import { afterLastLineEnd, CR, isLineEnd, LF } from './line-ends';
import type { OpenFile } from './open-file';
import type { FileSettings } from './options';
import { canCutAsBytes, markLengthOf } from './survey';

/** The lines of blocks that start at a line's start. */
export async function* cutForwards(
  blocks: AsyncIterable<Buffer>,
  cutter: LineCutter,
  start: Location,
): AsyncGenerator<Batch> {
  let location = start;
  let unfinished: Buffer[] = [];
  let unfinishedLength = 0;
  let endedInCr = false;
  const moveOn = (lines: number, bytes: number): void => {
    location = 'offset' in location ? { offset: location.offset + bytes } : { lineNumber: location.lineNumber + lines };
  };
  for await (let block of blocks) {
    if (block.length === 0) continue;
    // A line from a pipe is given at its CR, with no wait for an LF that may follow.
    const skipped = endedInCr && block[0] === LF ? 1 : 0;
    endedInCr = block.at(-1) === CR;
    moveOn(0, skipped);
    block = block.subarray(skipped);
    const end = afterLastLineEnd(block);
    if (end > 0) {
      const whole = Buffer.concat([...unfinished, block.subarray(0, end)]);
      const batch = cutter.cut(whole, location, false);
      moveOn(batch.lines.length, whole.length);
      [unfinished, unfinishedLength] = [[], 0];
      yield batch;
    }
    unfinished.push(block.subarray(end));
    unfinishedLength += block.length - end;
    cutter.refuseIfTooLong(
      unfinishedLength,
      'offset' in location ? `the line at byte ${location.offset}` : `line ${location.lineNumber}`,
    );
  }
  if (unfinishedLength > 0) yield cutter.cut(Buffer.concat(unfinished), location, false);
}

/** For an encoding whose line ends show only in its text, and for a file that is followed. */
export class TextBatches {
  private readonly reader: LineReader;
  private lineNumber = 1;

  /** `origin` follows a line's number in a message. */
  constructor(
    settings: TextSettings,
    private readonly origin: string,
  ) {
    this.reader = new LineReader(settings, origin);
  }

  *read(block: Buffer): Generator<Batch> {
    for (const lines of this.reader.read(block)) yield this.batchOf(lines);
  }

  *end(): Generator<Batch> {
    for (const lines of this.reader.end()) yield { ...this.batchOf(lines), unended: lines.length - 1 };
  }

  private batchOf(lines: string[]): Batch {
    const { lineNumber, origin } = this;
    this.lineNumber += lines.length;
    return { lines, where: (index) => `line ${lineNumber + index}${origin}` };
  }
}

/** Gives enough of the first bytes to tell what they are, and then all the blocks again. */
async function withHead(
  blocks: AsyncIterable<Buffer>,
): Promise<[head: Buffer, all: (skipped: number) => AsyncIterable<Buffer>]> {
  const iterator = blocks[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  // A short first line from a pipe must not wait for more bytes.
  while (head.length < 2 || (head.length < LONGEST_MARK && !head.some(isLineEnd))) {
    const { done, value } = await iterator.next();
    if (done) break;
    head = Buffer.concat([head, value]);
  }
  return [
    head,
    async function* (skipped) {
      yield head.subarray(skipped);
      yield* { [Symbol.asyncIterator]: () => iterator };
    },
  ];
}

async function* unzipped(
  settings: FileSettings,
  blocks: AsyncIterable<Buffer>,
  gunzip: Gunzip,
): AsyncGenerator<Buffer> {
  try {
    // An error in reading the file reaches the loop by way of the stream.
    yield* pipeline(blocks, gunzip, ignore);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code?.startsWith('Z_')) throw error;
    throw fileFault(
      settings,
      `is gzip that is cut off or damaged (${message}). If it is still being written, wait for that.`,
      error as Error & { code: string },
    );
  }
}

async function* linesOfBlocks(
  settings: FileSettings,
  blocks: AsyncIterable<Buffer>,
  linesAreKept: boolean,
): AsyncGenerator<Batch> {
  const [head, all] = await withHead(blocks);
  if (isGzip(head)) {
    const gunzip = createGunzip({ chunkSize: 65_536 });
    try {
      return yield* linesOfBlocks(settings, unzipped(settings, all(0), gunzip), linesAreKept);
    } finally {
      gunzip.destroy();
    }
  }
  refuseOtherPacking(settings, head);
  const encoding = encodingOf(head, settings, ` of '${settings.path}'`);
  if (canCutAsBytes(encoding)) {
    return yield* cutForwards(all(markLengthOf(head)), new LineCutter(settings, encoding, linesAreKept), {
      lineNumber: 1,
    });
  }
  const text = new TextBatches(settings, ` of '${settings.path}'`);
  for await (const block of all(0)) yield* text.read(block);
  yield* text.end();
}

/** All the lines of a file of any kind. */
export function allForwards(file: OpenFile, linesAreKept: boolean, signal: AbortSignal): AsyncIterable<Batch> {
  return linesOfBlocks(file.settings, file.allBlocks(signal), linesAreKept);
}
