import { Buffer } from 'node:buffer';
import type { Batch, LineCutter } from './batch';
import { nextLineStart } from './line-ends';
import { type OpenFile, readLengths } from './open-file';

/** The lines from one line's start to another's, last first. */
export async function* cutBackwards(
  file: OpenFile,
  cutter: LineCutter,
  start: number,
  end: number,
): AsyncGenerator<Batch> {
  const lengths = readLengths();
  /** The end of a line whose start has not been read yet, with its ending. The earliest bytes are last. */
  let unfinished: Buffer[] = [];
  let lineEnd = end;
  for (let position = end; position > start;) {
    const blockStart = Math.max(start, position - lengths.next().value);
    const block = await file.between(blockStart, position);
    const lineStart = blockStart === start ? 0 : nextLineStart(block, 0, unfinished.at(-1)?.[0]);
    position = blockStart;
    if (lineStart < 0) {
      unfinished.push(block);
      cutter.refuseIfTooLong(lineEnd - position, `the line that ends at byte ${lineEnd}`);
      continue;
    }
    const whole = Buffer.concat([block.subarray(lineStart), ...unfinished.reverse()]);
    unfinished = [block.subarray(0, lineStart)];
    lineEnd = blockStart + lineStart;
    if (whole.length > 0) yield cutter.cut(whole, { offset: lineEnd }, true);
  }
}
