import { Buffer } from 'node:buffer';
import type { BigIntStats } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { ignore } from '../../async/loop/scope';
import { cannotOpen, fileChanged } from './faults';
import type { FileSettings } from './options';
import { nonBlocking, whenReady } from './pipes';
import { identityOf, type Survey } from './survey';

/** Most reads end soon or never, so they start with a short block and go on to longer ones. Tests make them tiny. */
export const blocks = { first: 4096, longest: 65_536 };

/** A read costs a trip to another thread, so a long scan reads so many blocks at once. V8 is slow to make a longer string. */
const BLOCKS_PER_SCAN_READ = 8;

export function* readLengths(blocksAtOnce: number = 1): Generator<number, never> {
  for (let length = blocks.first; ; length = Math.min(length * 2, blocks.longest * blocksAtOnce)) yield length;
}

function* blocksOf(bytes: Buffer): Generator<Buffer> {
  for (let start = 0; start < bytes.length; start += blocks.longest)
    yield bytes.subarray(start, start + blocks.longest);
}

/** A file that one read has open. */
export class OpenFile {
  /** A read that was started before its bytes were wanted. */
  private ahead: Promise<Buffer> | undefined;

  private constructor(
    readonly settings: FileSettings,
    private readonly handle: FileHandle,
    readonly stats: BigIntStats,
  ) {}

  /** With a survey, it has to be the file that was surveyed. */
  static async open(settings: FileSettings, survey?: Survey): Promise<OpenFile> {
    const handle = await open(settings.path, 'r').catch((error) => Promise.reject(cannotOpen(settings, error)));
    try {
      const stats = await handle.stat({ bigint: true });
      if (stats.isDirectory()) throw cannotOpen(settings, Object.assign(new Error('EISDIR'), { code: 'EISDIR' }));
      if (survey && identityOf(stats) !== survey.identity) throw fileChanged(settings, 'was replaced');
      return new OpenFile(settings, stats.isFIFO() ? await nonBlocking(settings.path, handle) : handle, stats);
    } catch (error) {
      await handle.close();
      throw error;
    }
  }

  /** Up to `length` bytes, which are none at the end. With no position, it goes on from the last read. */
  async read(position: number | null, length: number): Promise<Buffer> {
    const buffer = Buffer.allocUnsafe(length);
    const { bytesRead } = await this.handle.read(buffer, 0, length, position);
    return buffer.subarray(0, bytesRead);
  }

  /** Bytes that the survey found to be there. */
  async between(start: number, end: number): Promise<Buffer> {
    const bytes = await this.read(start, end - start);
    if (bytes.length === 0 && start < end) throw fileChanged(this.settings, 'shrank');
    return start + bytes.length === end ? bytes : Buffer.concat([bytes, await this.between(start + bytes.length, end)]);
  }

  /** A read is under way while the bytes of the one before it are being used. */
  async *blocksBetween(start: number, end: number): AsyncGenerator<Buffer> {
    const lengths = readLengths(BLOCKS_PER_SCAN_READ);
    const readFrom = (position: number): Promise<Buffer> =>
      this.between(position, Math.min(end, position + lengths.next().value));
    for (let position = start; position < end;) {
      const bytes = await (this.ahead ?? readFrom(position));
      position += bytes.length;
      this.ahead = position < end && bytes.length >= blocks.longest ? readFrom(position) : undefined;
      this.ahead?.catch(ignore);
      yield* blocksOf(bytes);
    }
  }

  /** All its bytes, to wherever it ends by then. The signal ends a wait for a pipe's writer. */
  async *allBlocks(signal: AbortSignal): AsyncGenerator<Buffer> {
    const isSized = this.stats.isFile() && this.stats.size > 0n;
    const lengths = readLengths(isSized ? BLOCKS_PER_SCAN_READ : 1);
    const readOn = (): Promise<Buffer> => whenReady(() => this.read(null, lengths.next().value), signal);
    let size = 0;
    for (let bytes = await readOn(); bytes.length > 0;) {
      size += bytes.length;
      // A read from a device could wait for ever, and keep the file from being closed.
      this.ahead = isSized && bytes.length >= blocks.longest ? readOn() : undefined;
      this.ahead?.catch(ignore);
      yield* blocksOf(bytes);
      bytes = await (this.ahead ?? readOn());
    }
    if (isSized && (await this.size()) < Math.max(size, Number(this.stats.size)))
      throw fileChanged(this.settings, 'shrank');
  }

  async size(): Promise<number> {
    return (await this.handle.stat()).size;
  }

  async close(): Promise<void> {
    await this.ahead?.catch(ignore);
    await this.handle.close();
  }
}

/** What `read` gives from a file that is open for just that long. */
export async function* whileOpen<T>(
  settings: FileSettings,
  survey: Survey | undefined,
  read: (file: OpenFile) => AsyncIterable<T>,
): AsyncGenerator<T> {
  const file = await OpenFile.open(settings, survey);
  try {
    yield* read(file);
  } finally {
    await file.close();
  }
}
