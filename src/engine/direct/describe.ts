import { ARRAY } from '../../plan/shared';
import * as terminals from './index';
import { maxSearchLength } from './lengths';
import type { MaybeArrayQuery } from './pipeline';
import type { DirectTerminal } from './terminal';

/** For the last line of `explain()`, if the run takes the direct path. */
export function describePath(query: MaybeArrayQuery, name: string, args: readonly unknown[]): string | undefined {
  const terminal = (terminals as Record<string, DirectTerminal | undefined>)[name];
  if (terminal === undefined || !terminal.canRun(query, args[0], args[1], args[2])) return undefined;
  const isLong = query[ARRAY].length > maxSearchLength();
  return isLong ? `the direct path, unless it has to read more than ${maxSearchLength()} elements` : 'the direct path';
}
