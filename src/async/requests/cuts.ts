import { reverse } from '../../operators/stages/order/reverse';
import { skipLast } from '../../operators/stages/partition/skip-last';
import type { Call } from '../../plan/call';
import { remainingAfter } from '../../plan/measure';
import type { Plan } from '../../plan/node';
import type { Cut } from '../../plan/operator';
import type { AsyncRun } from '../loop/async-run';
import { countByReading, inTurn, later, pickedFrom } from './plans';
import { Access, allRows, countedPart, type Counter, FEW_ROWS, type Part, type Remote } from './remote';

// The stages that pick rows by their positions.

const FIRST_SLICE = 32;
const LONGEST_SLICE = 8192;

type Sliceable = Pick<Remote, 'origin' | 'part'> & { readonly count: Counter };

/** Reads rows backwards with requests that go forwards. A scan may stop soon, so its slices start short and grow. */
export function backwardsBySlices(remote: Sliceable, part: Part, sliceLength?: number): Plan {
  const { call, offset, limit } = part;
  const slices = limit < Infinity ? 'a slice' : `slices from its end${sliceLength ? '' : ', which grow'}`;
  return inTurn(remote.origin, `is asked for its count, and then for ${slices}`, async function* (run) {
    const count = await remote.count(run);
    if (count === undefined) return yield pickedFrom(remote.part(allRows(call)), part);
    const first = remainingAfter(count, offset + limit);
    let length = limit < Infinity ? limit : (sliceLength ?? FIRST_SLICE);
    for (
      let end = remainingAfter(count, offset);
      end > first;
      length = sliceLength ?? Math.min(length * 2, LONGEST_SLICE)
    ) {
      const start = Math.max(first, end - length);
      yield reverse(call, remote.part(countedPart({ ...part, reverse: false }, start, end - start)));
      end = start;
    }
  });
}

export function reversedRemote(input: Remote): Remote {
  const { origin, forwards, backwards, count } = input;
  return {
    origin,
    forwards: backwards,
    backwards: forwards,
    count,
    part: (part) => input.part({ ...part, reverse: !part.reverse }),
  };
}

/** `limit` rows, after the first `offset`. */
export class Slice implements Remote {
  readonly origin = this.input.origin;
  readonly forwards = this.input.forwards;
  readonly count: Counter | undefined =
    this.input.count &&
    ((run, counting) => {
      const enough = this.offset + Math.min(this.limit, counting?.enough ?? Infinity);
      const sliced = (rows: number): number => Math.min(remainingAfter(rows, this.offset), this.limit);
      return mappedCounter(this.input.count as Counter, sliced, enough)(run, counting);
    });
  readonly backwards: Access;
  private readonly hasSlices = this.count !== undefined && this.forwards === Access.Jump;
  /** To be read backwards with no count, it holds so many rows: all its own, or else those that it skips. */
  private readonly held = this.limit < Infinity ? this.limit : this.offset;

  constructor(
    private readonly call: Call,
    private readonly input: Remote,
    private readonly offset: number,
    private readonly limit: number,
    /** The stage holds as many rows as written, as `takeLast` and `skipLast` do. */
    private readonly holdsAnyway: boolean = false,
  ) {
    const access = limit < Infinity ? input.forwards : input.backwards;
    const isWorthHolding = holdsAnyway || (this.held <= FEW_ROWS && (limit === Infinity || access === Access.Jump));
    this.backwards = this.hasSlices ? Access.Jump : isWorthHolding ? access : Access.None;
  }

  part(part: Part): Plan {
    const { call, input, offset, limit } = this;
    if (part.limit === 0) return input.part(part);
    if (!part.reverse) {
      return input.part({
        ...part,
        call,
        offset: offset + part.offset,
        limit: Math.min(part.limit, remainingAfter(limit, part.offset)),
      });
    }
    const isCheapToHold = this.held <= FEW_ROWS || (this.holdsAnyway && part.limit >= limit);
    const canHold = limit < Infinity || input.backwards !== Access.None;
    if (this.hasSlices && !(isCheapToHold && canHold)) return backwardsBySlices(this as Sliceable, part);
    if (limit < Infinity)
      return pickedFrom(
        this.part({ ...allRows(call), shortfall: part.shortfall === 'excused' ? 'excused' : 'allowed' }),
        { ...part, call },
      );
    // The rows that it skips come last now.
    return skipLast(call, input.part({ ...part, call, limit: part.limit + offset }), offset);
  }
}

export function cutRemote(call: Call, [does, count]: Cut, input: Remote): Remote {
  const [offset, limit] = does === 'keep' ? [0, Math.abs(count)] : [Math.abs(count), Infinity];
  if (count >= 0) return new Slice(call, input, offset, limit);
  return reversedRemote(new Slice(call, reversedRemote(input), offset, limit, true));
}

/** Rows between two positions that take requests to find. If they cannot be found, `otherwise` gives all its rows. */
export function sliceFoundLater(
  origin: Plan,
  note: string,
  input: Remote,
  find: (run: AsyncRun) => Promise<readonly [start: number, end: number] | undefined>,
  otherwise: Plan,
): Remote {
  let found: ReturnType<typeof find> | undefined;
  const count: Counter = async (run, counting) => {
    const range = await (found ??= find(run));
    if (range) return range[1] - range[0];
    return counting?.mayRead ? countByReading(run, otherwise) : undefined;
  };
  const part = (wanted: Part): Plan =>
    later(origin, note, async (run) => {
      const range = await (found ??= find(run));
      if (!range) return pickedFrom(otherwise, wanted);
      const length = range[1] - range[0];
      const rows = countedPart(wanted, wanted.offset, Math.min(wanted.limit, remainingAfter(length, wanted.offset)));
      if (!wanted.reverse) return input.part({ ...rows, offset: range[0] + rows.offset });
      const forwards = (slice: Part): Plan => input.part({ ...slice, offset: range[0] + slice.offset });
      return backwardsBySlices({ origin, count, part: forwards }, wanted);
    });
  return { origin, forwards: Access.Jump, backwards: Access.Jump, count, part };
}

/** `enough` is as many of the input's rows as can matter. */
export function mappedCounter(
  counter: Counter,
  map: (count: number) => number | undefined,
  enough: number = Infinity,
): Counter {
  return async (run, counting) => {
    const count = await counter(run, { ...counting, enough });
    return count === undefined ? count : map(count);
  };
}
