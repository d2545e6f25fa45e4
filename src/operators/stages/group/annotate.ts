import type { Fields } from '../../../base/values/kinds';
import type { Call } from '../../../plan/call';
import type { KeySelector } from '../../../plan/callbacks';
import { Fact } from '../../../plan/fact';
import { type Plan, stage } from '../../../plan/node';
import type { Stage } from '../../../plan/operator';
import { ExpandingStep } from '../../../plan/steps/common-steps';
import { type Sink, Step } from '../../../plan/steps/step';
import { keyArg, optional } from '../../arguments/callbacks';
import { columnsArg, partitionByArg } from '../../arguments/reports';
import { Annotator } from '../../reports/annotator';
import { type CheckedColumns } from '../../reports/columns';

class Annotate<T> implements Stage<T, Fields> {
  constructor(
    private readonly columns: CheckedColumns,
    private readonly partitionBy: KeySelector<T, unknown> | undefined,
  ) {}

  *generate(input: Iterable<T>): Generator<Fields> {
    const { partitionBy } = this;
    const annotator = new Annotator('annotate', this.columns);
    for (const row of input) yield* annotator.add(row, partitionBy?.(row));
    yield* annotator.finish();
  }

  get facts(): Fact {
    const { lookahead, needsWholeInput } = this.columns;
    if (lookahead === 0) return Fact.KeepsCount;
    return Fact.KeepsCount | Fact.Buffers | Fact.Expands | (needsWholeInput ? Fact.Drains | Fact.Collects : Fact.None);
  }

  mostHeld(inputCount: number): number {
    const { lookahead, columns } = this.columns;
    return Math.min(inputCount, Math.max(lookahead, ...columns.map(({ holds }) => holds ?? 0)));
  }

  start(next: Sink<Fields>): Sink<T> {
    const annotator = new Annotator('annotate', this.columns);
    const partitionBy = this.partitionBy ?? onePartition;
    if (this.columns.lookahead === 0) return new AnnotateStep(next, partitionBy, annotator);
    return new LookAheadStep(next, partitionBy, annotator);
  }
}

function onePartition(): undefined {
  return undefined;
}

class AnnotateStep<T> extends Step<T, Fields, unknown> {
  constructor(
    next: Sink<Fields>,
    partitionBy: KeySelector<T, unknown>,
    private readonly annotator: Annotator,
  ) {
    super(next, partitionBy);
  }

  accept(row: T, partition: unknown): Fields {
    return this.annotator.annotateNow(row, partition);
  }
}

class LookAheadStep<T> extends ExpandingStep<T, Fields, unknown> {
  constructor(
    next: Sink<Fields>,
    partitionBy: KeySelector<T, unknown>,
    private readonly annotator: Annotator,
  ) {
    super(next, partitionBy);
  }

  accept(row: T, partition: unknown): readonly Fields[] {
    return this.annotator.add(row, partition);
  }

  override rest(): Fields[] {
    return this.annotator.finish();
  }
}

export function annotate<T>(call: Call, input: Plan<T>, columns: unknown, options: unknown): Plan {
  const checked = columnsArg(call.name, columns);
  const partitionBy = optional<KeySelector<T, unknown>>(keyArg, call, partitionByArg(call.name, options));
  return stage(call, input, new Annotate(checked, partitionBy));
}
