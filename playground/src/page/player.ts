import type { Recordings } from '../recording';
import { byId } from './dom';

const STEP_MS = 700;

/** Anything that shows a moment of the runs. `position` is the number of steps so far. */
export interface View {
  draw(recordings: Recordings, position: number): void;
}

/** The controls that move through the recordings, and keep all the views at the same moment. */
export class Player {
  private readonly root = byId('player');
  private readonly slider = byId<HTMLInputElement>('position');
  private recordings: Recordings | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly views: readonly View[]) {
    this.slider.oninput = () => this.jumpTo(this.position);
    byId('rewind').onclick = () => this.jumpTo(0);
    byId('back').onclick = () => this.jumpTo(this.position - 1);
    byId('step').onclick = () => this.jumpTo(this.position + 1);
    byId('play').onclick = () => (this.timer === undefined ? this.play() : this.pause());
  }

  show(recordings: Recordings, start: 'beginning' | 'end'): void {
    const length = Math.max(recordings.written.steps.length, recordings.optimized.steps.length);
    this.recordings = recordings;
    this.slider.max = `${length}`;
    this.jumpTo(start === 'end' ? length : 0);
    this.root.hidden = false;
  }

  hide(): void {
    this.pause();
    this.recordings = undefined;
    this.root.hidden = true;
  }

  private get position(): number {
    return this.slider.valueAsNumber;
  }

  private get isAtEnd(): boolean {
    return this.slider.value === this.slider.max;
  }

  private moveTo(position: number): void {
    if (!this.recordings) return;
    // The slider keeps the position within its bounds.
    this.slider.valueAsNumber = position;
    byId('progress').textContent = `step ${this.slider.value} of ${this.slider.max}`;
    for (const view of this.views) view.draw(this.recordings, this.position);
  }

  private jumpTo(position: number): void {
    this.pause();
    this.moveTo(position);
  }

  private play(): void {
    if (this.isAtEnd) this.moveTo(0);
    byId('play').textContent = 'Pause';
    this.timer = setInterval(() => this.advance(), STEP_MS);
    this.advance();
  }

  private advance(): void {
    this.moveTo(this.position + 1);
    if (this.isAtEnd) this.pause();
  }

  private pause(): void {
    clearInterval(this.timer);
    this.timer = undefined;
    byId('play').textContent = 'Play';
  }
}
