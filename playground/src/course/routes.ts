import { type Exercise, EXERCISES } from './exercises';
import { type Lesson, LESSONS } from './lessons';
import { CODE_PREFIX, codeIn, fragmentFor } from './links';

export const OWN_CODE = 'own';

/** What an address asks the page to show. */
export type Route =
  | { readonly kind: 'lesson'; readonly unit: Lesson }
  | { readonly kind: 'exercise'; readonly unit: Exercise }
  | { readonly kind: 'own' }
  | { readonly kind: 'shared'; readonly code: string }
  | { readonly kind: 'broken'; readonly problem: string };

const DAMAGED =
  'This link is damaged: part of it is missing or has been changed. Ask for it again, and copy all of it.';
const UNKNOWN =
  'This link names no lesson and holds no code. It may be damaged, or be for another version of the page.';

/** What `routeOf` takes to give this route. The learner's work is stored under it. */
export function addressOf(route: Exclude<Route, { kind: 'broken' }>): string {
  if (route.kind === 'shared') return fragmentFor(route.code);
  return route.kind === 'own' ? OWN_CODE : route.unit.id;
}

export function routeOf(fragment: string): Route {
  if (fragment === OWN_CODE) return { kind: 'own' };
  if (fragment.startsWith(CODE_PREFIX)) {
    const code = codeIn(fragment);
    return code === undefined ? { kind: 'broken', problem: DAMAGED } : { kind: 'shared', code };
  }
  const exercise = EXERCISES.find(({ id }) => id === fragment);
  if (exercise) return { kind: 'exercise', unit: exercise };
  const lesson = fragment === '' ? LESSONS[0] : LESSONS.find(({ id }) => id === fragment);
  return lesson ? { kind: 'lesson', unit: lesson } : { kind: 'broken', problem: UNKNOWN };
}
