import type { Advice, NestedQuery, ProfileStage } from '../../../src/addons/trace';
import { counted, msText } from '../../../src/addons/trace/profile/numbers';
import type { Profiled, RecordedProfile } from '../recording';
import { byId, element } from './dom';

/** A browser's clock may tick only once a millisecond, so the shares of a shorter time are mostly chance. */
const SHORTEST_TRUSTED_MS = 10;

function factsOf(
  { input, level, rowsIn, rowsOut, calls, mostHeld, waitingMs }: ProfileStage,
  index: number,
  isRead: boolean,
): string {
  return [
    level > 0 && 'in a second source',
    input !== undefined && input !== index - 1 && `reads stage ${input + 1}`,
    input !== undefined && `${counted(rowsIn, 'row')} in`,
    (isRead || rowsOut > 0) && `${counted(rowsOut, 'row')} out`,
    calls > 0 && counted(calls, 'call'),
    mostHeld > 0 && `${counted(mostHeld, 'row')} held`,
    waitingMs > 0 && `${msText(waitingMs)} ms waiting`,
  ]
    .filter(Boolean)
    .join(' · ');
}

function nestedLine({ label, runs, rowsRead }: NestedQuery): HTMLElement {
  const totals = `Nested query: ${counted(runs, 'run')} read ${counted(rowsRead, 'row')}. `;
  return element('p', 'nested', totals, element('code', '', label));
}

/** The bar only repeats the figure beside it, so a screen reader passes over it. */
function shareOf({ share }: ProfileStage, isTimed: boolean): HTMLElement {
  const bar = element('span', 'bar');
  bar.style.width = `${share * 100}%`;
  const lane = element('span', 'lane', bar);
  lane.ariaHidden = 'true';
  return element(
    'p',
    'share',
    lane,
    element('span', '', isTimed ? `${Math.round(share * 100)}% of time` : 'not timed'),
  );
}

function rowOf(stages: readonly ProfileStage[], index: number, isTimed: boolean): HTMLElement {
  const stage = stages[index];
  const isRead = stages.some(({ input }) => input === index);
  const notes = stage.notes.map((note) => element('span', 'note', note));
  return element(
    'li',
    'measured',
    element('p', '', element('b', '', `${index + 1}`), element('code', '', stage.label)),
    shareOf(stage, isTimed),
    element('p', 'facts', ...notes, factsOf(stage, index, isRead)),
    ...stage.nested.map(nestedLine),
  );
}

function adviceOf({ stage, problem, fix }: Advice): HTMLElement {
  return element(
    'div',
    'advice',
    element('p', '', element('b', '', `Advice on stage ${stage + 1}.`), ` ${problem}`),
    element('p', '', element('b', '', 'Fix.'), ` ${fix}`),
  );
}

function cardOf({ stages, advice }: RecordedProfile, title: string): HTMLElement {
  const totalMs = stages.reduce((ms, { workingMs, waitingMs }) => ms + workingMs + waitingMs, 0);
  const heading = element('div', 'heading', element('h3', '', title), element('small', '', `${msText(totalMs)} ms`));
  const card = element('section', 'card profile', heading);
  card.ariaLabel = title;
  if (stages.length === 0) {
    card.append(element('p', '', 'The query was not run. End it in a terminal, as in q => q.toArray().'));
    return card;
  }
  if (totalMs < SHORTEST_TRUSTED_MS) {
    card.append(
      element('p', 'too-quick', "This was too quick for a browser's clock. Go by the counts, which are exact."),
    );
  }
  card.append(
    element('ol', '', ...stages.map((_, i) => rowOf(stages, i, totalMs > 0))),
    ...(advice.length > 0 ? advice.map(adviceOf) : [element('p', 'no-advice', 'No advice.')]),
  );
  return card;
}

/** Draws each profile that the code made. With none to draw, it hides the panel. */
export function showProfiles(profiled: Profiled | undefined): void {
  const { profiles = [], count = 0 } = profiled ?? {};
  const cards = profiles.map((profile, i) => cardOf(profile, count > 1 ? `Profile ${i + 1} of ${count}` : 'Profile'));
  byId('profiles').replaceChildren(...cards);
  byId('profiled').hidden = !profiled;
}
