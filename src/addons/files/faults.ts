import type { Buffer } from 'node:buffer';
import { resolve } from 'node:path';
import { ours } from '../../base/values/blame';
import { QueryError } from '../../base/values/errors';
import type { FileSettings } from './options';

const PACKED: [kind: string, magic: string][] = [
  ['zip', '504b0304'],
  ['zstd', '28b52ffd'],
  ['xz', 'fd377a58'],
];

/** It keeps the `code` of the system's error, by which programs tell them apart. */
export function fileFault({ name, path }: FileSettings, fault: string, cause: { readonly code?: string }): Error {
  return ours(Object.assign(new Error(`${name}: '${path}' ${fault}`, { cause }), { code: cause.code }));
}

export function isMissingFile(error: unknown): boolean {
  return (error as { readonly code?: unknown } | undefined)?.code === 'ENOENT';
}

export function cannotOpen(file: FileSettings, error: NodeJS.ErrnoException): Error {
  if (error.code === 'EISDIR') return fileFault(file, 'is a folder. Pass the path of a file in it.', error);
  if (!isMissingFile(error)) return fileFault(file, `cannot be opened: ${error.message}.`, error);
  return fileFault(file, `does not exist. It was looked for at ${resolve(file.path)}.`, error);
}

export function fileChanged({ name, path }: FileSettings, how: 'shrank' | 'was replaced'): Error {
  const message = `${name}: '${path}' ${how} during the run, so lines may have been lost.`;
  return ours(new QueryError('SOURCE_CHANGED', `${message} Run the query again, or pass { follow: true }.`));
}

export function refuseOtherPacking({ name, path }: FileSettings, head: Buffer): void {
  const kind = /^BZh\d1AY&SY/.test(head.toString('latin1', 0, 10))
    ? 'bzip2'
    : PACKED.find(([, magic]) => head.toString('hex', 0, 4) === magic)?.[0];
  if (kind)
    throw ours(new TypeError(`${name}: '${path}' is a ${kind} file, and only gzip is read as it is. Unpack it first.`));
}
