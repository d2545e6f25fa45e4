import { Driver, sourcesOf, Wait } from '../../define/driver';
import { StatedFacts } from '../../define/facts';
import type { OperatorDefinition } from '../../define/types';
import type { Call } from '../../plan/call';
import { Fact } from '../../plan/fact';
import { endless } from '../../plan/measure';
import type { Plan } from '../../plan/node';
import type { AsyncSource } from '../../values/sources';
import { type AsyncRun, streamed } from '../engine/async-run';
import type { Reader } from '../engine/reader';

class AsyncDriver<In, Out> extends Driver<In, Out> {
  constructor(
    call: Call,
    private readonly run: AsyncRun,
    private readonly input: Reader<In>,
  ) {
    super(call, run.drainer);
  }

  read<U>(source: AsyncSource<U>): Generator<U, void, unknown> {
    return this.sourceOver(this.run.readReturned<U>(this.call, source)).rest();
  }

  interrupt(error: unknown): void {
    void this.input.close({ reason: error });
  }

  protected isAbort(error: unknown): boolean {
    return this.run.isAbort(error);
  }
}

async function settle<T>(wait: Wait<T>): Promise<void> {
  try {
    wait.outcome = { value: await wait.promise };
  } catch (error) {
    wait.outcome = { error };
  }
}

/** An operator from `defineOperator`, on an `AsyncQuery`. What it opens belongs to the run, which closes it. */
export function defined<In, Out, Answer, Other>(
  call: Call,
  input: Plan<In>,
  definition: OperatorDefinition<In, Out, Answer, Other>,
): Plan<Out> {
  const sources = sourcesOf(call, definition);
  const stated = new StatedFacts(definition, input, sources);

  async function* stream(run: AsyncRun): AsyncIterator<Out> {
    if (definition.drains && input.isEndless) throw endless(call.name);
    const reader = run.read(input, definition.drains ? call.name : undefined);
    const driver = new AsyncDriver<In, Out>(call, run, reader);
    const feeders = sources.map((plan) => run.read(plan));
    const step = driver.begin(definition, feeders);
    if (step.close) run.members.add({ close: () => step.close?.() });
    for (const element of driver.generate(step, reader)) {
      if (element instanceof Wait) await settle(element);
      else yield element;
      run.checkOpen();
    }
  }

  const facts = stated.facts & (Fact.NeverEnds | Fact.Buffers);
  return streamed(call, { facts, title: () => stated.title(), stream }, [input, ...sources]);
}
