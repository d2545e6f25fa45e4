import type { Excerpt, Recording, Recordings, StageCode } from '../recording';
import { byId, element } from './dom';
import type { View } from './player';
import { badge, type Standing, standingsAt } from './standings';

const LOOP = 'This is a loop in your code. Each turn asks the stage before it for one element.';

function figureOf({ name, origin, text }: Excerpt): HTMLElement {
  const lines = text.split('\n').map((line) => element('span', 'line', `${line}\n`));
  const caption = element('figcaption', '', element('b', '', name), ` in ${origin}`);
  return element('figure', '', caption, element('pre', '', ...lines));
}

/** One stage, which opens to show its code. */
class Listing {
  readonly root = element('details', 'listing');
  private readonly status = element('span', 'status');
  /** Those of the generator that runs, once it has been opened. */
  private lines: Element[] = [];
  private place: RegExp | undefined;

  constructor(index: number, name: string, code: StageCode) {
    this.root.append(element('summary', '', element('b', '', `${index + 1}`), element('code', '', name), this.status));
    this.root.addEventListener('toggle', () => this.fill(code), { once: true });
  }

  show(standing: Standing, waitsForInput: boolean): void {
    this.root.dataset.standing = standing;
    this.status.replaceChildren(badge(standing));
    this.place = undefined;
    if (standing === 'paused') this.place = /\byield\b/;
    if (standing === 'waiting' && waitsForInput) this.place = /\bof input\)/;
    this.markPlace();
  }

  private fill({ excerpts, runsFirstExcerpt }: StageCode): void {
    const figures = excerpts.map(figureOf);
    this.root.append(...(figures.length > 0 ? figures : [element('p', '', LOOP)]));
    if (runsFirstExcerpt) this.lines = Array.from(figures[0].querySelectorAll('.line'));
    this.markPlace();
  }

  /** A line is marked only where there is just one that the generator can be at. */
  private markPlace(): void {
    const places = this.lines.filter((line) => this.place?.test(line.textContent));
    for (const line of this.lines) line.classList.toggle('here', places.length === 1 && line === places[0]);
  }
}

/** The code of the stages as written. The listings outlast a step, and so keep the focus and stay open. */
export class CodePanel implements View {
  private recording: Recording | undefined;
  private listings: Listing[] = [];

  draw({ written }: Recordings, position: number): void {
    if (written !== this.recording) this.list(written);
    const standings = standingsAt(written, position);
    for (const [i, { input }] of written.stages.entries()) {
      const waitsForInput = input !== undefined && ['running', 'waiting'].includes(standings[input]);
      this.listings[i].show(standings[i], waitsForInput);
    }
  }

  private list(recording: Recording): void {
    this.recording = recording;
    this.listings = recording.stages.map(({ name, code }, i) => new Listing(i, name, code));
    byId('listings').replaceChildren(...this.listings.map(({ root }) => root));
    byId('stage-code').hidden = this.listings.length === 0;
  }
}
