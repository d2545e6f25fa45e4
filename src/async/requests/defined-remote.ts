import { ours } from '../../base/values/blame';
import type { Bounds, KeyRange } from '../../base/values/bounds';
import { isWholeNumber } from '../../base/values/kinds';
import { mustBe } from '../../base/values/must-be';
import type { KeyOrder } from '../../base/values/order';
import { show } from '../../base/values/show';
import type { Within } from '../../operators/stages/order/within';
import { Fact } from '../../plan/fact';
import type { Plan } from '../../plan/node';
import type { Cursor } from '../../plan/steps/cursor';
import { type AsyncRun, streamed } from '../loop/async-run';
import { ignore } from '../loop/scope';
import { answerTo, controllerFor } from './answer';
import { backwardsBySlices } from './cuts';
import { countByReading, slicedFrom, standIn } from './plans';
import { Access, allRows, type Counter, type Part, type Remote } from './remote';
import { describe, SourceWord } from './source-word';
import type { ReadRequest, SourceAbility, SourceDefinition, SourceRun } from './types';

/** One bound for each side, which is the tightest of all that the ranges have. */
function tightestOf(order: KeyOrder, ranges: readonly KeyRange[]): Bounds<unknown> | undefined {
  const tightest = (names: readonly (keyof Bounds<unknown>)[], sign: number): [string, unknown][] =>
    // The exclusive ones come first, and so win a tie.
    names
      .flatMap((name) => ranges.map(({ given }): [string, unknown] => [name, given[name]]))
      .filter(([, key]) => key !== undefined)
      .sort(([, a], [, b]) => sign * order.compare(order.prepare(a), order.prepare(b)))
      .slice(0, 1);
  const bounds = [...tightest(['gt', 'gte'], -1), ...tightest(['lt', 'lte'], 1)];
  return bounds.length > 0 ? Object.fromEntries(bounds) : undefined;
}

function countFrom(name: string, answer: unknown): number | undefined {
  const count =
    typeof answer === 'bigint' || (typeof answer === 'string' && /^\d+$/.test(answer)) ? Number(answer) : answer;
  if (count === undefined || isWholeNumber(count)) return count;
  throw ours(
    new TypeError(
      mustBe(
        name,
        'what count() gives',
        'a whole number from 0',
        answer,
        'Take the number out of the row that holds it.',
      ),
    ),
  );
}

/** A source from `defineSource`, in one run. */
export class DefinedRemote implements Remote {
  readonly forwards: Access;
  readonly backwards: Access;
  readonly count: Counter | undefined;
  private counted: ReturnType<Counter> | undefined;
  private readonly run: SourceRun = { report: (description) => this.requested(description) ?? ignore };

  constructor(
    readonly origin: Plan,
    private readonly definition: SourceDefinition<unknown>,
    readonly bounds?: Bounds<unknown>,
  ) {
    this.count = definition.count && ((run, counting) => this.countRows(run, counting?.mayRead));
    this.forwards = this.can('slice') ? Access.Jump : Access.Scan;
    this.backwards = this.can('reverse') || (this.can('slice') && this.count) ? this.forwards : Access.None;
  }

  within({ calls, stated, ranges }: Within<unknown>): Remote | undefined {
    const [key, options] = calls[0].args;
    if (key === undefined || key !== this.definition.key || options !== undefined || this.bounds) return undefined;
    const bounds = tightestOf(stated.order, ranges);
    return bounds && !this.can('within') ? undefined : new DefinedRemote(this.origin, this.definition, bounds);
  }

  part(part: Part): Plan {
    const { origin, bounds, count } = this;
    const { reverse, offset, limit, shortfall } = part;
    if (limit === 0 || offset > Number.MAX_SAFE_INTEGER)
      return standIn(origin, 'is asked for nothing', () => [].values());
    if (reverse && count && !this.can('reverse'))
      return backwardsBySlices({ origin, count, part: (slice) => this.part(slice) }, part, this.definition.sliceLength);
    if (!this.can('slice')) return slicedFrom(this.request({ bounds, reverse, offset: 0, limit: undefined }, 0), part);
    const asked = { bounds, reverse, offset, limit: limit > Number.MAX_SAFE_INTEGER ? undefined : limit };
    return this.request(asked, shortfall === 'fault' ? limit : 0);
  }

  /** Opens the rows of a request, of which a count has `promised` so many. */
  open(run: AsyncRun, asked: Omit<ReadRequest, 'signal'>, promised: number): Promise<Cursor> {
    const { definition, origin } = this;
    const word = new SourceWord(definition, asked, promised, this.reportUnlessItDoes(describe(asked)));
    return answerTo(run, origin.call, (signal) => definition.read({ ...asked, signal }, this.run), word);
  }

  private request(asked: Omit<ReadRequest, 'signal'>, promised: number): Plan {
    const { call, op } = this.origin;
    const note = `is asked for ${describe(asked)}`;
    return streamed(call, {
      facts: Fact.None,
      title: op.title,
      note,
      streamLater: (run) => this.open(run, asked, promised),
    });
  }

  private async countRows(run: AsyncRun, mayRead?: boolean): Promise<number | undefined> {
    const count = await (this.counted ??= this.askForCount(run));
    return count === undefined && mayRead ? countByReading(run, this.part(allRows(this.origin.call))) : count;
  }

  private async askForCount(run: AsyncRun): Promise<number | undefined> {
    const { definition, bounds } = this;
    const { signal, settle } = controllerFor(run);
    const tellRows = this.reportUnlessItDoes(bounds ? `its count (within ${show(bounds)})` : 'its count');
    const answer = await definition.count?.({ bounds, signal }, this.run);
    settle();
    tellRows?.(0);
    return countFrom(definition.name, answer);
  }

  private can(ability: SourceAbility): boolean {
    return this.definition.supports?.includes(ability) === true;
  }

  private reportUnlessItDoes(description: string): ((rows: number) => void) | undefined {
    return this.definition.reportsRequests ? undefined : this.requested(description);
  }

  private requested(description: string): ((rows: number) => void) | undefined {
    const { call } = this.origin;
    return call.context.observer?.requested(call, description);
  }
}
