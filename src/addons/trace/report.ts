import { show } from '../../base/values/show';
import type { EventKind, Trace, TraceStage } from './types';

const TOTALS: [EventKind, string][] = [
  ['open', 'opened'],
  ['pull', 'pulled'],
  ['read', 'read'],
  ['call', 'calls'],
  ['pass', 'passed'],
  ['drop', 'dropped'],
  ['buffer', 'held'],
  ['close', 'closed'],
];

export function totalsText(totals: Partial<TraceStage['totals']>): string {
  return TOTALS.flatMap(([kind, word]) => (totals[kind] ? `${word} ${totals[kind]}` : [])).join(', ');
}

export function outcomeText({ status, result, error, events }: Omit<Trace<unknown>, 'text'>): string {
  if (status === 'stopped') return `Stopped at the limit of ${events.length} events.`;
  if (status === 'done') return `Result: ${show(result)}`;
  return `Failed: ${(error as Error | undefined)?.message ?? show(error)}`;
}

export function report(trace: Omit<Trace<unknown>, 'text'>): string {
  const { stages, events, rules } = trace;
  const names = stages.map(({ name }, i) => `${i + 1} ${name}`);
  const width = names.reduce((widest, name) => Math.max(widest, name.length), 0);
  const stageLine = ({ label, totals, notes }: TraceStage, i: number): string => {
    const facts = [totalsText(totals), notes.join(', ')].filter(Boolean).join('; ');
    return `  ${i + 1} ${label}${facts && `  <- ${facts}`}`;
  };
  return [
    'Events:',
    events.length > 0 ? events.map(({ stage, text }) => `  ${names[stage].padEnd(width)}  ${text}`) : '  none',
    'Stages:',
    stages.map(stageLine),
    rules.length > 0 ? `Rules: ${rules.map(({ name }) => name).join(', ')}` : [],
    outcomeText(trace),
  ]
    .flat()
    .join('\n');
}
