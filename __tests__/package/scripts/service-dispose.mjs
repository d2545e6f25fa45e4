// A new realm has no Symbol.dispose where Node adds it by itself. Where the engine has it, it is hidden.
import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';

const WITHOUT_DISPOSE = `Symbol = Object.assign((name) => Native(name), Object.fromEntries(
  Object.getOwnPropertyNames(Native).filter((name) => !/dispose|^(name|length)$/i.test(name)).map((name) => [name, Native[name]])));`;
const bundle = readFileSync(process.argv[2], 'utf8');
const { from, fromAsync } = runInNewContext(`const Native = Symbol; ${WITHOUT_DISPOSE} ${bundle}; lazinq`);

const outcomes = [];
for (const [start, name] of [
  [from, 'Symbol.dispose'],
  [fromAsync, 'Symbol.asyncDispose'],
]) {
  const cached = start([1]).memoize();
  await cached[Symbol.for(name)]();
  const { code } = await (async () => cached.first())().catch((error) => error);
  outcomes.push([code, 'undefined' in cached]);
}
console.log(JSON.stringify(outcomes));
