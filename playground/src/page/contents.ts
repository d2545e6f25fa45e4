import { byId, element } from './dom';
import { EXERCISES } from '../course/exercises';
import { LESSONS } from '../course/lessons';
import { OWN_CODE, type Route } from '../course/routes';

/** A lesson or an exercise. */
interface Unit {
  readonly id: string;
  readonly title: string;
}

const UNITS: readonly Unit[] = [...LESSONS, ...EXERCISES];

function unitOf(route: Route): Unit | undefined {
  if (route.kind === 'lesson') return route.lesson;
  return route.kind === 'exercise' ? route.exercise : undefined;
}

function pointAt(link: HTMLAnchorElement, { id, title }: Unit): void {
  link.href = `#${id}`;
  link.querySelector('span')?.replaceChildren(title);
}

/** The ways through the course: a numbered link to each lesson and exercise, and the previous and the next. */
export class Course {
  private readonly steps = new Map<Unit, { readonly link: HTMLAnchorElement; readonly name: string }>();
  private readonly previous = byId<HTMLAnchorElement>('previous');
  private readonly next = byId<HTMLAnchorElement>('next');

  constructor() {
    this.list(byId('steps'), 'Lesson', LESSONS);
    this.list(byId('exercise-steps'), 'Exercise', EXERCISES);
  }

  show(route: Route): void {
    const current = unitOf(route);
    const index = current ? UNITS.indexOf(current) : -1;
    for (const [unit, { link }] of this.steps) link.ariaCurrent = unit === current ? 'step' : null;
    byId('own-code').ariaCurrent = route.kind === 'own' ? 'page' : null;
    byId('pager').hidden = index < 0;
    this.previous.hidden = index < 1;
    if (index > 0) pointAt(this.previous, UNITS[index - 1]);
    pointAt(this.next, UNITS[index + 1] ?? { id: OWN_CODE, title: 'Your own code' });
  }

  markDone(unit: Unit): void {
    const step = this.steps.get(unit);
    if (!step) return;
    step.link.classList.add('done');
    step.link.ariaLabel = `${step.name}, done: ${unit.title}`;
  }

  private list(root: HTMLElement, noun: string, units: readonly Unit[]): void {
    for (const [index, unit] of units.entries()) {
      const name = `${noun} ${index + 1}`;
      const link = element('a', 'step', `${index + 1}`);
      link.href = `#${unit.id}`;
      link.title = unit.title;
      link.ariaLabel = `${name}: ${unit.title}`;
      this.steps.set(unit, { link, name });
      root.append(element('li', '', link));
    }
  }
}
