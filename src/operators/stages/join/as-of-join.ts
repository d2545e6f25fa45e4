import { type Matching, Timelines } from '../../../base/collections/timelines';
import { keyOrderOf } from '../../../base/values/bounds';
import type { Fields } from '../../../base/values/kinds';
import { NOTHING, type Nothing } from '../../../base/values/nothing';
import type { Call } from '../../../plan/call';
import { type Combine, type KeySelector, pair } from '../../../plan/callbacks';
import { Fact } from '../../../plan/fact';
import { type Plan, type ResultPlan, stage, terminal } from '../../../plan/node';
import type { Run, Stage, StepRun } from '../../../plan/operator';
import { Collector } from '../../../plan/steps/collector';
import { CombineStep, KeyStep } from '../../../plan/steps/common-steps';
import { type Sink, Step } from '../../../plan/steps/step';
import { comparerArg, keyArg, optional, selectorArg } from '../../arguments/callbacks';
import { badArgument } from '../../arguments/caller';
import { distanceArg } from '../../arguments/numbers';
import { checkFields } from '../../arguments/options';
import { sourceArg } from '../../arguments/sources';

const OPTION_NAMES = ['by', 'direction', 'order', 'result', 'strict', 'tolerance'];

/** How one side's rows are placed: in which series, and where in it. */
interface Placing<T> {
  readonly seriesOf: KeySelector<T, unknown>;
  readonly keyOf: KeySelector<T, unknown>;
}

class AsOfJoin<T, U, R> implements Stage<T, R, Timelines<U>> {
  constructor(
    private readonly call: Call,
    private readonly held: Plan<U>,
    private readonly outer: Placing<T>,
    private readonly inner: Placing<U>,
    private readonly newTimelines: () => Timelines<U>,
    private readonly combine: Combine<T, U | undefined, R>,
  ) {}

  *generate(input: Iterable<T>, run: Run): Generator<R> {
    const { combine } = this;
    const { seriesOf: innerSeries, keyOf: innerKey } = this.inner;
    const { seriesOf, keyOf } = this.outer;
    const timelines = this.newTimelines();
    for (const row of run.open(this.held, this.call.name)) timelines.add(innerSeries(row), innerKey(row), row);
    for (const element of input) yield combine(element, timelines.match(seriesOf(element), keyOf(element)));
  }

  readonly facts = Fact.None;

  table(): ResultPlan<Timelines<U>> {
    return terminal(this.call, this.held, new TimelinesBuilder(this.inner, this.newTimelines()));
  }

  start(next: Sink<R>, _run: StepRun, timelines: Timelines<U>): Sink<T> {
    const { seriesOf, keyOf } = this.outer;
    return new KeyStep(new MatchStep(new CombineStep(next, this.combine), keyOf, timelines), seriesOf);
  }
}

class TimelinesBuilder<U> extends Collector<U, Timelines<U>, unknown> {
  readonly facts = Fact.Drains;
  /** The row's series. */
  key: unknown = undefined;

  constructor(
    private readonly placing: Placing<U>,
    private readonly timelines: Timelines<U>,
  ) {
    super(placing.keyOf, false);
  }

  override start(): Sink<U> {
    return new KeyStep(this, this.placing.seriesOf);
  }

  accept(row: U, time: unknown): Nothing {
    this.timelines.add(this.key, time, row);
    return NOTHING;
  }

  result(): Timelines<U> {
    return this.timelines;
  }
}

class MatchStep<T, U, R> extends Step<T, U | undefined, unknown> {
  /** The element's series. */
  key: unknown = undefined;

  constructor(
    private readonly combining: CombineStep<T, U | undefined, R>,
    keyOf: KeySelector<T, unknown>,
    private readonly timelines: Timelines<U>,
  ) {
    super(combining, keyOf);
  }

  accept(element: T, time: unknown): U | undefined {
    this.combining.partner = element;
    return this.timelines.match(this.key, time);
  }
}

function oneSeries(): number {
  return 0;
}

function seriesArgs(
  call: Call,
  by: unknown,
): [outer: KeySelector<unknown, unknown>, inner: KeySelector<unknown, unknown>] {
  if (by === undefined) return [oneSeries, oneSeries];
  const { outer, inner } = Object(by) as { outer?: unknown; inner?: unknown };
  if (outer === undefined || inner === undefined)
    throw badArgument(call, 'by', '{ outer, inner }, two key selectors', by);
  return [keyArg(call, outer), keyArg(call, inner)];
}

function matchingArg(call: Call, { direction = 'backward', tolerance, strict = false }: Fields): Matching {
  if (direction !== 'backward' && direction !== 'forward' && direction !== 'nearest') {
    throw badArgument(call, 'the direction', "'backward', 'forward' or 'nearest'", direction);
  }
  if (typeof strict !== 'boolean') throw badArgument(call, 'strict', 'true or false', strict);
  return {
    direction,
    strict,
    tolerance: tolerance === undefined ? tolerance : distanceArg(call, tolerance, 'the tolerance'),
  };
}

export function asOfJoin(
  call: Call,
  input: Plan,
  source: unknown,
  outerKey: unknown,
  innerKey: unknown,
  options: unknown = {},
): Plan {
  const held = sourceArg(call, source);
  const fields = checkFields(call.name, 'the options', options, OPTION_NAMES);
  const { by, order, result } = fields;
  const [outerSeries, innerSeries] = seriesArgs(call, by);
  const outer = { seriesOf: outerSeries, keyOf: keyArg(call, outerKey) };
  const inner = { seriesOf: innerSeries, keyOf: keyArg(call, innerKey) };
  const keyOrder = keyOrderOf(call.name, { comparer: comparerArg(call, order) });
  const matching = matchingArg(call, fields);
  const newTimelines = (): Timelines<unknown> => new Timelines(call.name, keyOrder, matching);
  const combine = optional<Combine<unknown, unknown, unknown>>(selectorArg, call, result) ?? pair;
  return stage(call, input, new AsOfJoin(call, held, outer, inner, newTimelines, combine), [held]);
}
