// What each stage has seen after some of a recording's steps.
import type { RecordedStage, Recording, SourceContents, Step, StepKind } from '../recording';

export interface Chip {
  readonly text: string;
  state: 'passed' | 'asked' | 'held' | 'dropped' | 'unread';
  /** Where an indexed source has it. */
  readonly position?: number | undefined;
}

/** A stage at one moment: the elements of its latest run, and its counts over all runs. */
export interface StageState {
  chips: Chip[];
  latest: Chip | undefined;
  contents: SourceContents | undefined;
  readonly totals: Partial<Record<StepKind, number>>;
}

const STATES: Partial<Record<StepKind, Chip['state']>> = {
  pull: 'passed',
  read: 'passed',
  pass: 'passed',
  result: 'passed',
  call: 'asked',
  buffer: 'held',
  drop: 'dropped',
};

/** With each element that they give, these let go of only the oldest that they hold. */
const ONE_FOR_ONE = ['annotate', 'window', 'pairwise'];

/** What comes out of a stage is one of those that it held, or is made of the oldest, or of them all, as a chunk is. */
function releasedBy(element: string, chips: readonly Chip[], { name }: RecordedStage): Chip[] {
  const held = chips.filter(({ state }) => state === 'held');
  const same = held.find(({ text }) => text === element);
  if (same) return [same];
  return ONE_FOR_ONE.includes(name) ? held.slice(0, 1) : held;
}

function apply(stage: RecordedStage, now: StageState, { kind, element, position }: Step): void {
  now.totals[kind] = (now.totals[kind] ?? 0) + 1;
  if (kind === 'result') now.chips = now.chips.filter((chip) => chip.state !== 'asked');
  // `forEach` has no result to draw.
  const state = kind === 'result' && stage.name === 'forEach' ? undefined : STATES[kind];
  now.latest = state && { text: element, state, position };
  if (!now.latest) return;
  const held = now.chips.find((chip) => chip.state === 'held' && chip.text === element);
  if (held && state === 'dropped') {
    now.latest = Object.assign(held, { state });
    return;
  }
  const released = state === 'passed' ? releasedBy(element, now.chips, stage) : [];
  now.chips = [...now.chips.filter((chip) => chip.state !== 'asked' && !released.includes(chip)), now.latest];
}

/**
 * A new run starts with empty stages. Those before a `memoize` go on from where they were, and an indexed source keeps
 * its marks until its elements change.
 */
function startRun(stages: readonly RecordedStage[], states: StageState[], { stage, contents = [] }: Step): void {
  for (let i = stage; i !== undefined; i = stages[i].name === 'memoize' ? undefined : stages[i].input) {
    if (!states[i].contents) states[i].chips = [];
  }
  for (const source of contents) {
    const state = states[source.stage];
    if (JSON.stringify(source) !== JSON.stringify(state.contents))
      Object.assign(state, { chips: [], contents: source });
  }
}

/** Whether events that were not recorded have happened by then, so that an element may have been read unseen. */
export function isPastRecord({ steps, isCut }: Recording, position: number): boolean {
  return isCut && steps.slice(position).every(({ stage }) => stage === undefined);
}

export function replay(recording: Recording, position: number): StageState[] {
  const { stages, steps } = recording;
  const allContents = steps.flatMap(({ contents }) => contents ?? []);
  const states = stages.map((_, i): StageState => {
    const contents = allContents.find(({ stage }) => stage === i);
    return { chips: [], latest: undefined, contents, totals: {} };
  });
  for (const step of steps.slice(0, position)) {
    if (step.kind === 'start') startRun(stages, states, step);
    if (step.stage !== undefined) apply(stages[step.stage], states[step.stage], step);
  }
  return isPastRecord(recording, position) ? states.map((state) => ({ ...state, contents: undefined })) : states;
}
