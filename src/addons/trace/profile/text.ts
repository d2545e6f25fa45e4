import { counted, countText, msText } from './numbers';
import type { Advice, ProfileStage } from './types';

const WIDTH = 100;
const BAR_WIDTH = 8;
const GAP = '  ';
const MAX_NESTED_SHOWN = 5;
const MAX_LEVELS_SHOWN = 4;

type Column = [heading: string, cell: (stage: ProfileStage) => string];

const unlessZero = (count: number): string => (count > 0 ? countText(count) : '');

const COUNTS: Column[] = [
  ['rows in', ({ rowsIn }) => unlessZero(rowsIn)],
  ['rows out', ({ rowsOut }) => unlessZero(rowsOut)],
  ['calls', ({ calls }) => unlessZero(calls)],
  ['held', ({ mostHeld }) => unlessZero(mostHeld)],
];
const REQUESTS: Column[] = [
  ['requests', ({ requests }) => unlessZero(requests)],
  ['fetched', ({ rowsFetched }) => unlessZero(rowsFetched)],
];
const SYNC_TIMES: Column[] = [['ms', ({ workingMs }) => msText(workingMs)]];
const ASYNC_TIMES: Column[] = [
  ['work ms', ({ workingMs }) => msText(workingMs)],
  ['wait ms', ({ waitingMs }) => msText(waitingMs)],
];
const SHARE: Column = ['share', ({ share }) => `${Math.round(share * 100)}%`];

/** Breaks text at spaces, and inside a word only where that is longer than a line. */
function wrapped(text: string, width: number): string[] {
  const lines = text.match(new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S{${width}}`, 'g'));
  return lines ?? [''];
}

function paragraph(lead: string, text: string): string[] {
  return wrapped(text, WIDTH - lead.length).map((line, i) => (i === 0 ? lead : ' '.repeat(lead.length)) + line);
}

function detailsOf({ notes, nested }: ProfileStage, indent: string): string[] {
  const unshown = nested.length - MAX_NESTED_SHOWN;
  return [
    notes.length > 0 ? paragraph(`${indent}<- `, notes.join(', ')) : [],
    nested.slice(0, MAX_NESTED_SHOWN).flatMap(({ label, runs, rowsRead }) => {
      const totals = `${indent}-> ${counted(runs, 'run')} read ${counted(rowsRead, 'row')}:`;
      const line = `${totals} ${label}`;
      return line.length <= WIDTH ? line : [totals, ...paragraph(`${indent}   `, label)];
    }),
    unshown > 0 ? `${indent}-> and ${unshown} more` : [],
  ].flat();
}

function table(stages: readonly ProfileStage[], isAsync: boolean): string[] {
  const requests = stages.some((stage) => stage.requests > 0) ? REQUESTS : [];
  const columns = [...COUNTS, ...requests, ...(isAsync ? ASYNC_TIMES : SYNC_TIMES), SHARE].map(([heading, cell]) => {
    const cells = [heading, ...stages.map(cell)];
    const width = cells.reduce((widest, { length }) => Math.max(widest, length), 0);
    return cells.map((text) => GAP + text.padStart(width));
  });
  const figures = (row: number): string => columns.map((cells) => cells[row]).join('');
  const numberWidth = String(stages.length).length;
  const names = stages.map(({ label, level, input }, i) => {
    // A stage that does not follow its input says which that is.
    const previous = stages
      .slice(0, i)
      .map((stage) => stage.level)
      .lastIndexOf(level);
    const branch = input === undefined || input === previous ? '' : `[${input + 1}].`;
    return `${String(i + 1).padStart(numberWidth)} ${'| '.repeat(Math.min(level, MAX_LEVELS_SHOWN))}${branch}${label}`;
  });
  const room = Math.max(numberWidth + 2, WIDTH - figures(0).length - 1 - BAR_WIDTH);
  const width = Math.min(
    room,
    names.reduce((widest, { length }) => Math.max(widest, length), numberWidth + 6),
  );
  const fitted = (name: string): string => (name.length > width ? `${name.slice(0, width - 1)}…` : name.padEnd(width));
  const rows = stages.flatMap((stage, i) => [
    `${fitted(names[i])}${figures(i + 1)} ${'█'.repeat(Math.round(stage.share * BAR_WIDTH))}`.trimEnd(),
    ...detailsOf(stage, ' '.repeat(numberWidth + 3)),
  ]);
  return [fitted(`${' '.repeat(numberWidth)} stage`) + figures(0), ...rows];
}

function totalLine(stages: readonly ProfileStage[], isAsync: boolean): string {
  const sum = (field: 'workingMs' | 'waitingMs'): string => msText(stages.reduce((ms, stage) => ms + stage[field], 0));
  const times = isAsync
    ? `${sum('workingMs')} ms working and ${sum('waitingMs')} ms waiting`
    : `${sum('workingMs')} ms`;
  return `Total: ${times}. Measuring slows the work, so compare the shares.`;
}

export function profileText(stages: readonly ProfileStage[], advice: readonly Advice[], isAsync: boolean): string {
  if (stages.length === 0) return 'The query was not run. End it in a terminal, as in q => q.toArray().';
  const paragraphs = advice.flatMap(({ stage, problem, fix }) => [
    '',
    ...paragraph(`Stage ${stage + 1}: `, problem),
    ...paragraph('Fix: '.padStart(`Stage ${stage + 1}: `.length), fix),
  ]);
  return [
    ...table(stages, isAsync),
    '',
    totalLine(stages, isAsync),
    ...(advice.length > 0 ? paragraphs : ['No advice.']),
  ].join('\n');
}
