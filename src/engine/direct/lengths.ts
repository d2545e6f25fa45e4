import { ARRAY, PIPELINE } from '../../plan/shared';
import { activeCompiler } from '../compiler-seam';
import { ALL, type ArrayQuery, type MaybeArrayQuery } from './pipeline';

export const directPath = {
  /** On a longer array, a compiled loop was measured to repay the cost of a plan. At 0 the direct path is off. */
  maxLength: 64,
};

/**
 * A search gets further, since most end soon, and to hand one over costs more than to start in the engine. With no
 * compiler to hand it to, it goes on to its end.
 */
export function maxSearchLength(): number {
  return activeCompiler() === undefined ? ALL : directPath.maxLength * 4;
}

/** Whether its `take` or `takeLast` keeps fewer elements than `maxLength`. It may have to read far to find them. */
export function keepsFew(query: MaybeArrayQuery): query is ArrayQuery {
  const { range } = query[PIPELINE];
  return range !== undefined && range.end - range.start < directPath.maxLength && directPath.maxLength > 0;
}

/** Whether a terminal's own loop is sure to end within `maxLength` elements. */
export function isShort(query: MaybeArrayQuery): query is ArrayQuery {
  const { [ARRAY]: array } = query;
  return array !== undefined && (array.length < directPath.maxLength || findsFewAtOnce(query));
}

function findsFewAtOnce(query: MaybeArrayQuery): boolean {
  const { filters, range } = query[PIPELINE];
  return keepsFew(query) && (!filters || range?.fromEnd === true);
}

/** For a terminal that may stop soon, and that hands the rest to the engine if it has not. */
export function canSearch(query: MaybeArrayQuery): query is ArrayQuery {
  return query[PIPELINE].range === undefined ? query[ARRAY] !== undefined && directPath.maxLength > 0 : isShort(query);
}
