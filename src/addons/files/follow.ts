import { Buffer } from 'node:buffer';
import { stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ignore } from '../../async/loop/scope';
import { remainingAfter } from '../../plan/measure';
import { encodingOf, LONGEST_MARK } from '../more/lines/detect';
import type { Batch } from './batch';
import { isMissingFile } from './faults';
import { allForwards, TextBatches } from './forwards';
import { afterLastLineEnd, CR } from './line-ends';
import { blocks, OpenFile } from './open-file';
import type { FileSettings } from './options';
import { canCutAsBytes, identityOf } from './survey';

// Polling works on every file system, and a few calls a second cost next to nothing.
const SHORTEST_WAIT_MS = 5;
const LONGEST_WAIT_MS = 200;

/** So many of the bytes that were last read are read again each time. If they differ, the file was truncated and has grown since. */
const OVERLAP = 256;

/** Reads one file as it grows. */
class Tail {
  private position = 0;
  private lastBytes: Buffer = Buffer.alloc(0);
  private text: TextBatches;
  private isAfterTruncation = false;

  constructor(readonly file: OpenFile) {
    this.text = this.newText(file.settings, '');
  }

  /** Goes to the start of the line that is not finished yet, so that it is given whole. */
  async skipToEnd(): Promise<void> {
    const { file } = this;
    const { settings } = file;
    const head = await file.read(0, LONGEST_MARK);
    const encoding = encodingOf(head, settings);
    if (!canCutAsBytes(encoding)) {
      // Such a file shows its line ends only from the start on.
      const batches = this.batches();
      while (!(await batches.next()).done);
      return;
    }
    for (let end = Number(file.stats.size); end > 0 && this.position === 0; end -= blocks.first) {
      const start = remainingAfter(end, blocks.first);
      const bytes = await file.read(start, end - start);
      const finished = afterLastLineEnd(bytes);
      if (finished === 0) continue;
      this.position = start + finished;
      this.lastBytes = bytes.subarray(remainingAfter(finished, OVERLAP), finished);
      this.text = this.newText({ ...settings, encoding }, ' since the run started');
      // After a CR, an LF may still come. The text that it has seen tells it so.
      if (bytes[finished - 1] === CR) Array.from(this.text.read(Buffer.of(CR)));
    }
  }

  /** The lines that have been finished since the last call. Returns whether there were any new bytes. */
  async *batches(): AsyncGenerator<Batch, boolean> {
    for (let hasGrown = false; ; hasGrown = true) {
      const { file, lastBytes } = this;
      const bytes = await file.read(this.position - lastBytes.length, lastBytes.length + blocks.longest);
      if (!bytes.subarray(0, lastBytes.length).equals(lastBytes)) {
        this.startAgain();
        continue;
      }
      if (bytes.length === lastBytes.length) return hasGrown;
      this.position += bytes.length - lastBytes.length;
      this.lastBytes = Buffer.from(bytes.subarray(-OVERLAP));
      yield* this.text.read(this.withoutHole(bytes.subarray(lastBytes.length)));
    }
  }

  /** A last line that will get no ending now. */
  end(): Iterable<Batch> {
    return this.text.end();
  }

  /** Half a line from before a truncation is dropped. */
  private startAgain(): void {
    this.position = 0;
    this.lastBytes = Buffer.alloc(0);
    this.text = this.newText(this.file.settings, '');
    this.isAfterTruncation = true;
  }

  /** A writer that does not append goes on at its old position, which leaves NULs before it. */
  private withoutHole(bytes: Buffer): Buffer {
    if (!this.isAfterTruncation) return bytes;
    const start = bytes.findIndex((byte) => byte !== 0);
    this.isAfterTruncation = start < 0;
    return bytes.subarray(start < 0 ? bytes.length : start);
  }

  private newText(settings: FileSettings, since: string): TextBatches {
    return new TextBatches(settings, `${since} of '${settings.path}'`);
  }
}

/** The file, or `undefined` if it does not exist yet. Its folder has to, since a wrong path would be waited on for ever. */
async function openIfThere(settings: FileSettings): Promise<OpenFile | undefined> {
  try {
    return await OpenFile.open(settings);
  } catch (error) {
    if (isMissingFile(error) && (await stat(dirname(settings.path)).catch(ignore))) return undefined;
    throw error;
  }
}

/** A writer may go on with the old file for a while, so that is left only once the new one has something. */
async function isReplaced({ settings, stats }: OpenFile): Promise<boolean> {
  const present = await stat(settings.path, { bigint: true }).catch(ignore);
  return present !== undefined && present.size > 0n && identityOf(present) !== identityOf(stats);
}

/** The lines of whatever file is at a path, until the signal fires. */
export async function* follow(settings: FileSettings, signal: AbortSignal): AsyncGenerator<Batch> {
  let waitMs = SHORTEST_WAIT_MS;
  const wait = async (): Promise<void> => {
    await sleep(waitMs, undefined, { signal });
    waitMs = Math.min(waitMs * 2, LONGEST_WAIT_MS);
  };
  for (let skipsToEnd = settings.startsAtEnd; ; skipsToEnd = false) {
    const file = await openIfThere(settings);
    if (!file) {
      await wait();
      continue;
    }
    try {
      // A pipe waits for its lines by itself.
      if (!file.stats.isFile()) return yield* allForwards(file, true, signal);
      const tail = new Tail(file);
      if (skipsToEnd) await tail.skipToEnd();
      for (let isOld = false; !isOld;) {
        // It asks before it reads, so that nothing that was written to the old file until then is missed.
        isOld = await isReplaced(file);
        if (yield* tail.batches()) waitMs = SHORTEST_WAIT_MS;
        if (!isOld) await wait();
      }
      yield* tail.end();
    } finally {
      await file.close();
    }
  }
}
