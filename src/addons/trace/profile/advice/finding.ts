import type { Meter } from '../meter';
import type { Advice } from '../types';

/** A piece of advice, before its stage has a number. */
export interface Finding extends Omit<Advice, 'stage'> {
  readonly meter: Meter;
}

/** A mistake is worth a word once it wastes so many reads, or so much time. */
export const MANY_ROWS = 10_000;
export const LONG_MS = 50;
