import { ours } from '../../base/values/blame';
import { keyOrderOf, KeyRange } from '../../base/values/bounds';
import { QueryError } from '../../base/values/errors';
import { show } from '../../base/values/show';
import type { Word } from './answer';
import { keyGuard } from './key-guard';
import { sourceChanged } from './plans';
import type { ReadRequest, SourceDefinition } from './types';

type Asked = Omit<ReadRequest, 'signal'>;

/** A request in words, for plans, traces and errors. */
export function describe({ bounds, reverse, offset, limit }: Asked): string {
  const terms = [
    bounds && `within ${show(bounds)}`,
    reverse && 'reversed',
    offset > 0 && `offset ${offset}`,
    limit !== undefined && `limit ${limit}`,
  ].filter(Boolean);
  return terms.length === 0 ? 'all its rows' : `its rows (${terms.join(', ')})`;
}

/** Holds a source from `defineSource` to what it was asked for. */
export class SourceWord implements Word {
  private rows = 0;
  private isCounted = false;
  readonly gaveMany = this.definition.key ? undefined : (count: number) => this.counted(count);
  private readonly checkKey: ((key: unknown) => void) | undefined;

  constructor(
    private readonly definition: SourceDefinition<unknown>,
    private readonly asked: Asked,
    /** How many rows a count has promised. */
    private readonly promised: number,
    private readonly tellRows: ((rows: number) => void) | undefined,
  ) {
    const { name, key } = definition;
    const order = keyOrderOf(name, {});
    const ranges = asked.bounds ? [new KeyRange('within', order, asked.bounds)] : [];
    this.checkKey =
      key &&
      keyGuard(order, ranges, asked.reverse, {
        outOfOrder: (late, earlier) =>
          ours(
            new QueryError(
              'NOT_SORTED',
              this.message(
                `the key ${show(late)} after ${show(earlier)}`,
                `Have read() order by the key, ${asked.reverse ? 'descending under reverse' : 'ascending'}, with any null keys as the lowest.`,
              ),
            ),
          ),
        outOfBounds: (outside) =>
          ours(
            new TypeError(
              this.message(
                `the key ${show(outside)}`,
                'Have read() apply each bound, and keep the key as precise as the source does: a Date drops microseconds.',
              ),
            ),
          ),
      });
  }

  arrived(count: number): void {
    this.isCounted = true;
    this.tellRows?.(count);
    this.checkLimit(count);
  }

  gave(row: unknown): void {
    const { key } = this.definition;
    this.counted(1);
    this.checkKey?.(key?.(row));
  }

  ended(): void {
    const { name, allowChanges } = this.definition;
    this.tellRows?.(0);
    if (this.rows >= this.promised || allowChanges) return;
    const fault = `its count promised ${this.promised} rows for ${describe(this.asked)}, but it gave ${this.rows}`;
    throw sourceChanged(
      name,
      fault,
      'Run the query again, or pass { allowChanges: true } to go on with the rows that are there.',
    );
  }

  private counted(rows: number): void {
    if (!this.isCounted) this.tellRows?.(rows);
    this.checkLimit((this.rows += rows));
  }

  private checkLimit(rows: number): void {
    if (rows <= (this.asked.limit ?? Infinity)) return;
    throw ours(
      new TypeError(
        this.message('more than that', "Have read() apply offset and limit, or leave 'slice' out of supports."),
      ),
    );
  }

  private message(given: string, fix: string): string {
    return `${this.definition.name}: it was asked for ${describe(this.asked)}, and gave ${given}. ${fix}`;
  }
}
