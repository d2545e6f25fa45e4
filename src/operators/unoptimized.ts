import type { Call } from '../plan/call';
import { PassStep } from '../plan/common-steps';
import { Fact } from '../plan/fact';
import { type Plan, stage } from '../plan/node';
import type { Stage } from '../plan/operator';
import type { Sink } from '../plan/step';

/** Changes no element. It is there for the facts that it states about its chain. */
export class Marker<T> implements Stage<T, T> {
  constructor(readonly facts: Fact) {}

  *generate(input: Iterable<T>): Generator<T> {
    for (const element of input) yield element;
  }

  start(next: Sink<T>): Sink<T> {
    return new PassStep(next);
  }
}

export function unoptimized<T>(call: Call, input: Plan<T>): Plan<T> {
  return stage(call, input, new Marker<T>(Fact.AsWritten));
}
