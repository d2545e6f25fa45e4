// Reads a line that never ends, and one just within the limit, with the package as `import` and `require` load it.
import { createRequire } from 'node:module';
import { Readable } from 'node:stream';

const load = process.argv[2] === 'require' ? createRequire(import.meta.url) : (name) => import(name);
const { fromAsync, repeat } = await load('lazinq');
const { lines } = await load('lazinq/more');

const chunksOf = (letter, count) => () => Readable.from(repeat(Buffer.from(letter.repeat(65_536)), count));
const lengthOf = (source) =>
  fromAsync(source)
    .pipe(lines())
    .first()
    .then(
      (line) => line.length,
      (error) => error.code,
    );

console.log(
  JSON.stringify({
    endless: await lengthOf(chunksOf('a', 1e9)),
    endlessWide: await lengthOf(chunksOf('€', 1e9)),
    longest: await lengthOf(chunksOf('a', 256)),
    letterByLetter: repeat('a', 3_000_000).pipe(lines()).first().length,
  }),
);
