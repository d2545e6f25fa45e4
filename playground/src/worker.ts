// Runs the learner's code, once as written and once optimized.
import * as lazinq from '../../src';
import type { Chain } from '../../src/query/chain';
import { outcomeText } from '../../src/trace/report';
import { Tracer } from '../../src/trace/tracer';
import { show } from '../../src/values/show';
import type { Recording } from './recording';

const MAX_EVENTS = 1000;
const MAX_LINES = 200;
const SOURCES = [
  'from',
  'fromAsync',
  'of',
  'empty',
  'range',
  'sequence',
  'repeat',
  'generate',
  'random',
  'randomDouble',
] as const;
const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

async function record(code: string, optimizes: boolean): Promise<Recording> {
  const tracer = new Tracer(optimizes, MAX_EVENTS);
  const printed: Recording['printed'][number][] = [];
  const log = (...values: unknown[]): void => {
    const text = values.map((value) => (typeof value === 'string' ? value : show(value))).join(' ');
    if (printed.length < MAX_LINES) printed.push({ after: tracer.eventCount, text });
  };
  const scope: Record<string, unknown> = { ...lazinq, console: { ...console, log } };
  for (const name of SOURCES)
    scope[name] = (...args: unknown[]) => tracer.watch((lazinq[name] as (...args: unknown[]) => Chain)(...args));

  // In a block, so that the learner may use the library's names for their own variables.
  const run = async (): Promise<unknown> =>
    AsyncFunction(...Object.keys(scope), `{${code}\n}`)(...Object.values(scope));
  const trace = tracer.finish(
    await run().then(
      (result) => ({ result }),
      (error: unknown) => ({ error }),
    ),
  );
  const { stages, rules, status, error } = trace;
  const events = trace.events.map(({ stage, kind, text, value }) => ({ stage, kind, text, element: show(value) }));
  const problem = status === 'done' ? undefined : error instanceof Error ? String(error) : outcomeText(trace);
  return { stages, rules, events, printed, problem };
}

onmessage = async ({ data: code }: MessageEvent<string>) =>
  postMessage([await record(code, false), await record(code, true)]);
