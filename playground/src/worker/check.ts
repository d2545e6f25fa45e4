// Runs a learner's answer to an exercise on both of its cases, and says what is still off. It needs no browser.
import { valueEquals } from '../../../src/base/values/equality';
import { show } from '../../../src/base/values/show';
import { type Case, type Exercise, givenCode } from '../course/exercises';
import { type Goal, measure } from '../course/goals';
import { record, type Run } from './record';
import type { Finding, Reply } from '../recording';
import { isQuery } from './scope';
import type { LibraryCode } from './stage-code';

/** The runs of the code on one case. */
interface Trial extends Case {
  readonly written: Run;
  readonly optimized: Run;
}

const problemIn = ({ written, optimized }: Trial): string | undefined =>
  written.recording.problem ?? optimized.recording.problem;

const wrongRunIn = ({ written, optimized, result }: Trial): Run | undefined =>
  [optimized, written].find((run) => !valueEquals(run.result, result));

const off = (detail: string): Finding => ({ isMet: false, detail });

function wrongResultText(result: unknown, expected: unknown): string {
  if (result === undefined) return 'The code returns nothing. Give the answer with return.';
  if (isQuery(result)) return 'The code returns a query that has not run. End it with a terminal, such as toArray().';
  return `The code returns ${show(result)}, and should return ${show(expected)}.`;
}

function judgeResult(shown: Trial, hidden: Trial): Finding {
  if (problemIn(shown)) return off('The code fails before it has a result.');
  const wrong = wrongRunIn(shown);
  if (wrong) {
    const side = wrong === shown.written ? ' That is as written; only the optimized run is right.' : '';
    return off(wrongResultText(wrong.result, shown.result) + side);
  }
  const problem = problemIn(hidden);
  if (problem) return off(`It is right for this input, but the code fails on the second one. ${problem}`);
  if (wrongRunIn(hidden)) return off('It is right for this input, but wrong for the second one.');
  return { isMet: true, detail: `The code returns ${show(shown.result)}, and is right for the second input too.` };
}

function judgeWork(goal: Goal, shown: Trial, hidden: Trial): Finding {
  if (problemIn(shown)) return off('Work is counted only in a run that ends well.');
  const measureIn = ({ optimized, inputs }: Trial) => measure(goal, optimized.recording, Object.keys(inputs));
  const here = measureIn(shown);
  if (!here.isMet) return off(`The code ${here.text}.`);
  if (problemIn(hidden)) return off(`The code ${here.text} here, but fails on the second input.`);
  const there = measureIn(hidden);
  if (!there.isMet) return off(`The code ${here.text} here, but ${there.text} with the second input.`);
  return { isMet: true, detail: `The code ${here.text}.` };
}

/** The code is in a block, so that the learner may use the given names again. */
export function programFor(exercise: Exercise, given: Case, code: string): string {
  return `${givenCode(exercise, given)}\n{${code}\n}`;
}

/** Only the recordings of the shown case are given back. */
export async function check(
  exercise: Exercise,
  code: string,
  library: LibraryCode,
): Promise<Required<Omit<Reply, 'profiled'>>> {
  const tryOn = async (given: Case): Promise<Trial> => {
    const program = programFor(exercise, given, code);
    return {
      ...given,
      written: await record(program, 'written', library),
      optimized: await record(program, 'optimized', library),
    };
  };
  const shown = await tryOn(exercise.shown);
  const hidden = await tryOn(exercise.hidden);
  return {
    written: shown.written.recording,
    optimized: shown.optimized.recording,
    findings: [judgeResult(shown, hidden), ...exercise.goals.map((goal) => judgeWork(goal, shown, hidden))],
  };
}
