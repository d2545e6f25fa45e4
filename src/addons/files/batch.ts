import { type Buffer, isAscii, isUtf8 } from 'node:buffer';
import { notText, tooLong } from '../more/lines/faults';
import { ownCopyOf } from '../more/lines/splitter';
import { isLineEnd, nextLineStart } from './line-ends';
import type { FileSettings } from './options';

/** Some lines of a file, in the order that a read wants them. */
export interface Batch {
  readonly lines: readonly string[];
  /** Names one of them, for a message. */
  where(index: number): string;
  /** The index of a line that has no ending, since it is the last of the file. */
  readonly unended?: number | undefined;
  /** What the read throws once it has given these. */
  readonly fault?: Error | undefined;
}

/** Where some bytes are in their file. A read that has come from the start knows the number of their first line. */
export type Location = { readonly lineNumber: number } | { readonly offset: number };

/** Turns bytes that are whole lines into a batch. */
export class LineCutter {
  private readonly decoder: TextDecoder | undefined;

  constructor(
    private readonly file: FileSettings,
    private readonly encoding: string,
    /** Lines that are only parsed need no copies of their own. */
    private readonly linesAreKept: boolean,
  ) {
    this.decoder = encoding === 'utf-8' ? undefined : new TextDecoder(encoding, { fatal: !file.replaces });
  }

  /** A character takes at most three bytes for each unit of a string's length. */
  refuseIfTooLong(bytes: number, where: string): void {
    if (bytes > 3 * this.file.maxLength + 2) throw tooLong(this.file, `${where} of '${this.file.path}'`);
  }

  /** It stops short at a line that is no text or too long, so the lines that the read meets before it are given. */
  cut(bytes: Buffer, location: Location, reverse: boolean): Batch {
    const { file } = this;
    const text = this.decode(bytes);
    const found: (string | undefined)[] = text === undefined ? this.decodeEach(bytes) : this.split(text);
    const inFile = (index: number): number => (reverse ? found.length - 1 - index : index);
    const where = (index: number): string =>
      `${'lineNumber' in location ? `line ${location.lineNumber + index}` : `the line at byte ${location.offset + startsOf(bytes)[inFile(index)]}`} of '${file.path}'`;
    if (reverse) found.reverse();
    const unended = isLineEnd(bytes.at(-1)) ? undefined : inFile(found.length - 1);
    const mayBeFaulty = text === undefined || text.length > file.maxLength;
    const bad = mayBeFaulty ? found.findIndex((line) => line === undefined || line.length > file.maxLength) : -1;
    if (bad < 0) return { lines: found as string[], where, unended };
    const fault = found[bad] === undefined ? notText(file, where(bad), this.encoding) : tooLong(file, where(bad));
    return { lines: found.slice(0, bad) as string[], where, fault };
  }

  private decode(bytes: Buffer): string | undefined {
    if (isAscii(bytes)) return bytes.toString('latin1');
    if (!this.decoder) return this.file.replaces || isUtf8(bytes) ? bytes.toString('utf8') : undefined;
    try {
      // Some versions of Node take windows-1252 for Latin-1 without `stream`.
      return this.decoder.decode(bytes, { stream: true });
    } catch {
      return undefined;
    }
  }

  private split(text: string): string[] {
    const lines = text.includes('\r') ? text.split(/\r\n?|\n/) : text.split('\n');
    if (lines.at(-1) === '') lines.pop();
    if (this.linesAreKept) for (let i = 0; i < lines.length; i++) lines[i] = ownCopyOf(lines[i]);
    return lines;
  }

  private decodeEach(bytes: Buffer): (string | undefined)[] {
    return startsOf(bytes).map((start, i, starts) =>
      this.decode(bytes.subarray(start, starts[i + 1]))?.replace(/\r?\n$|\r$/, ''),
    );
  }
}

function startsOf(bytes: Buffer): number[] {
  const starts: number[] = [];
  for (let start = 0; start >= 0 && start < bytes.length; start = nextLineStart(bytes, start)) starts.push(start);
  return starts;
}
