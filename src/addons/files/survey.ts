import { Buffer } from 'node:buffer';
import { type BigIntStats, closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { encodingOf, isGzip } from '../more/lines/detect';
import { isMissingFile, refuseOtherPacking } from './faults';
import type { FileSettings } from './options';

/** What a file was like when a run was planned. Its later requests are for these bytes. */
export interface Survey {
  readonly identity: string;
  /** Where its text starts, after any byte order mark. */
  readonly start: number;
  readonly size: number;
  readonly encoding: string;
}

/** In these, a byte that looks like a line end is one, and each line can be decoded by itself. */
export function canCutAsBytes(encoding: string): boolean {
  return /^(utf-8|windows-(125\d|874)|iso-8859|koi8|ibm866|macintosh|x-mac)/.test(encoding);
}

export function identityOf({ dev, ino }: BigIntStats): string {
  return `${dev} ${ino}`;
}

export function markLengthOf(head: Buffer): number {
  return head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf ? 3 : 0;
}

function surveyOpen(file: FileSettings, descriptor: number): Survey | string {
  const stats = fstatSync(descriptor, { bigint: true });
  const size = Number(stats.size);
  const buffer = Buffer.alloc(16);
  // Some files of the system report a size that they do not have.
  if (readSync(descriptor, buffer, 0, 1, size - 1) === 0) return 'its size is not what it reports';
  const head = buffer.subarray(0, readSync(descriptor, buffer, 0, buffer.length, 0));
  if (isGzip(head)) return 'it is gzip';
  refuseOtherPacking(file, head);
  const encoding = encodingOf(head, file);
  if (!canCutAsBytes(encoding)) return `it is ${encoding}`;
  return { identity: identityOf(stats), start: markLengthOf(head), size, encoding };
}

/**
 * Looks at a file's size and first bytes, or says why it can be read only forwards. It does not wait, since the rules
 * do not. They have to know: a run that had planned to read backwards would need to hold every line of a gzip.
 */
export function surveyOf(file: FileSettings): Survey | string {
  let descriptor: number | undefined;
  try {
    // Opening a pipe would wait for its writer.
    const stats = statSync(file.path);
    if (!stats.isFile()) return 'it is no regular file';
    if (stats.size === 0) return 'it reports a size of 0';
    descriptor = openSync(file.path, 'r');
    return surveyOpen(file, descriptor);
  } catch (error) {
    // The run meets the same error when it opens the file.
    return isMissingFile(error) ? 'it does not exist now' : 'it cannot be read as text now';
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
