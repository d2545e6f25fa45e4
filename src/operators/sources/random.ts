import type { Call } from '../../plan/call';
import type { Plan } from '../../plan/node';
import { awaitedArg } from '../arguments/callbacks';
import { badArgument } from '../arguments/caller';
import { numberArg } from '../arguments/numbers';
import { endlessSource } from './computed';

/** A random number generator whose every answer is checked. */
export function rngArg(call: Call, value: unknown): () => number {
  if (value === undefined) return () => Math.random();
  const rng = awaitedArg<() => unknown>(call, value, 'rng');
  return () => numberArg(call, rng(), 'what rng returns', 'at least 0 and below 1', (n) => n >= 0 && n < 1);
}

function draws(call: Call, draw: () => number): Plan<number> {
  return endlessSource(call, function* generate() {
    for (;;) yield draw();
  });
}

export function randomDouble(call: Call, _input: unknown, rng: unknown): Plan<number> {
  return draws(call, rngArg(call, rng));
}

export function random(call: Call, _input: unknown, min: unknown, max: unknown, rng: unknown): Plan<number> {
  const low = numberArg(call, min, 'min', 'an integer', Number.isSafeInteger);
  const high = numberArg(call, max, 'maxExclusive', 'an integer', Number.isSafeInteger);
  if (high <= low) throw badArgument(call, 'maxExclusive', `above ${low}`, max, RangeError);
  const draw = rngArg(call, rng);
  return draws(call, () => low + Math.floor(draw() * (high - low)));
}
