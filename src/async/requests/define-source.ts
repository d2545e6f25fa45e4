import { atCallerOf } from '../../base/values/blame';
import { isAsyncFunction, isObject } from '../../base/values/kinds';
import { flagArg } from '../../operators/arguments/aggregators';
import { selectorArg } from '../../operators/arguments/callbacks';
import { badArgument } from '../../operators/arguments/caller';
import { sizeArg } from '../../operators/arguments/numbers';
import { checkFields } from '../../operators/arguments/options';
import type { Call } from '../../plan/call';
import { Fact } from '../../plan/fact';
import { Kind } from '../../plan/kind';
import type { Plan } from '../../plan/node';
import type { AsyncQuery } from '../async-query';
import { streamed } from '../loop/async-run';
import type { SortedAsyncQuery } from '../sorted-async-query';
import { DefinedRemote } from './defined-remote';
import { remoteQuery } from './planner';
import type { RemoteProducer } from './remote';
import type { SourceDefinition } from './types';

const NAME = 'defineSource';
const FIELDS = ['name', 'supports', 'key', 'read', 'count', 'sliceLength', 'allowChanges', 'reportsRequests'];
const ABILITIES: readonly unknown[] = ['slice', 'reverse', 'within'];
const ALL_ROWS = { bounds: undefined, reverse: false, offset: 0, limit: undefined };

function checkSourceDefinition(definition: unknown): void {
  const {
    name,
    supports = [],
    key,
    read,
    count,
    sliceLength,
    ...flags
  } = checkFields(NAME, 'the definition', definition, FIELDS);
  if (typeof name !== 'string' || name === '') throw badArgument(NAME, 'name', "a string such as 'events'", name);
  if (!Array.isArray(supports) || !supports.every((ability) => ABILITIES.includes(ability))) {
    throw badArgument(NAME, 'supports', "an array with any of 'slice', 'reverse' and 'within'", supports);
  }
  selectorArg(NAME, read, 'read');
  if (count !== undefined) selectorArg(NAME, count, 'count');
  if (sliceLength !== undefined) sizeArg(NAME, sliceLength, 'sliceLength');
  const needsKey = key !== undefined || supports.includes('within');
  if (needsKey && (typeof key !== 'function' || isAsyncFunction(key))) {
    throw badArgument(NAME, 'key', 'a sync function that gives the key which the rows ascend by', key);
  }
  for (const flag of Object.keys(flags)) flagArg(NAME, definition, flag, FIELDS);
}

function definedSource(call: Call, _input: unknown, definition: SourceDefinition<unknown>): Plan {
  const op: RemoteProducer = {
    facts: Fact.None,
    kind: Kind.Remote,
    title: () => `${call.name}()`,
    noteIfUnchanged: 'is asked for all its rows',
    remote: (origin) => new DefinedRemote(origin, definition),
    streamLater: (run) => new DefinedRemote(plan, definition).open(run, ALL_ROWS, 0),
  };
  const plan = streamed(call, op);
  return plan;
}

/** The definition behind a source that `defineSource` made. */
export function sourceDefinitionOf({ op, call }: Plan): SourceDefinition<unknown> | undefined {
  const [definition] = op.kind === Kind.Remote ? call.args : [];
  return isObject(definition) && 'read' in definition
    ? (definition as unknown as SourceDefinition<unknown>)
    : undefined;
}

/**
 * Starts a query on a source that takes requests, such as a database table. Each run asks it only for the rows that it needs.
 *
 * Cost: asks for nothing until a run. `explain()` shows what a run will ask for, and a profile counts the requests.
 * @example
 * const letters = [...'abcdef'];
 * const table = defineSource({
 *   name: 'letters',
 *   supports: ['slice'],
 *   read: async ({ offset, limit = Infinity }) => letters.slice(offset, offset + limit),
 *   count: async () => letters.length,
 * });
 * await table.takeLast(2).toArray(); // => ['e', 'f']
 */
export function defineSource<T, K = unknown>(
  definition: SourceDefinition<T, K> & { readonly key: (row: T) => K },
): SortedAsyncQuery<T, K>;
export function defineSource<T>(definition: SourceDefinition<T>): AsyncQuery<T>;
export function defineSource(definition: SourceDefinition<unknown>): unknown {
  try {
    checkSourceDefinition(definition);
  } catch (error) {
    throw atCallerOf(defineSource, error);
  }
  // A copy, so that a later change to the caller's object changes no query.
  const { read, count, supports = [] } = definition;
  const own = { ...definition, supports: [...supports], read: read.bind(definition), count: count?.bind(definition) };
  const query = remoteQuery<unknown>(own.name, definedSource, [own]);
  return own.key ? query.assumeSorted(own.key) : query;
}
