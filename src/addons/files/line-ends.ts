import type { Buffer } from 'node:buffer';
import { type OpenFile, readLengths } from './open-file';
import type { Survey } from './survey';

// Where lines end, in bytes that have not been decoded.

export const LF = 0x0a;
export const CR = 0x0d;

export const isLineEnd = (byte: number | undefined): boolean => byte === LF || byte === CR;

/** Where the first line that starts after `from` does, or -1. `byteAfter` is the byte that follows these. */
export function nextLineStart(bytes: Buffer, from: number, byteAfter?: number): number {
  for (let i = from; i < bytes.length; i++) {
    if (bytes[i] === LF || (bytes[i] === CR && (bytes[i + 1] ?? byteAfter) !== LF)) return i + 1;
  }
  return -1;
}

/** The position after the last CR or LF, which is 0 if there is none. */
export function afterLastLineEnd(bytes: Buffer): number {
  let end = bytes.length;
  while (end > 0 && !isLineEnd(bytes[end - 1])) end--;
  return end;
}

/** How many lines end in these bytes. A CRLF counts at its CR, which may be the `byteBefore` them. */
export function countLineEnds(bytes: Buffer, byteBefore: number | undefined): number {
  // A string finds a character at a fraction of the cost that a call into Buffer has.
  const text = bytes.toString('latin1');
  let count = byteBefore === CR && bytes[0] === LF ? -1 : 0;
  for (let i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) count++;
  for (let i = text.indexOf('\r'); i >= 0; i = text.indexOf('\r', i + 1)) if (bytes[i + 1] !== LF) count++;
  return count;
}

/** The first position from this one on where a line starts, or else the size. */
export async function lineStartFrom(file: OpenFile, { start, size }: Survey, position: number): Promise<number> {
  if (position <= start) return start;
  const lengths = readLengths();
  for (let from = position - 1; from < size - 1;) {
    // Its last byte is only there to tell a CR from a CRLF.
    const bytes = await file.between(from, Math.min(size, from + 1 + Math.ceil(lengths.next().value / 4)));
    const found = nextLineStart(bytes.subarray(0, -1), 0, bytes.at(-1));
    if (found >= 0) return from + found;
    from += bytes.length - 1;
  }
  return size;
}
