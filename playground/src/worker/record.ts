// Runs the learner's code once, and records what it does.
import { isSort } from '../../../src/operators/stages/order/sort';
import { type Problem, type Progress, type Recording, type Recordings, TIME_LIMIT_MS } from '../recording';
import { consoleFor } from './console';
import { importedNames, moduleOf } from './imports';
import { Journal } from './journal';
import { printed } from './printer';
import { errorText, FILE_NAME, problemOf } from './problems';
import { ProfileKeeper } from './profile-keeper';
import { compile, HOOKS, type Hooks } from './program';
import { type Ending, runToEnd } from './run-to-end';
import { libraryModules, type Names, scopeOf, type Watcher } from './scope';
import { CodeFinder, type LibraryCode, type Makers } from './stage-code';

const NO_WATCHER: Watcher = { watch: (query) => query };
const OVER_TIME = `The code was stopped after ${TIME_LIMIT_MS / 1000} seconds. Does a query, a timer or a promise never end? If the input is just large, use less of it, since tracing is slow.`;

/** What a run needs from the worker. */
export interface Host {
  readonly library: LibraryCode;
  tell(progress: Progress): void;
}

export interface Run {
  readonly recording: Recording;
  /** What the code returned. It may be any value, so it stays in the worker. */
  readonly result: unknown;
  readonly profiles: ProfileKeeper;
  /** The most elements that a sort stage held. */
  readonly mostSorted: number;
}

/** The body starts on the first line, and is a function of its own, so that it may declare any of the names again. */
function execute(body: string, names: Names): Promise<unknown> {
  const text = `(${Object.keys(names).join()}) => (async () => {${body}\n})()\n//# sourceURL=${FILE_NAME}`;
  return (0, eval)(text)(...Object.values(names));
}

function problemAt(ending: Ending, statementLine: number | undefined): Problem | undefined {
  if ('isOverTime' in ending) return { text: OVER_TIME };
  return 'error' in ending ? problemOf(ending.error, ending.isUncaught ? undefined : statementLine) : undefined;
}

/** `give` makes the names that an exercise gives the code, from those that are in scope. */
export async function record(
  code: string,
  way: keyof Recordings | 'untraced',
  host: Host,
  give?: (scope: Names) => Names,
): Promise<Run> {
  host.tell({ kind: 'started' });
  const journal = new Journal(way === 'optimized', (text) => host.tell({ kind: 'printed', text }));
  const { tracer } = journal;
  const makers: Makers = new WeakMap();
  const profiles = new ProfileKeeper();
  const modules = libraryModules(way === 'untraced' ? NO_WATCHER : tracer, makers, profiles.profile);
  const require = (specifier: string): Names => moduleOf(modules, specifier);
  let statementLine: number | undefined;
  let body = '';
  const hooks: Hooks = {
    at: (line) => (statementLine = line),
    gave: (line, value) => journal.print(`Line ${line} gives ${printed(value)}`),
    threw: (line, error) => journal.print(`Line ${line} throws ${errorText(error)}`),
    load: async (specifier) => require(specifier),
  };

  const ending = await runToEnd(async () => {
    const program = compile(code);
    const scope = { ...scopeOf(modules), console: consoleFor((text) => journal.print(text)), require };
    body = program.body;
    return execute(body, { ...scope, ...give?.(scope), ...importedNames(modules, program.imports), [HOOKS]: hooks });
  }, TIME_LIMIT_MS);
  const result = 'result' in ending ? ending.result : undefined;
  if (result !== undefined) journal.printAnyway(`Returned: ${printed(result)}`);
  journal.close();

  const { stages, rules, status } = tracer.finish({ result: undefined });
  const finder = new CodeFinder(host.library, makers, body);
  const recording = {
    stages: stages.map((stage, i) => ({ ...stage, code: finder.codeOf(tracer.stages[i].node) })),
    rules,
    steps: journal.steps,
    spans: journal.spans,
    isCut: status === 'stopped',
    problem: problemAt(journal.isOverTime ? { isOverTime: true } : ending, statementLine),
  };
  const sorts = tracer.stages.filter(({ node }) => node && isSort(node.op));
  // A profile runs a copy of its query, which is not traced.
  const profiledSorts = profiles.kept.flatMap(({ stages }) => stages).filter(({ name }) => name.startsWith('order'));
  const mostSorted = Math.max(
    0,
    ...sorts.map(({ totals }) => totals.buffer),
    ...profiledSorts.map(({ rowsIn }) => rowsIn),
  );
  return { recording, result, profiles, mostSorted };
}
