import type { TraceEvent } from '../../../src/addons/trace';
import type { Activity, EndActivity, Listener } from '../../../src/addons/trace/listener';
import type { Mutable } from '../../../src/addons/trace/log';
import { Tracer } from '../../../src/addons/trace/tracer';
import { show } from '../../../src/base/values/show';
import { type SourceContents, type Span, type Step, TIME_LIMIT_MS } from '../recording';
import { brief } from './printer';
import { isQuery } from './scope';
import { contentsOf } from './source-contents';

const MAX_EVENTS = 1000;
const MAX_LINES = 200;
const MAX_LINE_LENGTH = 5000;

/** Writes down one run of the learner's code: its trace, its output, and when each thing happened. */
export class Journal implements Listener {
  readonly tracer: Tracer;
  readonly steps: Mutable<Step>[] = [];
  readonly spans: Span[] = [];
  isOverTime = false;
  /** The event of the latest step, if that is a call. Its text gets the callback's answer later. */
  private call: TraceEvent | undefined;
  private readonly seenSources = new Set<number>();
  private readonly deadline = Date.now() + TIME_LIMIT_MS;
  private origin: number | undefined;
  private latest = 0;
  private lines = 0;
  private isClosed = false;

  constructor(
    optimizes: boolean,
    private readonly onPrint: (text: string) => void,
  ) {
    this.tracer = new Tracer(optimizes, MAX_EVENTS, this);
  }

  recorded(event: TraceEvent, position: number | undefined): void {
    const { kind, stage, value } = event;
    const element = brief(value);
    // A trace has only `Array(9)` or `Map` for a value that the page has room to show.
    const text = value instanceof Object ? event.text.replace(show(value), () => element) : event.text;
    const contents = kind === 'start' ? this.contentsFor(stage) : undefined;
    this.add({ kind, stage, text, element, position, contents });
    if (kind === 'call') this.call = event;
  }

  began({ stage, kind, element }: Activity): EndActivity {
    // A trace has just recorded it as a call.
    if (kind === 'request') this.steps[this.steps.length - 1].kind = kind;
    const inFlight = this.spans.filter((other) => other.stage === stage && other.kind === kind && !other.end);
    const taken = new Set(inFlight.map(({ lane }) => lane));
    let lane = 0;
    while (taken.has(lane)) lane++;
    const text = { read: '', request: String(element), call: brief(element), turn: brief(element) }[kind];
    const span: Span = { stage, kind, element: text, lane, after: this.steps.length, start: this.now() };
    this.spans.push(span);
    return (outcome) => {
      if (!this.isClosed) span.end = { after: this.steps.length, time: this.now(), outcome };
    };
  }

  returned(terminal: string, result: unknown): unknown {
    return terminal === 'materialize' && isQuery(result) ? this.tracer.watch(result) : result;
  }

  mayGoOn(): boolean {
    this.isOverTime ||= Date.now() > this.deadline;
    return !this.isOverTime;
  }

  print(line: string): void {
    if (++this.lines <= MAX_LINES) this.printAnyway(line);
    if (this.lines === MAX_LINES + 1) this.printAnyway(`… Only the first ${MAX_LINES} lines are shown.`);
  }

  /** For a line that is shown however many came before it. */
  printAnyway(line: string): void {
    if (this.isClosed) return;
    const text = line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}…` : line;
    this.add({ kind: 'print', text, element: '' });
    this.onPrint(text);
  }

  /** What is still in flight gets no end. */
  close(): void {
    const time = this.latest;
    this.add({ kind: 'end', text: '', element: '' }).time = time;
    this.isClosed = true;
  }

  private add(facts: Omit<Step, 'time' | 'phases'>): Mutable<Step> {
    // An answer that comes after this step is not shown, since that would be ahead of its time.
    if (this.call) this.steps[this.steps.length - 1].text = this.call.text;
    this.call = undefined;
    const step = { ...facts, time: this.now(), phases: this.tracer.stages.map(({ phase }) => phase) };
    this.steps.push(step);
    return step;
  }

  /** Those of the run's own source, which may have changed since an earlier run, and of any source that is new. */
  private contentsFor(terminal: number): SourceContents[] {
    const { stages } = this.tracer;
    let source = stages[terminal];
    while (source.input !== undefined) source = stages[source.input];
    this.seenSources.delete(source.index);
    const unseen = stages.filter(({ index }) => !this.seenSources.has(index));
    for (const { index } of unseen) this.seenSources.add(index);
    return unseen.flatMap(({ index, node }) => contentsOf(index, node) ?? []);
  }

  private now(): number {
    const time = performance.now();
    this.origin ??= time;
    return (this.latest = time - this.origin);
  }
}
