import { Does, type Step } from '../plan/step';
import { View } from '../plan/view';
import { isIndexable } from '../values/kinds';
import { Reads } from './loop-text';

// What tells one kind of run from another.

const MAX_HASHED_CHARACTERS = 80;

export function readsOf(source: Iterable<unknown>): Reads {
  if (isIndexable(source)) return Reads.Array;
  if (!(source instanceof View)) return Reads.Iterable;
  return typeof source.base === 'function' ? Reads.Computed : Reads.Positions;
}

/** All of a step that decides its text. */
export function shapeOf({ does, passes, ask }: Step): number {
  return does * 4 + (ask ? passes + 1 : 0);
}

function mixText(hash: number, text: string): number {
  const length = Math.min(text.length, MAX_HASHED_CHARACTERS);
  for (let i = 0; i < length; i++) hash = (hash * 31 + text.charCodeAt(i)) | 0;
  return (hash * 31 + text.length) | 0;
}

/**
 * Tells runs apart by their callbacks' source, so that each set of callbacks is inlined in a loop
 * of its own. Two sets that hash alike share a loop, which costs only speed.
 */
export function hashOf(source: Iterable<unknown>, head: Step, reads: Reads, pulls: boolean): number {
  const { toString } = Function.prototype;
  let hash = reads * 2 + +pulls;
  const items = reads === Reads.Positions ? (source as View).base : source;
  if (ArrayBuffer.isView(items)) hash = mixText(hash, items.constructor.name);
  for (let step: Step | undefined = head; step; step = step.next) {
    hash = (hash * 61 + shapeOf(step)) | 0;
    if (step.ask) hash = mixText(hash, toString.call(step.ask));
    if (step.does === Does.Push || step.does === Does.Expand) hash = (hash * 31 + toString.call(step.push).length) | 0;
  }
  return hash & 0x3fffffff;
}

export function stepsFrom(head: Step): Step[] {
  const steps = [];
  for (let step: Step | undefined = head; step; step = step.next) steps.push(step);
  return steps;
}

export function hasShapes(shapes: readonly number[], head: Step): boolean {
  let n = 0;
  for (let step: Step | undefined = head; step; step = step.next) if (shapes[n++] !== shapeOf(step)) return false;
  return n === shapes.length;
}
