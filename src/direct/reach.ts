import { MAX_ARRAY_LENGTH } from '../values/limits';
import type { Pipeline } from './pipeline';

export const reach = {
  /** How many elements the direct path reads. Past this a compiled loop repays the cost of a plan. At 0 it is off. */
  elements: 256,
};

/** For a run that the engine can finish, if it has to go on past the reach. */
export function canStart(pipeline: Pipeline | undefined): pipeline is Pipeline {
  return pipeline !== undefined && reach.elements > 0 && pipeline.array.length <= MAX_ARRAY_LENGTH;
}

/** Whether a `take` or a `takeLast` keeps its elements within the reach. It may have to read far to find them. */
export function givesFew(pipeline: Pipeline): boolean {
  const { range } = pipeline;
  return range !== undefined && range.end - range.start < reach.elements && canStart(pipeline);
}

/** For a run that cannot be handed to the engine part-way: a cursor must get to its end within the reach. */
export function isShort(pipeline: Pipeline | undefined): pipeline is Pipeline {
  if (pipeline === undefined) return false;
  return pipeline.array.length < reach.elements || (givesFew(pipeline) && !pipeline.skipsByReading);
}
