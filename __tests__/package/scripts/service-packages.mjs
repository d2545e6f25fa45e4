// Run in the checkout, which has the packages.
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { setImmediate as turn } from 'node:timers/promises';
import { parse } from 'csv-parse';
import execa from 'execa';
import { fromAsync } from 'lazinq';
import { objectTransform } from 'through2';

const failureOf = (query) => query.toArray().catch((error) => error.code ?? error.message);

/** The stream fails while the source before it is being read. */
function failingEarly(stream, text) {
  const slow = async function* () {
    stream.end(text);
    for (let i = 0; i < 3; i++) yield await turn(i);
  };
  return failureOf(fromAsync(slow).concat(stream));
}

/** A promise of the result, and an iterable of the output, as later versions of execa make it by themselves. */
function subprocess() {
  const child = execa(process.execPath, ['--print', '6 * 7']);
  const output = child.stdout.setEncoding('utf8')[Symbol.asyncIterator]();
  return Object.assign(child, { [Symbol.asyncIterator]: () => output });
}

/** The way of docs/files.md, on a file of many chunks. It does not end unless the file is closed. */
async function leavesCsvEarly() {
  const file = createReadStream('LICENSE', { highWaterMark: 16 });
  const closed = new Promise((resolve) => file.on('close', resolve));
  const record = await fromAsync(() => pipeline(file, parse(), () => {})).first();
  await closed;
  return { record, readToEnd: file.readableEnded };
}

const refusing = objectTransform((row, encoding, done) => done(new Error('refused')));
console.log(
  JSON.stringify({
    through2: await failingEarly(refusing, 'a'),
    csv: await failingEarly(parse(), '"a'),
    csvLeftEarly: await leavesCsvEarly(),
    file: await failureOf(fromAsync(() => turn([])).concat(createReadStream('missing.csv'))),
    execa: Number(await fromAsync(subprocess).toDelimitedString('')),
  }),
);
