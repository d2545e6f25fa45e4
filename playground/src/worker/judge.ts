// Runs a learner's answer to an exercise on each of its cases, and says what is still off. It needs no browser.
import { valueEquals } from '../../../src/base/values/equality';
import type { Case } from '../course/cases';
import type { Exercise } from '../course/exercises';
import { measure, type Measurement } from '../course/goals';
import type { Finding, Reply } from '../recording';
import { Meter } from './meter';
import { brief } from './printer';
import { type Host, record, type Run } from './record';
import { isQuery } from './scope';

/** The optimized run of the code on one case. */
interface Trial {
  readonly example: Case;
  readonly run: Run;
  /** One for each goal. */
  readonly measurements: readonly Measurement[];
}

const off = (detail: string): Finding => ({ isMet: false, detail });
const isRight = ({ recording, result }: Run, example: Case): boolean =>
  !recording.problem && valueEquals(result, example.result);

async function tryOn(example: Case, code: string, host: Host): Promise<Trial> {
  const meter = new Meter(example);
  const run = await meter.watchingSorts(() => record(code, 'optimized', host, meter.give));
  const work = { tallies: meter.tallies, mostSorted: Math.max(meter.mostSorted, run.mostSorted) };
  return { example, run, measurements: example.goals.map((goal) => measure(goal, work)) };
}

/** What the code prints on a hidden input would be taken for its output on the one that is shown. */
function hiding({ title }: Case, { library, tell }: Host): Host {
  return { library, tell: ({ kind }) => kind === 'started' && tell({ kind, hiddenInput: title }) };
}

function wrongResultText({ recording, result }: Run, expected: unknown): string {
  if (recording.problem) return `fails. ${recording.problem.text}`;
  if ([result, ...Object.values(result ?? {})].some(isQuery))
    return 'returns a query that has not run. End it with a terminal, such as toArray().';
  return `returns ${brief(result)}, and should return ${brief(expected)}.`;
}

function judgeResult(written: Run, [shown, ...hidden]: readonly Trial[]): Finding {
  const { example, run } = shown;
  if (run.recording.problem) return off('The code fails before it has a result.');
  if (run.result === undefined) return off('The code returns nothing. Give the answer with return.');
  if (!isRight(run, example)) return off(`The code ${wrongResultText(run, example.result)}`);
  if (!isRight(written, example)) {
    return off(`Only the optimized run is right. As written, the code ${wrongResultText(written, example.result)}`);
  }
  const wrong = hidden.find((trial) => !isRight(trial.run, trial.example));
  if (!wrong)
    return { isMet: true, detail: `The code returns ${brief(run.result)}, and is right on the other inputs too.` };
  return off(
    `It is right here, but with ${wrong.example.title} it ${wrongResultText(wrong.run, wrong.example.result)}`,
  );
}

function judgeWork(goal: number, [shown, ...hidden]: readonly Trial[]): Finding {
  if (shown.run.recording.problem) return off('Work is counted only in a run that ends well.');
  const here = shown.measurements[goal];
  if (!here.isMet) return off(`The code ${here.text}.`);
  const missed = hidden.find(({ measurements }) => !measurements[goal].isMet);
  if (!missed) return { isMet: true, detail: `The code ${here.text}.` };
  const { text, allowed } = missed.measurements[goal];
  return off(`The code ${here.text} here. With ${missed.example.title} it ${text}, and the goal is ${allowed}.`);
}

/** Only the recordings of the shown case are given back. */
export async function judge({ cases }: Exercise, code: string, host: Host): Promise<Required<Omit<Reply, 'profiled'>>> {
  const [shown, ...hidden] = cases;
  const written = await record(code, 'written', host, new Meter(shown).give);
  const trials = [await tryOn(shown, code, host)];
  for (const example of hidden) {
    // A run that failed may have taken all of its time, and so would the rest.
    if (trials.every(({ run }) => !run.recording.problem))
      trials.push(await tryOn(example, code, hiding(example, host)));
  }
  return {
    written: written.recording,
    optimized: trials[0].run.recording,
    findings: [judgeResult(written, trials), ...shown.goals.map((_, goal) => judgeWork(goal, trials))],
  };
}
