import { counted } from '../../../src/addons/trace/profile/numbers';
import { totalsText } from '../../../src/addons/trace/report';
import type { RecordedStage } from '../recording';
import { chipsOf } from './chips';
import { element } from './dom';
import type { StageState } from './replay';
import { badge, type Standing } from './standings';
import type { Track } from './timeline';

/** All that a stage's card shows at one moment. */
export interface StageMoment {
  readonly index: number;
  readonly state: StageState;
  readonly isActive: boolean;
  /** It is a terminal or a loop. */
  readonly endsRun: boolean;
  readonly standing: Standing | undefined;
  readonly track: Track;
}

export function stageCard({ name, label, input, notes }: RecordedStage, moment: StageMoment): HTMLElement {
  const { index, state, isActive, endsRun, standing, track } = moment;
  const follows = input === index - 1;
  const facts = [
    input !== undefined && !follows && `reads stage ${input + 1}`,
    state.totals.request && counted(state.totals.request, 'request'),
    totalsText(state.totals),
    track.mostAtOnce > 1 && `${track.mostAtOnce} at once`,
  ];
  // The chips show what an array holds now, which its label may not.
  const title = state.contents && /^from(Async)?\((\[|Array)/.test(label) ? `${name}([…])` : label;
  const card = element(
    'li',
    'stage',
    element('p', 'label', element('b', '', `${index + 1}`), element('code', '', title)),
    element('p', 'state', standing ? badge(standing) : '', ...notes.map((note) => element('span', 'note', note))),
    element('ul', 'chips', ...chipsOf(state, isActive)),
    element('p', 'facts', facts.filter(Boolean).join(', ')),
    ...track.lanes,
  );
  card.classList.toggle('follows', follows);
  card.classList.toggle('active', isActive);
  card.classList.toggle('ends-run', endsRun);
  return card;
}
