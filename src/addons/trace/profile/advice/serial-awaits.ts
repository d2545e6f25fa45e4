import type { Meter } from '../meter';
import { counted, msText } from '../numbers';
import { type Finding, LONG_MS } from './finding';

const FEWEST_CALLS = 4;
/** A shorter wait is no I/O, or too quick to gain from overlapping. */
const SLOW_CALL_MS = 1;

/** Each call of a fold needs the answer before it, `selectConcurrent` has been told how many to make, and `pace` is there to wait. */
const SERIAL_BY_DESIGN = ['aggregate', 'aggregateBy', 'scan', 'selectConcurrent', 'pace'];

function fixFor(name: string): string {
  const change =
    name === 'select'
      ? 'use selectConcurrent(selector, { concurrency: 8 }) in its place'
      : `make them in a selectConcurrent(selector, { concurrency: 8 }) before the ${name}, and use their answers here`;
  return `If the calls may overlap, ${change}.`;
}

/** Slow calls that were awaited one at a time. */
export function serialAwaits(meter: Meter): Finding[] {
  const { name, awaitedCalls, overlapsCalls, waitingMs } = meter;
  const isSlow = awaitedCalls >= FEWEST_CALLS && waitingMs >= Math.max(LONG_MS, awaitedCalls * SLOW_CALL_MS);
  if (!isSlow || overlapsCalls || SERIAL_BY_DESIGN.includes(name)) return [];
  const problem =
    `It awaited ${counted(awaitedCalls, 'call')} one at a time, ` +
    `for ${msText(waitingMs)} ms in all and about ${msText(waitingMs / awaitedCalls)} ms each.`;
  return [{ kind: 'serial-awaits', meter, problem, fix: fixFor(name) }];
}
