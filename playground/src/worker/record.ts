// Runs the learner's code once, and records what it does.
import { outcomeText } from '../../../src/addons/trace/report';
import { Tracer } from '../../../src/addons/trace/tracer';
import { show } from '../../../src/base/values/show';
import { ProfileKeeper } from './profile-keeper';
import type { Recording, Recordings } from '../recording';
import { libraryScope, type Watcher } from './scope';
import { CodeFinder, type LibraryCode, type Makers } from './stage-code';
import { Stopwatch } from './stopwatch';

const MAX_EVENTS = 1000;
const MAX_LINES = 200;
const MAX_LINE_LENGTH = 2000;
const NO_WATCHER: Watcher = { watch: (query) => query };
const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

function lineOf(values: unknown[]): string {
  const text = values.map((value) => (typeof value === 'string' ? value : show(value))).join(' ');
  return text.length > MAX_LINE_LENGTH ? `${text.slice(0, MAX_LINE_LENGTH)}…` : text;
}

export interface Run {
  readonly recording: Recording;
  /** What the code returned. It may be any value, so it stays in the worker. */
  readonly result: unknown;
  readonly profiles: ProfileKeeper;
}

export async function record(code: string, way: keyof Recordings | 'untraced', library: LibraryCode): Promise<Run> {
  const stopwatch = new Stopwatch();
  const tracer = new Tracer(way === 'optimized', MAX_EVENTS, stopwatch);
  const printed: Recording['printed'][number][] = [];
  const log = (...values: unknown[]): void => {
    if (printed.length > MAX_LINES) return;
    const text = printed.length < MAX_LINES ? lineOf(values) : `… Only the first ${MAX_LINES} lines are shown.`;
    printed.push({ after: tracer.eventCount, text });
  };
  const makers: Makers = new WeakMap();
  const profiles = new ProfileKeeper();
  const scope = {
    ...libraryScope(way === 'untraced' ? NO_WATCHER : tracer, makers),
    profile: profiles.profile,
    console: { ...console, log, info: log, warn: log, error: log, debug: log },
  };

  // In a block, so that the learner may use the library's names for their own variables.
  const run = async (): Promise<unknown> =>
    AsyncFunction(...Object.keys(scope), `{${code}\n}`)(...Object.values(scope));
  const trace = tracer.finish(
    await run().then(
      (result) => ({ result }),
      (error: unknown) => ({ error }),
    ),
  );
  const duration = stopwatch.stop();
  const { stages, rules, status, result, error } = trace;
  if (result !== undefined) log('Returned:', show(result));
  const events = trace.events.map(({ stage, kind, text, value }, i) => ({
    stage,
    kind,
    text,
    element: show(value),
    ...stopwatch.moments[i],
  }));
  const problem = status === 'done' ? undefined : error instanceof Error ? String(error) : outcomeText(trace);
  const finder = new CodeFinder(library, makers, code);
  const stageCode = tracer.nodes.map((node) => finder.codeOf(node));
  const recording = { stages, rules, events, printed, problem, code: stageCode, spans: stopwatch.spans, duration };
  return { recording, result, profiles };
}
