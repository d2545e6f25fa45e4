import type { Call } from '../../plan/call';
import { Fact } from '../../plan/fact';
import { type Plan, type ResultPlan, terminal } from '../../plan/node';
import { NO_NEXT } from '../../plan/steps/step';
import { summaryArg } from '../arguments/reports';
import type { AnyAccumulator } from '../reports/checks';
import { ReportStep } from '../stages/group/summarize-by';

class WholeStep<T> extends ReportStep<T, T> {
  readonly accumulators = this.report.start();

  accumulatorsFor(): AnyAccumulator[] {
    return this.accumulators;
  }
}

export function summarize<T>(call: Call, input: Plan<T>, aggregators: unknown): ResultPlan {
  const report = summaryArg(call.name, aggregators);
  let step: WholeStep<T> | undefined;
  return terminal(call, input, {
    facts: Fact.Drains | Fact.UserDefined,
    mostHeld: (inputCount) => Math.min(inputCount, report.holds),
    start: () => (step = new WholeStep<T>(NO_NEXT, undefined, report)),
    result: () => report.summary((step as WholeStep<T>).accumulators),
  });
}
