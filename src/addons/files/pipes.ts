import { constants } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { ignore } from '../../async/loop/scope';

// A read that blocks cannot be called off, so a quiet pipe would stay open and keep the process alive.

/** A busy writer has more within so many tries, and would fill the pipe during even the shortest sleep. */
const TRIES_WITHOUT_SLEEP = 8;
const LONGEST_SLEEP_MS = 50;

/**
 * Trades a pipe's handle for one whose reads do not block, where the system has those. The first has waited for a
 * writer, without whom the pipe would seem to have ended.
 */
export async function nonBlocking(path: string, blocking: FileHandle): Promise<FileHandle> {
  const handle = constants.O_NONBLOCK && (await open(path, constants.O_RDONLY | constants.O_NONBLOCK).catch(ignore));
  if (!handle) return blocking;
  await blocking.close();
  return handle;
}

/** Tries a read until there is something to read, or the signal fires. */
export async function whenReady<T>(read: () => Promise<T>, signal: AbortSignal): Promise<T> {
  for (let sleeps = -TRIES_WITHOUT_SLEEP; ; sleeps++) {
    try {
      return await read();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
    }
    if (sleeps >= 0) await sleep(Math.min(2 ** sleeps, LONGEST_SLEEP_MS), undefined, { signal });
  }
}
