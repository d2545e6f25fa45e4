import { type Exercise, EXERCISES } from './exercises';
import { type Lesson, LESSONS } from './lessons';
import { CODE_PREFIX, codeIn } from './links';

export const OWN_CODE = 'own';

/** What an address asks the page to show. */
export type Route =
  | { readonly kind: 'lesson'; readonly lesson: Lesson }
  | { readonly kind: 'exercise'; readonly exercise: Exercise }
  | { readonly kind: 'own' }
  | { readonly kind: 'shared'; readonly code: string }
  | { readonly kind: 'broken'; readonly problem: string };

const DAMAGED =
  'This link is damaged: part of it is missing or has been changed. Ask for it again, and copy all of it.';
const UNKNOWN =
  'This link names no lesson and holds no code. It may be damaged, or be for another version of the page.';

export function routeOf(fragment: string): Route {
  if (fragment === OWN_CODE) return { kind: 'own' };
  if (fragment.startsWith(CODE_PREFIX)) {
    const code = codeIn(fragment);
    return code === undefined ? { kind: 'broken', problem: DAMAGED } : { kind: 'shared', code };
  }
  const exercise = EXERCISES.find(({ id }) => id === fragment);
  if (exercise) return { kind: 'exercise', exercise };
  const lesson = fragment === '' ? LESSONS[0] : LESSONS.find(({ id }) => id === fragment);
  return lesson ? { kind: 'lesson', lesson } : { kind: 'broken', problem: UNKNOWN };
}
