import { byId, element } from './dom';
import type { View } from './player';
import type { Recording, Recordings, Span } from '../recording';

/** How much of a recording shows. */
interface Moment {
  readonly position: number;
  readonly time: number;
  readonly isLast: boolean;
  readonly duration: number;
}

function momentAt({ events, duration }: Recording, position: number): Moment {
  const isLast = position >= events.length;
  return { position, isLast, duration, time: isLast ? duration : (events[position - 1]?.time ?? 0) };
}

function barOf({ kind, element: text, start, end }: Span, { position, time, isLast, duration }: Moment): HTMLElement {
  const ended = end && (isLast || end.after < position) ? end : undefined;
  const share = (ms: number): string => `${(100 * Math.max(0, ms)) / (duration || 1)}%`;
  const ending = ended ? `${ended.failed ? 'failed at' : 'to'} ${Math.round(ended.time)} ms` : 'still in flight';
  const bar = element('li', `bar ${kind}`, text);
  bar.classList.toggle('in-flight', !ended);
  bar.classList.toggle('failed', ended?.failed === true);
  bar.title = `${kind}${text && ` for ${text}`}: from ${Math.round(start)} ms, ${ending}`;
  bar.ariaLabel = bar.title;
  bar.style.left = share(start);
  bar.style.width = share((ended?.time ?? time) - start);
  return bar;
}

function trackOf(stage: number, name: string, spans: readonly Span[], moment: Moment): HTMLElement {
  // Every lane is there from the start, so that nothing moves while stepping.
  const lanes = Array.from({ length: Math.max(...spans.map(({ lane }) => lane)) + 1 }, () => element('ul', 'lane'));
  const begun = spans.filter(({ after }) => moment.position > 0 && after <= moment.position);
  for (const span of begun) lanes[span.lane].append(barOf(span, moment));
  const atOnce = Math.max(0, ...begun.map(({ lane }) => lane + 1));
  const count = `${begun.length} ${spans[0].kind}${begun.length === 1 ? '' : 's'}`;
  const facts = element('small', '', atOnce > 1 ? `${count}, up to ${atOnce} at once` : count);
  const title = element('p', '', element('b', '', `${stage + 1}`), element('code', '', name), facts);
  return element('li', 'track', title, element('div', 'lanes', ...lanes));
}

/** The reads, calls and loop turns of async runs against real time, with a lane for each that is in flight. */
export class Timeline implements View {
  draw({ written }: Recordings, position: number): void {
    const moment = momentAt(written, position);
    const tracks = written.stages.flatMap(({ name }, stage) => {
      const spans = written.spans.filter((span) => span.stage === stage);
      return spans.length > 0 ? trackOf(stage, name, spans, moment) : [];
    });
    byId('timeline').hidden = tracks.length === 0;
    byId('clock').textContent = `${Math.round(moment.time)} of ${Math.round(moment.duration)} ms`;
    byId('tracks').replaceChildren(...tracks);
  }
}
