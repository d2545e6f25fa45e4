import { atCallerOf, ours } from '../../base/values/blame';
import { show } from '../../base/values/show';
import type { Awaitable } from '../../base/values/sources';
import type { Call } from '../../plan/call';
import { isObject } from '../more/checks';
import { ownCopyOf } from '../more/lines/splitter';
import { BatchCursor, type ReadBatches } from './line-cursor';
import type { FileSettings } from './options';

const PART_OF_ARRAY = /^\s*(\[\s*(\{.*)?|\]|\{.*\}\s*[,\]])\s*$/;
const PART_OF_RECORD = /^\s*[{}]\s*$/;

const AS_ARRAY = 'The file looks like one JSON array, and not one value on each line. Read it with JSON.parse.';

function causeOf(line: string, isUnended: boolean): string {
  if (PART_OF_ARRAY.test(line)) return AS_ARRAY;
  if (isUnended)
    return 'It is the last line and has no ending, so it may still be being written. To skip it, pass { onError }.';
  return PART_OF_RECORD.test(line) ? 'Each value has to be on one line.' : 'To skip such lines, pass { onError }.';
}

function isTable(value: unknown): boolean {
  return Array.isArray(value) && value.length > 0 && value.every((row) => isObject(row) && !Array.isArray(row));
}

const isBlank = (line: string): boolean => line.trim() === '';

/** The values of one read. A line is parsed only when it is wanted, so a bad one that the run never gets to is no fault. */
export class JsonCursor extends BatchCursor {
  constructor(
    read: ReadBatches,
    call: Call,
    private readonly file: FileSettings,
    /** It is to read all of a file that ends, and has given nothing yet. */
    private mayBeOneArray: boolean,
  ) {
    super(read, call);
  }

  next(): Awaitable<IteratorResult<unknown>> {
    if (this.index < this.batch.lines.length && !this.mayBeOneArray) {
      try {
        const value: unknown = JSON.parse(this.batch.lines[this.index]);
        this.index++;
        return { done: false, value };
      } catch {
        // It is parsed again, with care.
      }
    }
    return this.nextWithCare();
  }

  private async nextWithCare(): Promise<IteratorResult<unknown>> {
    while (await this.findsText()) {
      const { batch, index } = this;
      // Joining files leaves their byte order marks at the starts of lines.
      const line = batch.lines[this.index++].replace(/^\ufeff+/, '');
      const refuse = (fault: string, cause?: unknown): Promise<void> =>
        this.refuse(ours(new SyntaxError(`${this.file.name}: ${batch.where(index)} ${fault}`, { cause })), line);
      const wasFirst = this.mayBeOneArray;
      this.mayBeOneArray = false;
      let value: unknown;
      try {
        value = JSON.parse(line);
      } catch (error) {
        await refuse(`is not JSON: ${show(line)}. ${causeOf(line, index === batch.unended)}`, error);
        continue;
      }
      if (!wasFirst || !isTable(value) || (await this.findsText())) return { done: false, value };
      await refuse(`is its only line, and is an array of records. ${AS_ARRAY}`);
    }
    return { done: true, value: undefined };
  }

  /** Passes over blank lines, and says whether another line follows. */
  private async findsText(): Promise<boolean> {
    do {
      const { lines } = this.batch;
      while (this.index < lines.length && isBlank(lines[this.index])) this.index++;
      if (this.index < lines.length) return true;
    } while (await this.nextBatch());
    return false;
  }

  private async refuse(error: SyntaxError, line: string): Promise<void> {
    const { onError } = this.file;
    try {
      if (!onError) throw error;
      await onError(atCallerOf(atCallerOf, error) as SyntaxError, ownCopyOf(line));
    } catch (thrown) {
      await this.fail(thrown);
    }
  }
}
