import type { Lesson } from '../course/lessons';
import { type Answer, isSameAnswer, type Question, wholeNumberIn } from '../course/questions';
import type { Reply } from '../recording';
import { byId, element, onSubmit, showProse } from './dom';

const VERDICTS = { right: 'You got it.', wrong: 'Not quite.', skipped: 'Here is what happens.' };

/** The controls for one form of question. */
interface GuessForm {
  readonly labels: readonly HTMLElement[];
  readonly hint: string;
  /** What to say when `read` gives nothing. */
  readonly reminder: string;
  read(): Answer | undefined;
}

function partsOf(answer: Answer): HTMLElement {
  return element('span', 'answer', ...answer.flatMap((part) => [element('samp', '', part), ' ']));
}

function input(attributes: Record<string, string>): HTMLInputElement {
  const field = element('input', '');
  for (const [name, value] of Object.entries(attributes)) field.setAttribute(name, value);
  return field;
}

function choiceForm(choices: readonly Answer[]): GuessForm {
  const buttons = choices.map(() => input({ type: 'radio', name: 'guess' }));
  return {
    labels: choices.map((choice, i) => element('label', 'choice', buttons[i], partsOf(choice))),
    hint: 'Each box is one printed line.',
    reminder: 'Pick one of the outputs, or press Skip.',
    read: () => choices.find((_, i) => buttons[i].checked),
  };
}

function numberForm(names: readonly string[]): GuessForm {
  const fields = names.map(() => input({ inputmode: 'numeric', autocomplete: 'off' }));
  return {
    labels: names.map((name, i) => element('label', 'field', element('small', '', name), fields[i])),
    hint: '',
    reminder: `Write a whole number in digits${names.length > 1 ? ' in each field' : ''}, or press Skip.`,
    read() {
      const numbers = fields.flatMap(({ value }) => wholeNumberIn(value) ?? []);
      return numbers.length === fields.length ? numbers : undefined;
    },
  };
}

/** Asks a lesson's question, and later sets the guess beside what the run did. A guess that is empty is a skip. */
export class Quiz {
  private readonly form = byId('quiz');
  private readonly result = byId('result');

  ask({ prompt, form }: Question, answered: (guess: Answer) => void): void {
    const { labels, hint, reminder, read } = 'choices' in form ? choiceForm(form.choices) : numberForm(form.fields);
    showProse('prompt', prompt);
    byId('guess').replaceChildren(...labels);
    byId('hint').textContent = hint;
    byId('guess-problem').textContent = '';
    onSubmit(this.form, () => {
      const guess = read();
      byId('guess-problem').textContent = guess ? '' : reminder;
      if (guess) answered(guess);
    });
    byId('skip').onclick = () => answered([]);
    this.form.hidden = false;
  }

  reveal({ question, explanation, exercise }: Lesson, guess: Answer, reply: Reply): void {
    const answer = question.answerIn(reply);
    let verdict: keyof typeof VERDICTS = 'skipped';
    if (guess.length > 0) verdict = isSameAnswer(guess, answer) ? 'right' : 'wrong';
    this.result.dataset.verdict = verdict;
    byId('verdict').textContent = VERDICTS[verdict];
    showProse('asked', question.prompt);
    byId('guessed-row').hidden = verdict !== 'wrong';
    byId('guessed').replaceChildren(partsOf(guess));
    byId('answer').replaceChildren(partsOf(answer));
    showProse('explanation', explanation);
    showProse('exercise', exercise);
    this.form.hidden = true;
    this.result.hidden = false;
  }

  hide(): void {
    this.form.hidden = true;
    this.result.hidden = true;
  }
}
