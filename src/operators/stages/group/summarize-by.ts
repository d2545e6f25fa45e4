import { type Equality, KeyTable } from '../../../base/collections/key-table';
import type { Fields } from '../../../base/values/kinds';
import { NOTHING, type Nothing } from '../../../base/values/nothing';
import type { Call } from '../../../plan/call';
import type { KeySelector } from '../../../plan/callbacks';
import { Fact } from '../../../plan/fact';
import { type Plan, stage } from '../../../plan/node';
import type { Flow, Stage } from '../../../plan/operator';
import { type Sink, Step } from '../../../plan/steps/step';
import { View } from '../../../plan/view';
import { equalityArg, keyArg } from '../../arguments/callbacks';
import { reportArg } from '../../arguments/reports';
import { type AnyAccumulator, refusePromise } from '../../reports/checks';
import type { Report } from '../../reports/report';

class SummarizeBy<T, K> implements Stage<T, Fields> {
  constructor(
    private readonly keyOf: KeySelector<T, K>,
    private readonly report: Report,
    private readonly comparer: Equality<K>,
  ) {}

  *generate(input: Iterable<T>): Generator<Fields> {
    const { keyOf, report } = this;
    const table = new KeyTable('summarizeBy', this.comparer);
    const groups: AnyAccumulator[][] = [];
    for (const element of input) {
      const key = keyOf(element);
      const accumulators = (groups[table.add(key)] ??= startGroup(report, key));
      report.add(accumulators, element);
    }
    for (const [index, key] of table.keys.entries()) yield report.groupSummary(key, groups[index]);
  }

  readonly facts = Fact.Drains | Fact.Buffers;

  heldNow({ rowsOut }: Flow): number {
    return rowsOut;
  }

  start(next: Sink<Fields>): Sink<T> {
    return new GroupsStep(next, this.keyOf, this.report, new KeyTable('summarizeBy', this.comparer));
  }
}

function startGroup(report: Report, key: unknown): AnyAccumulator[] {
  refusePromise('summarizeBy', key);
  return report.start();
}

/** Adds each element to every accumulator of its group. */
export abstract class ReportStep<T, K> extends Step<T, Fields, K> {
  constructor(
    next: Sink<Fields>,
    keyOf: KeySelector<T, K> | undefined,
    readonly report: Report,
  ) {
    super(next, keyOf);
  }

  abstract accumulatorsFor(key: K): AnyAccumulator[];

  accept(element: T, key: K): Nothing {
    this.report.add(this.accumulatorsFor(key), element);
    return NOTHING;
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    this.report.add(this.accumulatorsFor(this.ask(element)), element);
    return true;
  }
}

class GroupsStep<T, K> extends ReportStep<T, K> {
  private readonly groups: AnyAccumulator[][] = [];

  constructor(
    next: Sink<Fields>,
    keyOf: KeySelector<T, K>,
    report: Report,
    private readonly table: KeyTable<K>,
  ) {
    super(next, keyOf, report);
  }

  accumulatorsFor(key: K): AnyAccumulator[] {
    const { groups } = this;
    const index = this.table.add(key);
    if (index === groups.length) groups.push(startGroup(this.report, key));
    return groups[index];
  }

  override rest(): View<Fields> {
    const { table, groups, report } = this;
    return new View(groups.length, (index) => report.groupSummary(table.keys[index], groups[index]));
  }
}

export function summarizeBy<T, K>(
  call: Call,
  input: Plan<T>,
  key: unknown,
  aggregators: unknown,
  comparer: unknown,
): Plan {
  const keyOf = keyArg<T, K>(call, key);
  const report = reportArg(call.name, aggregators, 'key');
  return stage(call, input, new SummarizeBy(keyOf, report, equalityArg(call, comparer)));
}
