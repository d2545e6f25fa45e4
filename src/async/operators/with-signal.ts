import { isObject } from '../../base/values/kinds';
import { badArgument } from '../../operators/arguments/caller';
import { Marker } from '../../operators/stages/control/unoptimized';
import type { Call } from '../../plan/call';
import { Fact } from '../../plan/fact';
import { type Plan, stage } from '../../plan/node';
import type { Signalling } from '../loop/signals';

/** It only marks the chain. The run's reader finds the signal in the plan as written, so a rule may move or drop this. */
class WithSignal<T> extends Marker<T> implements Signalling {
  constructor(
    readonly signal: AbortSignal,
    facts: Fact,
  ) {
    super(facts);
  }

  demand(need: number): number {
    return need;
  }
}

export function withSignal<T>(call: Call, input: Plan<T>, signal: unknown): Plan<T> {
  if (!isObject(signal) || typeof signal.aborted !== 'boolean' || typeof signal.addEventListener !== 'function') {
    throw badArgument(call, 'the signal', 'an AbortSignal, such as controller.signal', signal);
  }
  const facts = input.isEndless ? Fact.Stops : Fact.KeepsCount | Fact.Elementwise;
  return stage(call, input, new WithSignal<T>(signal as unknown as AbortSignal, facts));
}
