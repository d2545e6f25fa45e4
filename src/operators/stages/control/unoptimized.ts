import type { Call } from '../../../plan/call';
import { Fact } from '../../../plan/fact';
import { Kind } from '../../../plan/kind';
import { type Plan, stage } from '../../../plan/node';
import type { Stage } from '../../../plan/operator';
import { PassStep } from '../../../plan/steps/common-steps';
import type { Sink } from '../../../plan/steps/step';

/** Changes no element. It is there for what it says about its chain. */
export class Marker<T> implements Stage<T, T> {
  constructor(
    readonly facts: Fact,
    readonly kind: Kind = Kind.Other,
  ) {}

  *generate(input: Iterable<T>): Generator<T> {
    for (const element of input) yield element;
  }

  start(next: Sink<T>): Sink<T> {
    return new PassStep(next);
  }
}

export function unoptimized<T>(call: Call, input: Plan<T>): Plan<T> {
  return stage(call, input, new Marker<T>(Fact.None, Kind.Unoptimized));
}
