// Shows what the address asks for. Code runs from two places only: `reveal`, a lesson's own, and `runEdited`, on Run.
import { CodePanel } from './code-panel';
import { Course } from './course';
import { byId, showProse } from './dom';
import { Editor } from './editor';
import { type Lesson, LESSONS } from './lessons';
import { Player, sideView } from './player';
import { type Guess, Quiz } from './quiz';
import { type Route, routeOf } from './routes';
import { type Outcome, problemOf, Runner } from './runner';
import { acceptLinks, offerLinks } from './sharing';
import { Timeline } from './timeline';

/** What the learner has done in a lesson, which is kept until the page is closed or reloaded. */
interface Attempt {
  readonly guess: Guess;
  code: string;
}

const attempts = new Map<Lesson, Attempt>();
let ownCode = `const words = ['map', 'filter', 'fold'];

const short = from(words)
  .where(word => word.length < 5)
  .select(word => word.toUpperCase());

console.log(short.first());`;
let route: Route;

const runner = new Runner();
const course = new Course();
const quiz = new Quiz();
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
  if (typeof outcome === 'string') player.hide();
  else player.show(outcome, start);
}

function runEdited(code: string): void {
  byId('problem').textContent = '';
  runner.run(code, (outcome) => showOutcome(outcome, 'end'));
}

function keepEdit(code: string): void {
  if (route.kind === 'own') ownCode = code;
  if (route.kind !== 'lesson') return;
  const attempt = attempts.get(route.lesson);
  if (attempt) attempt.code = code;
  byId('changed').hidden = code === route.lesson.code;
}

function reveal(lesson: Lesson, attempt: Attempt, focused: HTMLElement): void {
  runner.run(lesson.code, (outcome) => {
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

function openAddress(): void {
  route = routeOf(location.hash.slice(1));
  runner.stop();
  player.hide();
  quiz.hide();
  course.show(route);
  byId('problem').textContent = route.kind === 'broken' ? route.problem : '';
  byId('workbench').hidden = route.kind === 'broken';
  byId('waiting').hidden = route.kind !== 'own' && route.kind !== 'shared';
  byId('restart').hidden = route.kind !== 'lesson';
  switch (route.kind) {
    case 'lesson':
      return openLesson(route.lesson);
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
  navigate();
};
offerLinks(() => editor.code);
acceptLinks((fragment) => {
  if (location.hash === `#${fragment}`) navigate();
  else location.hash = fragment;
});
onhashchange = navigate;
openAddress();
