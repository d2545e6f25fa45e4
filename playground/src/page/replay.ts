import type { EventKind } from '../../../src/addons/trace';
import type { RecordedEvent, Recording } from '../recording';

export interface Chip {
  readonly text: string;
  state: 'passed' | 'asked' | 'held' | 'dropped';
}

/** A stage at one moment: the elements that it has seen, and its counts so far. */
export interface StageState {
  chips: Chip[];
  latest: Chip | undefined;
  readonly totals: Partial<Record<EventKind, number>>;
}

const STATES: Partial<Record<EventKind, Chip['state']>> = {
  pull: 'passed',
  read: 'passed',
  pass: 'passed',
  result: 'passed',
  call: 'asked',
  buffer: 'held',
  drop: 'dropped',
};

function apply(stage: StageState, { kind, element }: RecordedEvent): void {
  stage.totals[kind] = (stage.totals[kind] ?? 0) + 1;
  const state = STATES[kind];
  stage.latest = state && { text: element, state };
  if (!stage.latest) return;
  const held = stage.chips.find((chip) => chip.state === 'held' && chip.text === element);
  if (held && state === 'dropped') {
    stage.latest = Object.assign(held, { state });
    return;
  }
  // What comes out of a stage is one of those that it held, or is made of them, as a chunk is.
  const leaves = (chip: Chip): boolean => state === 'passed' && chip.state === 'held' && (chip === held || !held);
  stage.chips = [...stage.chips.filter((chip) => chip.state !== 'asked' && !leaves(chip)), stage.latest];
}

export function replay({ stages, events }: Recording, position: number): StageState[] {
  const states = stages.map((): StageState => ({ chips: [], latest: undefined, totals: {} }));
  for (const event of events.slice(0, position)) apply(states[event.stage], event);
  return states;
}
