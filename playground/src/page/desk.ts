import { type Exercise, EXERCISES, givenCode, withGivenCode } from '../course/exercises';
import { type Lesson, LESSONS } from '../course/lessons';
import type { Answer } from '../course/questions';
import { addressOf, type Route } from '../course/routes';
import { byId, showProse } from './dom';
import { Editor } from './editor';
import { ExerciseCard, isSolved } from './exercise-card';
import type { Notebook, Work } from './notebook';
import { Quiz } from './quiz';
import { RunPanel } from './run-panel';
import { isHalt, problemOf } from './runner';

const OWN_STARTING_CODE = `import { from } from 'lazinq';

const words: string[] = ['map', 'filter', 'fold'];

const short = from(words)
  .where(word => word.length < 5)
  .select(word => word.toUpperCase());

short.first(); // =>`;

type OpenRoute = Exclude<Route, { kind: 'broken' }>;

function startingCodeOf(route: OpenRoute): string {
  if (route.kind === 'own') return OWN_STARTING_CODE;
  return route.kind === 'shared' ? route.code : route.unit.code;
}

function introduce(kicker: string, title: string, setting: string): void {
  byId('kicker').textContent = kicker;
  byId('title').textContent = title;
  showProse('setting', setting);
  document.title = `${title} · lazinq playground`;
}

/** Shows what a route asks for. Code runs from two places only: `reveal`, a lesson's own, and `runEdited`, on Run. */
export class Desk {
  private readonly quiz = new Quiz();
  private readonly exerciseCard = new ExerciseCard();
  private readonly runPanel = new RunPanel();
  private readonly editor = new Editor({ run: () => this.runEdited(), edited: () => this.keepEdit() });
  private route: OpenRoute = { kind: 'own' };

  constructor(
    private readonly notebook: Notebook,
    private readonly onDone: () => void,
  ) {
    byId('restart').onclick = () => this.startOver();
    byId('undo').onclick = () => this.reopenWith({ ...this.work.undone, isDone: this.work.isDone });
  }

  /** An exercise's code needs its inputs to run anywhere else. */
  get codeToShare(): string {
    const { route, editor } = this;
    return route.kind === 'exercise' ? withGivenCode(route.unit, editor.code) : editor.code;
  }

  open(route: Route): void {
    this.runPanel.clear(route.kind === 'lesson' || route.kind === 'broken' ? 'nothing' : 'invitation');
    this.quiz.hide();
    this.exerciseCard.hide();
    byId('restarted').hidden = true;
    byId('workbench').hidden = route.kind === 'broken';
    byId('given').hidden = route.kind !== 'exercise';
    if (route.kind === 'broken') {
      introduce('Link', 'This link cannot be opened', 'Nothing has run. Choose a lesson, or open another link.');
      byId('problem').textContent = route.problem;
      return;
    }
    this.route = route;
    this.editor.show(this.work.code ?? startingCodeOf(route), route.kind === 'lesson' ? 'locked' : 'open');
    if (route.kind === 'lesson') this.openLesson(route.unit);
    else if (route.kind === 'exercise') this.openExercise(route.unit);
    else if (route.kind === 'own') this.openOwnCode();
    else this.openSharedCode();
    this.compareWithCode();
  }

  private get work(): Work {
    return this.notebook.read(addressOf(this.route));
  }

  private keep(change: Work): void {
    this.notebook.amend(addressOf(this.route), change);
    if (change.isDone) this.onDone();
  }

  private openLesson(lesson: Lesson): void {
    introduce(`Lesson ${LESSONS.indexOf(lesson) + 1} of ${LESSONS.length}`, lesson.title, lesson.setting);
    const { guess } = this.work;
    if (guess) this.reveal(lesson, guess);
    else this.quiz.ask(lesson.question, (made) => this.reveal(lesson, made, byId('verdict')));
  }

  private openExercise(exercise: Exercise): void {
    introduce(`Exercise ${EXERCISES.indexOf(exercise) + 1} of ${EXERCISES.length}`, exercise.title, exercise.setting);
    byId('given-code').textContent = givenCode(exercise);
    this.exerciseCard.open(exercise, this.work.help, (help) => this.keep({ help }));
  }

  private openOwnCode(): void {
    const setting =
      'Write TypeScript. All of lazinq is in scope, and `await` works. End a line in `// =>` to see its value.';
    introduce('Free play', 'Your own code', setting);
  }

  private openSharedCode(): void {
    const edits =
      this.work.code === undefined ? '' : ' It has your edits: Start over brings back the code as it was shared.';
    introduce('Shared with you', 'Code from a link', `Read it first: it runs only when you press Run.${edits}`);
  }

  private reveal(lesson: Lesson, guess: Answer, focused?: HTMLElement): void {
    this.keep({ guess, isDone: true });
    this.runPanel.run({ code: lesson.code }, (outcome) => {
      this.quiz.hide();
      this.editor.show(this.editor.code, 'open');
      // A run that was stopped has no answer to check the guess against.
      if (isHalt(outcome) || problemOf(outcome)) return this.runPanel.show(lesson.code, outcome, 'end');
      if (this.editor.code === lesson.code) this.runPanel.show(lesson.code, outcome, 'beginning');
      else this.runPanel.clear('invitation');
      this.quiz.reveal(lesson, guess, outcome);
      focused?.focus();
    });
  }

  private runEdited(): void {
    const { code } = this.editor;
    const exercise = this.route.kind === 'exercise' ? this.route.unit : undefined;
    this.runPanel.run({ code, exercise: exercise?.id }, (outcome) => {
      const problem = problemOf(outcome);
      const findings = isHalt(outcome) ? undefined : outcome.findings;
      this.runPanel.show(code, outcome, 'end');
      if (code === this.editor.code) this.editor.markError(problem?.line);
      if (exercise) this.keep({ judged: findings && { code, findings } });
      if (findings && isSolved(findings)) this.keep({ isDone: true });
      this.compareWithCode();
      // On a phone these are below the code, and may be off the screen.
      byId(problem ? 'problem' : exercise ? 'task' : 'run-start').scrollIntoView({ block: 'nearest' });
    });
  }

  private keepEdit(): void {
    const { code } = this.editor;
    this.keep({ code: code === startingCodeOf(this.route) ? undefined : code });
    this.compareWithCode();
  }

  /** Nothing on the page may seem to be about code that is no longer there. */
  private compareWithCode(): void {
    const { route } = this;
    const { code } = this.editor;
    const { judged, undone } = this.work;
    byId('restarted').hidden = !undone || code !== startingCodeOf(route);
    this.runPanel.compareWith(code);
    if (route.kind === 'lesson') byId('changed').hidden = code === route.unit.code;
    if (route.kind === 'exercise')
      this.exerciseCard.report(route.unit, judged?.code === code ? judged.findings : undefined);
  }

  /** Only another draft takes the place of what an earlier press took away. */
  private startOver(): void {
    const { undone, ...work } = this.work;
    this.reopenWith({
      isDone: work.isDone,
      undone: undone?.code !== undefined && work.code === undefined ? undone : work,
    });
  }

  private reopenWith(work: Work): void {
    this.notebook.write(addressOf(this.route), work);
    this.open(this.route);
    byId('title').focus();
  }
}
