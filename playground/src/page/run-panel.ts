import { type Job, outputOf } from '../recording';
import { CodePanel } from './code-panel';
import { byId, showOutput } from './dom';
import { Legend } from './legend';
import { Player } from './player';
import { showProfiles } from './profile-panel';
import { isHalt, type Outcome, problemOf, Runner } from './runner';
import { Side } from './side';

/** A quicker run shows no notice, which would only flicker. */
const SLOW_MS = 300;

/** Runs code, and shows what came of it: the two sides, the profiles, or just the output. */
export class RunPanel {
  private readonly runner = new Runner();
  private readonly player = new Player([
    new Side('written', 'Every stage runs just as you wrote it.'),
    new Side('optimized', 'No rule applies here.'),
    new Legend(),
    new CodePanel(),
  ]);
  private slowTimer: ReturnType<typeof setTimeout> | undefined;
  /** The code whose run is shown. */
  private shownCode: string | undefined;

  constructor() {
    byId('stop').onclick = () => this.runner.halt('You stopped the code.');
  }

  /** The outcome is drawn only if it is passed to `show`. */
  run(job: Job, ended: (outcome: Outcome) => void): void {
    this.endNotice();
    byId('problem').textContent = '';
    byId('output-so-far').textContent = '';
    this.slowTimer = setTimeout(() => (byId('running').hidden = false), SLOW_MS);
    this.runner.run(job, {
      printed: (output) => showOutput(byId('output-so-far'), output),
      ended: (outcome) => {
        this.endNotice();
        ended(outcome);
      },
    });
  }

  show(code: string, outcome: Outcome, start: 'beginning' | 'end'): void {
    this.clear('nothing');
    this.shownCode = code;
    const problem = problemOf(outcome);
    if (problem) byId('problem').textContent = `${problem.line ? `Line ${problem.line}: ` : ''}${problem.text}`;
    if (isHalt(outcome)) return this.showPlain(outcome.output);
    showProfiles(outcome.profiled);
    // Code that makes a profile is traced only in an exercise.
    if (outcome.profiled && !outcome.findings) return this.showPlain(outputOf(outcome.written));
    if (outcome.written.stages.length === 0) return this.showPlain(outputOf(outcome.written), problem === undefined);
    this.player.show(outcome, start);
  }

  /** Also gives up a run that is under way. */
  clear(notice: 'invitation' | 'nothing'): void {
    this.runner.giveUp();
    this.endNotice();
    this.player.hide();
    showProfiles(undefined);
    this.shownCode = undefined;
    byId('problem').textContent = '';
    byId('plain-output').hidden = true;
    byId('stale').hidden = true;
    byId('waiting').hidden = notice !== 'invitation';
  }

  compareWith(code: string): void {
    byId('stale').hidden = this.shownCode === undefined || this.shownCode === code;
  }

  private showPlain(output: readonly string[], evenIfEmpty: boolean = false): void {
    showOutput(byId('plain-output'), output);
    byId('plain-output').hidden = output.length === 0 && !evenIfEmpty;
  }

  private endNotice(): void {
    clearTimeout(this.slowTimer);
    byId('running').hidden = true;
  }
}
