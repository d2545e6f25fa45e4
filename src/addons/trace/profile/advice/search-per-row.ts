import type { Meter } from '../meter';
import type { NestedTally } from '../nested';
import { counted } from '../numbers';
import { type Finding, LONG_MS, MANY_ROWS } from './finding';

const FEWEST_SCANS = 10;
const FEWEST_FETCHES = 4;

/** Where each reading means requests, a few rows cost as much as many do in memory. */
function isRefetch({ heaviest, rowsReturned }: NestedTally, { waitingMs }: Meter): boolean {
  return heaviest.isFetched && heaviest.count >= FEWEST_FETCHES && waitingMs >= LONG_MS && rowsReturned === 0;
}

function isSearch({ runs, rowsRead, rowsReturned, heaviest }: NestedTally): boolean {
  // The queries over each row's own group or list read another source each time.
  const readsOneSource = heaviest.count >= Math.max(FEWEST_SCANS, runs / 10) && heaviest.rows >= rowsRead / 4;
  // A cross join wants all that it reads.
  const wastesMost = rowsReturned < rowsRead / 2;
  return heaviest.rows >= MANY_ROWS && readsOneSource && wastesMost;
}

const TOTALS = /^(sum|count|average|min|max|summarize)/;

const OVERALL =
  'Use annotate({ total: overall(sum(selector)) }, { partitionBy }), or another aggregator in overall(), which totals each group once.';

function fixFor({ ending }: NestedTally): string {
  if (ending === 'contains') {
    return (
      'Filter with whereIn(keys, (row) => row.key) or whereNotIn, which read the keys once. ' +
      'Or make keys.toSet() before the query, and ask its has(key).'
    );
  }
  return (
    'Make a toLookup((item) => item.key) before the query and ask its get(key), or use join or groupJoin. For the nearest key, use asOfJoin. ' +
    'If the answer is the same for each row, work it out once.' +
    (TOTALS.test(ending) ? ` Does it total the row's own group? ${OVERALL}` : '')
  );
}

/** A query that a callback runs over the same source again and again. */
export function searchesPerRow(meter: Meter): Finding[] {
  return Array.from(meter.nested.values())
    .filter((tally) => isSearch(tally) || isRefetch(tally, meter))
    .map((tally) => ({
      kind: 'search-per-row',
      meter,
      problem:
        `It searches another query again and again: ${counted(tally.runs, 'run')} read ` +
        `${counted(tally.rowsRead, 'row')}, about ${counted(tally.rowsRead / tally.runs, 'row')} each.`,
      fix: fixFor(tally),
    }));
}

/** A total of a row's own group that a callback works out again for each of its rows. */
export function totalsPerRow(meter: Meter): Finding[] {
  return Array.from(meter.nested.values())
    .filter((tally) => TOTALS.test(tally.ending) && tally.rowsReadAgain >= MANY_ROWS && !isSearch(tally))
    .map(({ runs, rowsRead }) => ({
      kind: 'total-per-row',
      meter,
      problem: `It totals the same rows again and again: ${counted(runs, 'run')} read ${counted(rowsRead, 'row')}.`,
      fix: OVERALL,
    }));
}
