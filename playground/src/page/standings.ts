// Which generator has the turn at one moment, and where the others stand.
import type { Phase } from '../../../src/addons/trace/listener';
import { element } from './dom';
import type { Recording } from '../recording';

const WORDS = {
  unasked: 'not started',
  running: 'running',
  waiting: 'waiting for an element',
  paused: 'paused at yield',
  finished: 'finished',
};

export type Standing = keyof typeof WORDS;

export function standingsAt({ stages, events }: Recording, position: number): Standing[] {
  const event = events[Math.min(position, events.length) - 1];
  return stages.map((_, stage) => {
    const phase: Phase = event?.phases[stage] ?? 'unasked';
    const isOver = position > events.length;
    if (stage === event?.stage) return isOver ? 'finished' : 'running';
    return phase === 'working' ? 'waiting' : phase;
  });
}

export function badge(standing: Standing): HTMLElement {
  return element('span', `standing ${standing}`, WORDS[standing]);
}
