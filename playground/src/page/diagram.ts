import type { EventKind, TraceStage } from '../../../src/addons/trace';
import { totalsText } from '../../../src/addons/trace/report';
import { element } from './dom';
import type { Recording } from '../recording';
import { replay, type StageState } from './replay';
import { badge, type Standing, standingsAt } from './standings';

const MAX_CHIPS = 12;

function card(
  { label, input, notes }: TraceStage,
  index: number,
  state: StageState,
  isActive: boolean,
  standing: Standing | undefined,
): HTMLElement {
  const chips = state.chips
    .slice(-MAX_CHIPS)
    .map((chip) =>
      element('li', `chip ${chip.state} ${isActive && chip === state.latest ? 'current' : ''}`, chip.text),
    );
  const follows = input === index - 1;
  const facts = [input !== undefined && !follows && `reads stage ${input + 1}`, totalsText(state.totals)]
    .filter(Boolean)
    .join(' · ');
  return element(
    'li',
    `stage ${follows ? 'follows' : ''} ${isActive ? 'active' : ''}`,
    element('p', '', element('b', '', `${index + 1}`), element('code', '', label)),
    element('ul', 'chips', ...(state.chips.length > MAX_CHIPS ? [element('li', '', '…')] : []), ...chips),
    element(
      'p',
      'facts',
      standing ? badge(standing) : '',
      ...notes.map((note) => element('span', 'note', note)),
      facts,
    ),
  );
}

function storyAt({ stages, events, problem }: Recording, position: number): string {
  if (events.length === 0) return problem ? 'No query ran.' : 'No stage runs, since no terminal is called.';
  if (position === 0) return 'No stage has run yet. Press Step or Play.';
  if (position > events.length) return `Over after ${events.length} events.`;
  const { stage, text } = events[position - 1];
  return `${stages[stage].name} ${text}`;
}

/** Draws one side of the page. The line that tells the story stays in place, for screen readers to follow. */
export class Side {
  private readonly work = element('span', 'work');
  private readonly story = element('p', 'story');
  private readonly stages = element('ol', '');
  private readonly output = element('pre', 'output');
  private readonly rules = element('div', 'rules');

  constructor(
    root: HTMLElement,
    private readonly noRules: string,
    /** Only the stages as written are generators that take turns. */
    private readonly showsStandings: boolean,
  ) {
    this.story.ariaLive = 'polite';
    const heading = element('div', 'heading', element('h3', '', root.ariaLabel ?? ''), this.work);
    root.append(heading, this.story, this.stages, this.output, this.rules);
  }

  draw(recording: Recording, position: number): void {
    const { stages, events, printed, rules } = recording;
    const states = replay(recording, position);
    const total = (kind: EventKind): number => states.reduce((sum, { totals }) => sum + (totals[kind] ?? 0), 0);
    const active = events[position - 1]?.stage;
    const standings = this.showsStandings ? standingsAt(recording, position) : [];
    this.work.textContent = `${total('pull') + total('read')} read · ${total('call')} calls · ${total('buffer')} held`;
    this.story.textContent = storyAt(recording, position);
    this.stages.replaceChildren(...stages.map((stage, i) => card(stage, i, states[i], i === active, standings[i])));
    this.output.textContent = printed.flatMap(({ after, text }) => (after <= position ? text : [])).join('\n');
    const reasons = rules.map(({ name, reason }) => element('p', '', element('strong', '', name), `: ${reason}.`));
    this.rules.replaceChildren(...(reasons.length > 0 ? reasons : [this.noRules]));
  }
}
