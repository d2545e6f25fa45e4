// Which generator has the turn at one moment, and where the others stand.
import type { Phase } from '../../../src/addons/trace/listener';
import type { Recording } from '../recording';
import { element } from './dom';

const WORDS = {
  unasked: 'not started',
  running: 'running',
  waiting: 'waiting for an element',
  paused: 'paused at yield',
  finished: 'finished',
};

export type Standing = keyof typeof WORDS;

export function standingsAt({ stages, steps }: Recording, position: number): Standing[] {
  const past = steps.slice(0, position);
  const step = past.at(-1);
  // A callback that prints does so in the turn of its stage.
  const turn = past.filter(({ stage }) => stage !== undefined).at(-1);
  return stages.map((_, stage) => {
    const phase: Phase = step?.phases[stage] ?? 'unasked';
    if (stage === turn?.stage && (step === turn || (step?.kind === 'print' && phase === 'working'))) return 'running';
    return phase === 'working' ? 'waiting' : phase;
  });
}

export function badge(standing: Standing): HTMLElement {
  return element('span', `standing ${standing}`, WORDS[standing]);
}
