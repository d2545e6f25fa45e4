const BYTE_ORDER_MARK = '\ufeff';

/** Each `+` of strings costs a few words, so the parts of a line that comes in tiny chunks are joined in batches. */
const PARTS_IN_BATCH = 1024;

/** A part that is cut from a string keeps all of that string alive. Cutting a joined string makes a copy first. */
export function ownCopyOf(line: string): string {
  return ` ${line}`.slice(1);
}

/** Cuts text that comes in pieces into lines. */
export class LineSplitter {
  /** That of the line which is not finished yet, from 1. */
  lineNumber = 1;
  /** What to drop if the next text starts with it: the mark at first, and an LF after a CR. */
  private skipped: string | undefined = BYTE_ORDER_MARK;
  private batches = '';
  private parts: string[] = [];
  private heldLength = 0;

  constructor(private readonly maxLength: number) {}

  /** The lines that this text finishes. They stop short of one that is too long. */
  split(piece: string): string[] {
    if (piece === '') return [];
    const text = piece[0] === this.skipped ? piece.slice(1) : piece;
    this.skipped = text.endsWith('\r') ? '\n' : undefined;
    const found = text.includes('\r') ? text.split(/\r\n?|\n/) : text.split('\n');
    const tooLong = this.indexOfTooLong(found, text.length);
    if (tooLong >= 0) found.length = tooLong + 1;
    const unfinished = found.pop() as string;
    if (found.length > 0) found[0] = this.takeHeld() + found[0];
    for (let i = 0; i < found.length; i++) found[i] = ownCopyOf(found[i]);
    this.lineNumber += found.length;
    this.hold(unfinished);
    return found;
  }

  /** Whether the line that is not finished yet is past the limit. */
  get isTooLong(): boolean {
    return this.heldLength > this.maxLength;
  }

  /** The last line, if it had no ending. */
  end(): string[] {
    return this.heldLength > 0 ? [ownCopyOf(this.takeHeld())] : [];
  }

  private indexOfTooLong(found: readonly string[], textLength: number): number {
    const { heldLength, maxLength } = this;
    if (heldLength + textLength <= maxLength) return -1;
    return found.findIndex((line, i) => line.length + (i === 0 ? heldLength : 0) > maxLength);
  }

  private hold(part: string): void {
    this.heldLength += part.length;
    if (this.parts.push(part) < PARTS_IN_BATCH || this.heldLength > this.maxLength) return;
    this.batches += this.parts.join('');
    this.parts = [];
  }

  private takeHeld(): string {
    const held = this.batches + this.parts.join('');
    this.batches = '';
    this.parts = [];
    this.heldLength = 0;
    return held;
  }
}
