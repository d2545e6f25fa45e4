import { lostRequests } from './advice/lost-request';
import { lostShortcuts } from './advice/lost-shortcut';
import { repeatedRuns } from './advice/repeated-run';
import { searchesPerRow, totalsPerRow } from './advice/search-per-row';
import { serialAwaits } from './advice/serial-awaits';
import type { Meters } from './meters';
import { profileText } from './text';
import type { Advice, Profile, ProfileStage } from './types';

const ADVISERS = [searchesPerRow, totalsPerRow, repeatedRuns, lostRequests, lostShortcuts, serialAwaits];

/** What the meters say, as plain data that nothing changes later. */
export function summary(meters: Meters, isAsync: boolean): Omit<Profile<unknown>, 'result'> {
  const { all } = meters;
  const indexes = new Map(all.map((meter, index) => [meter, index]));
  for (const meter of all) meter.countOpenWait();
  const totalMs = all.reduce((total, { ownMs }) => total + ownMs, 0);
  const stages = all.map((meter): ProfileStage => {
    const { name, label, level, notes, rowsIn, rowsOut, calls, mostHeld, requests, rowsFetched, workingMs, waitingMs } =
      meter;
    const input = meter.input && indexes.get(meter.input);
    const share = totalMs > 0 ? meter.ownMs / totalMs : 0;
    const nested = Array.from(meter.nested.values(), ({ label, runs, rowsRead }) => ({ label, runs, rowsRead }));
    nested.sort((a, b) => b.rowsRead - a.rowsRead);
    return {
      name,
      label,
      input,
      level,
      notes,
      rowsIn,
      rowsOut,
      calls,
      mostHeld,
      requests,
      rowsFetched,
      workingMs,
      waitingMs,
      share,
      nested,
    };
  });
  const advice = ADVISERS.flatMap((advise) => all.flatMap((meter) => advise(meter, meters))).map(
    ({ kind, meter, problem, fix }): Advice => ({ kind, stage: indexes.get(meter) as number, problem, fix }),
  );
  return { stages, advice, text: profileText(stages, advice, isAsync) };
}
