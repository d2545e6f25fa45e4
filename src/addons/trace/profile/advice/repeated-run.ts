import { chainOf, type Meter } from '../meter';
import type { Meters } from '../meters';
import { counted, msText } from '../numbers';
import { type Finding, LONG_MS, MANY_ROWS } from './finding';

const FIX =
  'Run it once with materialize() and query the result, or add memoize() if it may not be read to its end. ' +
  'For a page of rows with their total, use toPage(offset, size).';

function repeatedRows({ rowsOut, longestRun }: Meter): number {
  return rowsOut - longestRun;
}

/** The last stage that several runs share. */
export function repeatedRuns(meter: Meter, meters: Meters): Finding[] {
  if (meter.reruns === 0 || meter.isStored) return [];
  if (meters.all.some(({ input, reruns }) => input === meter && reruns >= meter.reruns)) return [];
  const chain = chainOf(meter);
  const cached = chain.findIndex(({ isStored }) => isStored);
  const repeated = chain.slice(0, cached < 0 ? undefined : cached + 1).filter(({ reruns }) => reruns > 0);
  const rows = repeated.reduce((most, stage) => Math.max(most, repeatedRows(stage)), 0);
  const ms = repeated.reduce((total, stage) => {
    const part = stage.rowsOut > 0 ? repeatedRows(stage) / stage.rowsOut : stage.reruns / (stage.reruns + 1);
    return total + stage.ownMs * part;
  }, 0);
  if (rows < MANY_ROWS && ms < LONG_MS) return [];
  const problem =
    `The query up to here ran ${counted(meter.reruns + 1, 'time')}, ` +
    `so ${counted(rows, 'row')} were read again, in about ${msText(ms)} ms.`;
  return [{ kind: 'repeated-run', meter, problem, fix: FIX }];
}
