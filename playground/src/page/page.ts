// Shows what the address asks for. Code runs from two places only: `reveal`, a lesson's own, and `runEdited`, on Run.
import { CodePanel } from './code-panel';
import { Course } from './contents';
import { byId, showProse } from './dom';
import { Editor } from './editor';
import { ExerciseCard, type Help, isSolved } from './exercise-card';
import { type Exercise, EXERCISES, givenCode } from '../course/exercises';
import { type Lesson, LESSONS } from '../course/lessons';
import { Player, sideView } from './player';
import { showProfiles } from './profile-panel';
import { type Guess, Quiz } from './quiz';
import { type Route, routeOf } from '../course/routes';
import { type Outcome, problemOf, Runner } from './runner';
import { acceptLinks, offerLinks } from './sharing';
import { Timeline } from './timeline';

/** What the learner has done in a lesson, which is kept until the page is closed or reloaded. */
interface Attempt {
  readonly guess: Guess;
  code: string;
}

/** The same for an exercise. */
interface Draft {
  code: string;
  help: Help;
}

const attempts = new Map<Lesson, Attempt>();
const drafts = new Map<Exercise, Draft>();
let ownCode = `const words = ['map', 'filter', 'fold'];

const short = from(words)
  .where(word => word.length < 5)
  .select(word => word.toUpperCase());

console.log(short.first());`;
let route: Route;

const runner = new Runner();
const course = new Course();
const quiz = new Quiz();
const exerciseCard = new ExerciseCard();
const editor = new Editor({ run: runEdited, edited: keepEdit });
const player = new Player([
  sideView('written', 'Every stage runs just as you wrote it.'),
  sideView('optimized', 'No rule applies here.'),
  new Timeline(),
  new CodePanel(),
]);

function showOutcome(outcome: Outcome, start: 'beginning' | 'end'): void {
  byId('problem').textContent = problemOf(outcome);
  byId('waiting').hidden = true;
  const reply = typeof outcome === 'string' ? undefined : outcome;
  showProfiles(reply?.profiled);
  // Code that makes a profile is traced only in an exercise, whose goals are counted in the trace.
  if (reply && (!reply.profiled || reply.findings)) player.show(reply, start);
  else player.hide();
}

function runEdited(code: string): void {
  byId('problem').textContent = '';
  const exercise = route.kind === 'exercise' ? route.exercise : undefined;
  runner.run({ code, exercise }, (outcome) => {
    showOutcome(outcome, 'end');
    if (!exercise) return;
    const findings = typeof outcome === 'string' ? undefined : outcome.findings;
    exerciseCard.report(exercise, findings);
    if (findings && isSolved(findings)) course.markDone(exercise);
  });
}

function draftOf(exercise: Exercise): Draft {
  const draft = drafts.get(exercise) ?? { code: exercise.code, help: 'none' };
  drafts.set(exercise, draft);
  return draft;
}

/** An exercise's code needs its inputs to run anywhere else. */
function codeToShare(): string {
  if (route.kind !== 'exercise') return editor.code;
  return `${givenCode(route.exercise, route.exercise.shown)}\n\n${editor.code}`;
}

function keepEdit(code: string): void {
  if (route.kind === 'own') ownCode = code;
  if (route.kind === 'exercise') draftOf(route.exercise).code = code;
  if (route.kind !== 'lesson') return;
  const attempt = attempts.get(route.lesson);
  if (attempt) attempt.code = code;
  byId('changed').hidden = code === route.lesson.code;
}

function reveal(lesson: Lesson, attempt: Attempt, focused: HTMLElement): void {
  runner.run({ code: lesson.code }, (outcome) => {
    showOutcome(outcome, 'beginning');
    // A run that failed has no answer to check the guess against.
    if (typeof outcome === 'string' || problemOf(outcome)) return;
    attempts.set(lesson, attempt);
    course.markDone(lesson);
    quiz.reveal(lesson, attempt.guess, outcome);
    editor.show(attempt.code, 'open');
    byId('changed').hidden = attempt.code === lesson.code;
    focused.focus();
  });
}

function introduce(kicker: string, title: string, setting: string): void {
  byId('kicker').textContent = kicker;
  byId('title').textContent = title;
  showProse('setting', setting);
  document.title = `${title} · lazinq playground`;
}

function openLesson(lesson: Lesson): void {
  introduce(`Lesson ${LESSONS.indexOf(lesson) + 1} of ${LESSONS.length}`, lesson.title, lesson.setting);
  editor.show(lesson.code, 'locked');
  const attempt = attempts.get(lesson);
  if (attempt) reveal(lesson, attempt, byId('title'));
  else quiz.ask(lesson, (guess) => reveal(lesson, { guess, code: lesson.code }, byId('verdict')));
}

function openExercise(exercise: Exercise): void {
  const draft = draftOf(exercise);
  introduce(`Exercise ${EXERCISES.indexOf(exercise) + 1} of ${EXERCISES.length}`, exercise.title, exercise.setting);
  byId('given-code').textContent = givenCode(exercise, exercise.shown);
  editor.show(draft.code, 'open');
  exerciseCard.open(exercise, draft.help, (help) => (draft.help = help));
}

function openAddress(): void {
  route = routeOf(location.hash.slice(1));
  runner.stop();
  player.hide();
  showProfiles(undefined);
  quiz.hide();
  exerciseCard.hide();
  course.show(route);
  byId('problem').textContent = route.kind === 'broken' ? route.problem : '';
  byId('workbench').hidden = route.kind === 'broken';
  byId('waiting').hidden = route.kind === 'lesson' || route.kind === 'broken';
  byId('given').hidden = route.kind !== 'exercise';
  byId('restart').hidden = route.kind !== 'lesson' && route.kind !== 'exercise';
  switch (route.kind) {
    case 'lesson':
      return openLesson(route.lesson);
    case 'exercise':
      return openExercise(route.exercise);
    case 'own':
      introduce('Free play', 'Your own code', 'Write JavaScript. All of lazinq is in scope, and `await` works.');
      return editor.show(ownCode, 'open');
    case 'shared':
      introduce('Shared with you', 'Code from a link', 'Read it first: it runs only when you press Run.');
      return editor.show(route.code, 'open');
    case 'broken':
      introduce('Link', 'This link cannot be opened', 'Nothing has run. Choose a lesson, or open another link.');
      return editor.show('', 'locked');
  }
}

/** The focus goes to the heading, where a screen reader should start, and where no stray key presses Run. */
function navigate(): void {
  openAddress();
  byId('title').focus();
}

byId('restart').onclick = () => {
  if (route.kind === 'lesson') attempts.delete(route.lesson);
  if (route.kind === 'exercise') drafts.delete(route.exercise);
  navigate();
};
offerLinks(codeToShare);
acceptLinks((fragment) => {
  if (location.hash === `#${fragment}`) navigate();
  else location.hash = fragment;
});
onhashchange = navigate;
openAddress();
