import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { blocks, OpenFile } from '../../src/addons/files/open-file';
import { until } from './async';

/** Gives a suite a folder of its own, counts what its runs read, and fails a test that leaves a file open. */
export function useFiles() {
  const folder = mkdtempSync(join(tmpdir(), 'lazinq-files-'));
  const usualBlocks = { ...blocks };
  const { open } = OpenFile;
  const { read, close } = OpenFile.prototype;
  let names = 0;
  const files = {
    folder,
    open: new Set(),
    bytesRead: 0,
    reads: 0,
    newPath: () => join(folder, `${names++}.log`),
    save(content, path = files.newPath()) {
      writeFileSync(path, content);
      return path;
    },
    setBlocks: (first, longest = first) => Object.assign(blocks, { first, longest }),
    /** The result of a run, and the bytes that it read. */
    async measure(run) {
      files.bytesRead = 0;
      return { result: await run(), bytes: files.bytesRead };
    },
  };
  OpenFile.open = async (...args) => {
    const file = await open(...args);
    files.open.add(file);
    return file;
  };
  OpenFile.prototype.read = async function (...args) {
    const bytes = await read.apply(this, args);
    files.bytesRead += bytes.length;
    files.reads++;
    return bytes;
  };
  OpenFile.prototype.close = async function () {
    await close.call(this);
    files.open.delete(this);
  };
  afterEach(async () => {
    Object.assign(blocks, usualBlocks);
    await until(() => files.open.size === 0);
  });
  afterAll(() => rmSync(folder, { recursive: true }));
  return files;
}
