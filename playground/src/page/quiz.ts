import { byId, onSubmit, showProse } from './dom';
import type { Lesson } from '../course/lessons';
import type { Reply } from '../recording';

/** What the learner wrote, or `undefined` for a skip. */
export type Guess = string | undefined;

const VERDICTS = { right: 'You got it.', wrong: 'Not quite.', skipped: 'Here is what happens.' };

/** Asks a lesson's question, and later sets the guess beside what the run did. */
export class Quiz {
  private readonly form = byId('quiz');
  private readonly field = byId<HTMLInputElement>('guess');
  private readonly result = byId('result');

  ask({ question }: Lesson, answered: (guess: Guess) => void): void {
    showProse('prompt', question.prompt);
    byId('hint').textContent = question.hint;
    this.field.value = '';
    this.field.inputMode = question.inputMode;
    this.report('');
    onSubmit(this.form, () => {
      const guess = this.field.value.trim();
      if (question.accepts(guess)) answered(guess);
      else this.report(`Write ${question.inputMode === 'numeric' ? 'a whole number' : 'a guess'}, or press Skip.`);
    });
    byId('skip').onclick = () => answered(undefined);
    this.form.hidden = false;
  }

  reveal({ question, explanation, exercise }: Lesson, guess: Guess, reply: Reply): void {
    const answer = question.answerIn(reply);
    let verdict: keyof typeof VERDICTS = 'skipped';
    if (guess !== undefined) verdict = question.matches(guess, answer) ? 'right' : 'wrong';
    this.result.dataset.verdict = verdict;
    byId('verdict').textContent = VERDICTS[verdict];
    showProse('asked', question.prompt);
    byId('guessed-row').hidden = guess === undefined;
    byId('guessed').textContent = guess ?? '';
    byId('answer').textContent = answer;
    showProse('explanation', explanation);
    showProse('exercise', exercise);
    this.form.hidden = true;
    this.result.hidden = false;
  }

  hide(): void {
    this.form.hidden = true;
    this.result.hidden = true;
  }

  private report(problem: string): void {
    byId('guess-problem').textContent = problem;
    this.field.ariaInvalid = `${problem !== ''}`;
  }
}
