// Run in the checkout, which has the packages.
import { createReadStream } from 'node:fs';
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

const refusing = objectTransform((row, encoding, done) => done(new Error('refused')));
console.log(
  JSON.stringify({
    through2: await failingEarly(refusing, 'a'),
    csv: await failingEarly(parse(), '"a'),
    file: await failureOf(fromAsync(() => turn([])).concat(createReadStream('missing.csv'))),
    execa: Number(await fromAsync(subprocess).toDelimitedString('')),
  }),
);
