import { EXERCISES } from '../course/exercises';
import { LESSONS } from '../course/lessons';
import { OWN_CODE, type Route } from '../course/routes';
import { byId, element } from './dom';
import type { Notebook } from './notebook';

/** A lesson or an exercise. */
interface Unit {
  readonly id: string;
  readonly title: string;
}

const UNITS: readonly Unit[] = [...LESSONS, ...EXERCISES];

function pointAt(link: HTMLAnchorElement, { id, title }: Unit): void {
  link.href = `#${id}`;
  link.querySelector('span')?.replaceChildren(title);
}

/** The ways through the course: the list of its lessons and exercises, and the previous and the next. */
export class Contents {
  private readonly dialog = byId<HTMLDialogElement>('contents');
  private readonly previous = byId<HTMLAnchorElement>('previous');
  private readonly next = byId<HTMLAnchorElement>('next');
  private current: Unit | undefined;

  constructor(private readonly notebook: Notebook) {
    byId('open-contents').onclick = () => this.open();
  }

  show(route: Route): void {
    this.current = 'unit' in route ? route.unit : undefined;
    const index = this.current ? UNITS.indexOf(this.current) : -1;
    this.dialog.close();
    byId('own-code').ariaCurrent = route.kind === 'own' ? 'page' : null;
    byId('pager').hidden = index < 0;
    this.previous.hidden = index < 1;
    if (index > 0) pointAt(this.previous, UNITS[index - 1]);
    pointAt(this.next, UNITS[index + 1] ?? { id: OWN_CODE, title: 'Your own code' });
    this.countDone();
  }

  countDone(): void {
    byId('done-count').textContent = `${UNITS.filter((unit) => this.isDone(unit)).length} of ${UNITS.length} done`;
  }

  private isDone({ id }: Unit): boolean {
    return this.notebook.read(id).isDone === true;
  }

  private open(): void {
    byId('lesson-list').replaceChildren(...LESSONS.map((unit, i) => this.itemOf(unit, i)));
    byId('exercise-list').replaceChildren(...EXERCISES.map((unit, i) => this.itemOf(unit, i)));
    this.dialog.showModal();
    this.dialog.querySelector<HTMLElement>('[aria-current]')?.focus();
  }

  private itemOf(unit: Unit, index: number): HTMLElement {
    const mark = this.isDone(unit) ? element('small', 'done', 'done') : '';
    const link = element('a', 'unit', element('b', '', `${index + 1}`), element('span', '', unit.title), mark);
    link.href = `#${unit.id}`;
    link.ariaCurrent = unit === this.current ? 'step' : null;
    // The address does not change for the unit that is open.
    link.onclick = () => this.dialog.close();
    return element('li', '', link);
  }
}
