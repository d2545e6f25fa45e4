import { byId, element } from './dom';
import { type Lesson, LESSONS } from './lessons';
import { OWN_CODE, type Route } from './routes';

function stepFor({ id, title }: Lesson, index: number): HTMLAnchorElement {
  const link = element('a', 'step', `${index + 1}`);
  link.href = `#${id}`;
  link.title = title;
  link.ariaLabel = `Lesson ${index + 1}: ${title}`;
  return link;
}

function pointAt(link: HTMLAnchorElement, { id, title }: Pick<Lesson, 'id' | 'title'>): void {
  link.href = `#${id}`;
  link.querySelector('span')?.replaceChildren(title);
}

/** The ways through the course: a numbered link to each lesson, and the previous and the next. */
export class Course {
  private readonly steps = LESSONS.map(stepFor);
  private readonly previous = byId<HTMLAnchorElement>('previous');
  private readonly next = byId<HTMLAnchorElement>('next');

  constructor() {
    byId('steps').append(...this.steps.map((step) => element('li', '', step)));
  }

  show(route: Route): void {
    const index = route.kind === 'lesson' ? LESSONS.indexOf(route.lesson) : -1;
    for (const [i, step] of this.steps.entries()) step.ariaCurrent = i === index ? 'step' : null;
    byId('own-code').ariaCurrent = route.kind === 'own' ? 'page' : null;
    byId('pager').hidden = index < 0;
    this.previous.hidden = index < 1;
    if (index > 0) pointAt(this.previous, LESSONS[index - 1]);
    pointAt(this.next, LESSONS[index + 1] ?? { id: OWN_CODE, title: 'Your own code' });
  }

  markDone(lesson: Lesson): void {
    const index = LESSONS.indexOf(lesson);
    this.steps[index].classList.add('done');
    this.steps[index].ariaLabel = `Lesson ${index + 1}, done: ${lesson.title}`;
  }
}
