import type { Exercise } from '../course/exercises';
import { goalText } from '../course/goals';
import type { Finding } from '../recording';
import { byId, element, prose, showProse } from './dom';
import type { Help } from './notebook';

export const isSolved = (findings: readonly Finding[]): boolean => findings.every(({ isMet }) => isMet);

function verdictOn(findings: readonly Finding[]): string {
  const [result, ...work] = findings;
  if (result.isMet) return isSolved(work) ? 'Solved.' : 'The result is right, but the work is still off.';
  return isSolved(work) ? 'The result is still off.' : 'The result and the work are still off.';
}

function goalItem(goal: string, finding: Finding | undefined): HTMLElement {
  const state = finding === undefined ? 'To do' : finding.isMet ? 'Met' : 'Not yet';
  const item = element(
    'li',
    '',
    element('b', '', state),
    element('p', '', ...prose(goal)),
    finding ? element('small', '', finding.detail) : '',
  );
  if (finding) item.dataset.met = `${finding.isMet}`;
  return item;
}

/** An exercise's goals, how the latest run stands against them, and the help on request. */
export class ExerciseCard {
  private readonly root = byId('task');

  open(exercise: Exercise, help: Help | undefined, asked: (help: Help) => void): void {
    const offer = (next: Help): void => {
      byId(`ask-${next}`).onclick = () => {
        asked(next);
        this.showHelp(exercise, next);
        // The button has gone, so the focus moves to what it showed.
        byId(`task-${next}`).focus();
      };
    };
    offer('hint');
    offer('solution');
    this.showHelp(exercise, help);
    this.root.hidden = false;
  }

  /** There are no findings for code that has not been run, or whose run was stopped. */
  report({ cases: [{ goals }] }: Exercise, findings: readonly Finding[] | undefined): void {
    const texts = ['Return the right result', ...goals.map(goalText)];
    byId('goals').replaceChildren(...texts.map((text, i) => goalItem(text, findings?.[i])));
    byId('task-verdict').textContent = findings ? verdictOn(findings) : 'Press Run to try this code.';
    this.root.dataset.verdict = findings === undefined ? 'open' : isSolved(findings) ? 'right' : 'wrong';
  }

  hide(): void {
    this.root.hidden = true;
  }

  private showHelp({ hint, solution, explanation }: Exercise, help: Help | undefined): void {
    byId('ask-hint').hidden = help !== undefined;
    byId('task-hint').hidden = help === undefined;
    byId('ask-solution').hidden = help !== 'hint';
    byId('task-solution').hidden = help !== 'solution';
    showProse('hint-text', hint);
    byId('solution-code').textContent = solution;
    showProse('solution-text', explanation);
  }
}
