import { Side } from './diagram';
import { LESSONS } from './lessons';
import type { Recording, Recordings } from './recording';
import { runInWorker } from './runner';

const STEP_MS = 700;
const NO_RECORDING: Recording = { stages: [], rules: [], events: [], printed: [], problem: 'none' };

const byId = <E extends HTMLElement>(id: string): E => document.getElementById(id) as E;
const picker = byId<HTMLSelectElement>('lesson');
const editor = byId<HTMLTextAreaElement>('code');
const slider = byId<HTMLInputElement>('position');
const sides = [
  new Side(byId('written'), 'Every stage runs just as you wrote it.'),
  new Side(byId('optimized'), 'No rule applies here.'),
];

let recordings: Recordings = [NO_RECORDING, NO_RECORDING];
let playing: number | undefined;

const atEnd = (): boolean => slider.value === slider.max;

function moveTo(position: number): void {
  slider.valueAsNumber = position;
  byId('progress').textContent = `event ${slider.value} of ${slider.max}`;
  sides.forEach((side, i) => side.draw(recordings[i], slider.valueAsNumber));
}

function pause(): void {
  clearInterval(playing);
  playing = undefined;
  byId('play').textContent = 'Play';
}

function play(): void {
  const advance = (): void => {
    moveTo(slider.valueAsNumber + 1);
    if (atEnd()) pause();
  };
  if (atEnd()) moveTo(0);
  byId('play').textContent = 'Pause';
  playing = setInterval(advance, STEP_MS);
  advance();
}

function jumpTo(position: number): void {
  pause();
  moveTo(position);
}

/** A lesson starts at its beginning. The learner's own code shows its outcome at once. */
function run(start: 'beginning' | 'end'): void {
  pause();
  document.body.ariaBusy = 'true';
  byId('problem').textContent = '';
  runInWorker(editor.value, (outcome) => {
    const failed = typeof outcome === 'string';
    recordings = failed ? [NO_RECORDING, NO_RECORDING] : outcome;
    const [written, optimized] = recordings.map(({ problem }) => problem);
    const bySide = [written && `As written: ${written}`, optimized && `Optimized: ${optimized}`]
      .filter(Boolean)
      .join(' ');
    byId('problem').textContent = failed ? outcome : written === optimized ? (written ?? '') : bySide;
    slider.max = `${Math.max(...recordings.map(({ events }) => events.length))}`;
    jumpTo(start === 'end' ? Number(slider.max) : 0);
    document.body.ariaBusy = 'false';
  });
}

function openLesson(): void {
  const lesson = LESSONS.find(({ id }) => `#${id}` === location.hash) ?? LESSONS[0];
  picker.value = lesson.id;
  byId('question').textContent = lesson.question;
  byId('answer').textContent = lesson.answer;
  editor.value = lesson.code;
  editor.rows = Math.max(9, lesson.code.split('\n').length + 1);
  run('beginning');
}

picker.append(...LESSONS.map(({ id, question }) => new Option(question, id)));
picker.onchange = () => (location.hash = picker.value);
onhashchange = openLesson;
editor.onkeydown = (event) => {
  if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) run('end');
};
slider.oninput = () => jumpTo(slider.valueAsNumber);
byId('run').onclick = () => run('end');
byId('rewind').onclick = () => jumpTo(0);
byId('back').onclick = () => jumpTo(slider.valueAsNumber - 1);
byId('step').onclick = () => jumpTo(slider.valueAsNumber + 1);
byId('play').onclick = () => (playing === undefined ? play() : pause());
openLesson();
