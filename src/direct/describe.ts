import * as terminals from './index';
import type { Pipeline } from './pipeline';
import { reach } from './reach';
import type { DirectTerminal } from './terminal';

/** For the last line of `explain()`, if the run takes the direct path. */
export function describePath(
  pipeline: Pipeline | undefined,
  name: string,
  args: readonly unknown[],
): string | undefined {
  const terminal = (terminals as Record<string, DirectTerminal | undefined>)[name];
  if (terminal === undefined || !terminal.takes(pipeline, args[0], args[1], args[2])) return undefined;
  const isLong = pipeline.array.length > reach.elements;
  return isLong ? `the direct path, unless it has to read more than ${reach.elements} elements` : 'the direct path';
}
