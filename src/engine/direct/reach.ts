import { activeCompiler } from '../compiler-seam';
import { ALL, type ArrayQuery, type MaybeArrayQuery } from './pipeline';

/** How many elements the direct path reads. At 0 it is off. */
export const reach = {
  /** On a longer array, a compiled loop was measured to repay the cost of a plan. */
  elements: 64,
};

/**
 * A search gets further, since most end soon, and to hand one over costs more than to start in the engine. With no
 * compiler to hand it to, it goes on to its end.
 */
export function searchReach(): number {
  return activeCompiler() === undefined ? ALL : reach.elements * 4;
}

/** Whether its `take` or `takeLast` keeps fewer elements than the reach. It may have to read far to find them. */
export function keepsFew(query: MaybeArrayQuery): query is ArrayQuery {
  const { range } = query.pipeline;
  return range !== undefined && range.end - range.start < reach.elements && reach.elements > 0;
}

/** Whether a terminal's own loop is sure to end within the reach. */
export function isShort(query: MaybeArrayQuery): query is ArrayQuery {
  const { array } = query;
  return array !== undefined && (array.length < reach.elements || findsFewAtOnce(query));
}

function findsFewAtOnce(query: MaybeArrayQuery): boolean {
  const { filters, range } = query.pipeline;
  return keepsFew(query) && (!filters || range?.fromEnd === true);
}

/** For a terminal that may stop soon, and that hands the rest to the engine if it has not. */
export function canSearch(query: MaybeArrayQuery): query is ArrayQuery {
  return query.pipeline.range === undefined ? query.array !== undefined && reach.elements > 0 : isShort(query);
}
