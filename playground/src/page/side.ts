import { counted } from '../../../src/addons/trace/profile/numbers';
import { outputOf, type Recording, type Recordings, type StepKind } from '../recording';
import { byId, element, showOutput } from './dom';
import type { View } from './player';
import { isPastRecord, replay, type StageState } from './replay';
import { stageCard } from './stage-card';
import { standingsAt } from './standings';
import { Timeline } from './timeline';

const CUT = 'Only the first events are drawn and counted. The code ran on.';

function storyAt({ stages, steps, problem, isCut }: Recording, position: number): string {
  if (position === 0) return 'Nothing has run yet. Press Step or Play.';
  const { kind, stage, text } = steps[Math.min(position, steps.length) - 1];
  if (stage !== undefined) return `${stages[stage].name} ${text}`;
  if (kind === 'print') return `The code prints ${text.split('\n')[0]}`;
  if (isCut) return CUT;
  if (problem) return 'The code has failed.';
  return steps.some((step) => step.kind === 'start')
    ? `Over after ${counted(steps.length, 'step')}.`
    : 'No stage ran, since no terminal was called.';
}

function workIn(states: readonly StageState[], makesRequests: boolean): string {
  const total = (kind: StepKind): number => states.reduce((sum, { totals }) => sum + (totals[kind] ?? 0), 0);
  const third = makesRequests ? counted(total('request'), 'request') : `${total('buffer')} held`;
  return `${total('pull') + total('read')} read · ${counted(total('call'), 'call')} · ${third}`;
}

/** Draws one side of the page. The line that tells the story stays in place, for screen readers to follow. */
export class Side implements View {
  private readonly work = element('span', 'work');
  private readonly story = element('p', 'story');
  private readonly axis = element('div', 'axis');
  private readonly stages = element('ol', 'stages');
  private readonly output = element('pre', 'output');
  private readonly rules = element('div', 'rules');

  constructor(
    private readonly name: keyof Recordings,
    private readonly noRules: string,
  ) {
    const root = byId(name);
    this.story.ariaLive = 'polite';
    const heading = element('div', 'heading', element('h3', '', root.ariaLabel ?? ''), this.work);
    root.append(heading, this.story, this.axis, this.stages, this.output, this.rules);
  }

  draw(recordings: Recordings, position: number): void {
    const recording = recordings[this.name];
    const { stages, steps, rules } = recording;
    const states = replay(recording, position);
    const timeline = new Timeline(recordings, recording, position);
    // Only the stages as written are generators that take turns.
    const standings = this.name === 'written' ? standingsAt(recording, position) : [];
    const cards = stages.map((stage, index) =>
      stageCard(stage, {
        index,
        state: states[index],
        isActive: index === steps[position - 1]?.stage,
        endsRun: stage.totals.start > 0,
        standing: standings[index],
        track: timeline.trackOf(index),
      }),
    );
    this.work.textContent =
      (isPastRecord(recording, position) ? 'at least ' : '') +
      workIn(
        states,
        steps.some(({ kind }) => kind === 'request'),
      );
    // The stylesheet gives the two sides the same rows.
    const rows = Math.max(recordings.written.stages.length, recordings.optimized.stages.length);
    byId(this.name).style.setProperty('--stages', `${rows}`);
    this.story.textContent = storyAt(recording, position);
    this.axis.replaceChildren(...timeline.axis());
    this.stages.replaceChildren(...cards);
    showOutput(this.output, outputOf(recording), outputOf(recording, position).length);
    const reasons = rules.map(({ name, reason }) => element('p', '', element('strong', '', name), `: ${reason}.`));
    this.rules.replaceChildren(...(reasons.length > 0 ? reasons : [this.noRules]));
  }
}
