import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import split2 from 'split2';
import { LOG_START, makeLog } from '../data.mjs';
import { entryPoint } from './lazinq.mjs';

const { fromAsync } = await entryPoint('node');
const { lines } = await entryPoint('more');
const { readJsonLines, readLines } = await entryPoint('files');

export const inputFor = () => makeLog();

const BLOCK = 65_536;
const RANGE = { gte: LOG_START + 40_000_000, lt: LOG_START + 40_300_000 };
const isError = (entry) => entry.level === 'error';
const hasWord = (line) => line.includes('timeout');
const streamed = (path) => fromAsync(() => createReadStream(path)).pipe(lines());
const parsed = (path) => streamed(path).select((line) => JSON.parse(line));

// Each peer is used through its events, which is its fastest way.
const EACH_LINE = {
  readline: (path, take) =>
    once(createInterface({ input: createReadStream(path), crlfDelay: Infinity }).on('line', take), 'close'),
  split2: (path, take) => once(createReadStream(path).pipe(split2()).on('data', take), 'end'),
  async hand(path, take) {
    let unfinished = '';
    for await (const text of createReadStream(path, 'utf8')) {
      const found = (unfinished + text).split('\n');
      unfinished = found.pop();
      for (const line of found) take(line);
    }
  },
};

/** The contestants that read every line, and add up what `amountOf` gives. */
function adding(amountOf) {
  const run = (eachLine) => async (path) => {
    let total = 0;
    await eachLine(path, (line) => (total += amountOf(line)));
    return total;
  };
  return Object.fromEntries(Object.entries(EACH_LINE).map(([name, eachLine]) => [name, run(eachLine)]));
}

async function withFile(path, use) {
  const file = await open(path);
  const read = async (position, length = BLOCK) => {
    const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(length), 0, length, position);
    return buffer.subarray(0, bytesRead);
  };
  try {
    return await use(read, (await file.stat()).size);
  } finally {
    await file.close();
  }
}

async function lastErrorsByHand(read, size) {
  const errors = [];
  for (let end = size; errors.length < 20;) {
    const block = await read(end - BLOCK);
    const start = block.indexOf(10) + 1;
    const found = block.toString('utf8', start, BLOCK - 1).split('\n');
    for (let i = found.length - 1; i >= 0 && errors.length < 20; i--) {
      const entry = JSON.parse(found[i]);
      if (isError(entry)) errors.push(entry);
    }
    end -= BLOCK - start;
  }
  return errors.reverse();
}

async function timeRangeByHand(read, size) {
  let [low, high] = [0, size];
  while (high - low > BLOCK) {
    const middle = Math.floor((low + high) / 2);
    if (JSON.parse((await read(middle, 1024)).toString().split('\n')[1]).time < RANGE.gte) low = middle;
    else high = middle;
  }
  for (let count = 0, position = low + (await read(low, 1024)).indexOf(10) + 1; ;) {
    const block = await read(position);
    const end = block.lastIndexOf(10);
    for (const line of block.toString('utf8', 0, end).split('\n')) {
      const { time } = JSON.parse(line);
      if (time >= RANGE.lt) return count;
      if (time >= RANGE.gte) count++;
    }
    position += end + 1;
  }
}

async function countByHand(path) {
  let count = 0;
  for await (const block of createReadStream(path)) {
    for (let i = block.indexOf(10); i >= 0; i = block.indexOf(10, i + 1)) count++;
  }
  return count;
}

const inRange = (entries) => entries.assumeSorted((entry) => entry.time).within(RANGE);

export const jobs = {
  lastErrors: {
    hand: (path) => withFile(path, lastErrorsByHand),
    lazinq: readJsonLines && ((path) => readJsonLines(path).where(isError).takeLast(20).toArray()),
    'lines()': (path) => parsed(path).where(isError).takeLast(20).toArray(),
  },
  timeRange: {
    hand: (path) => withFile(path, timeRangeByHand),
    lazinq: readJsonLines && ((path) => inRange(readJsonLines(path)).count()),
    'lines()': (path) => inRange(parsed(path)).count(),
  },
  countLines: {
    ...adding(() => 1),
    hand: countByHand,
    lazinq: readLines && ((path) => readLines(path).count()),
    'lines()': (path) => streamed(path).count(),
  },
  scanLines: {
    ...adding(hasWord),
    lazinq: readLines && ((path) => readLines(path).count(hasWord)),
    'lines()': (path) => streamed(path).count(hasWord),
  },
  scanJson: {
    ...adding((line) => JSON.parse(line).ms),
    lazinq: readJsonLines && ((path) => readJsonLines(path).sum((entry) => entry.ms)),
    'lines()': (path) => parsed(path).sum((entry) => entry.ms),
  },
};
