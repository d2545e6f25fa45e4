import { append } from '../../../base/values/limits';
import { NOTHING, type Nothing } from '../../../base/values/nothing';
import type { Call } from '../../../plan/call';
import { Fact } from '../../../plan/fact';
import { type Plan, stage } from '../../../plan/node';
import type { Flow, Run, Stage, StepRun } from '../../../plan/operator';
import { ExpandingStep } from '../../../plan/steps/common-steps';
import type { Expansion } from '../../../plan/steps/cursor';
import { type Sink, Step } from '../../../plan/steps/step';

class Transpose<T> implements Stage<Iterable<T>, T[]> {
  constructor(private readonly call: Call) {}

  *generate(rows: Iterable<Iterable<T>>, run: Run): Generator<T[]> {
    const columns: T[][] = [];
    for (const row of rows) {
      let column = 0;
      for (const cell of run.openReturned<T>(this.call, row, this.call.name)) place(columns, column++, cell);
    }
    yield* columns;
  }

  readonly facts = Fact.Drains | Fact.Buffers | Fact.Expands;

  heldNow({ rowsIn }: Flow): number {
    return rowsIn;
  }

  start(next: Sink<T[]>, run: StepRun): Sink<Iterable<T>> {
    return new RowStep(new CellStep(next), this.call, run);
  }
}

function place<T>(columns: T[][], column: number, cell: T): void {
  if (column === columns.length) append('transpose', columns, [cell]);
  else append('transpose', columns[column], cell);
}

class RowStep<T> extends ExpandingStep<Iterable<T>, T> {
  constructor(
    private readonly cells: CellStep<T>,
    private readonly call: Call,
    private readonly run: StepRun,
  ) {
    super(cells);
  }

  accept(row: Iterable<T>): Expansion<T> {
    this.cells.column = 0;
    return this.run.openReturned(this.call, row, this.call.name);
  }
}

class CellStep<T> extends Step<T, T[]> {
  column = 0;
  private readonly columns: T[][] = [];

  accept(cell: T): Nothing {
    place(this.columns, this.column++, cell);
    return NOTHING;
  }

  override rest(): T[][] {
    return this.columns;
  }
}

export function transpose<T>(call: Call, input: Plan<Iterable<T>>): Plan<T[]> {
  return stage(call, input, new Transpose<T>(call));
}
