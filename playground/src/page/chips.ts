// The row of elements in a stage's card.
import type { SourceContents } from '../recording';
import { element } from './dom';
import type { Chip, StageState } from './replay';

const MAX_CHIPS = 12;

/** Stands for a stretch of a source that is too long to draw. */
function stretch(length: number, state: 'passed' | 'unread'): Chip[] {
  return length > 0
    ? [{ text: `… ${length.toLocaleString('en')} ${state === 'passed' ? 'read' : 'unread'}`, state }]
    : [];
}

/** The latest elements that were read, each in its place, and counts of those between them. */
function inLongSource(read: ReadonlyMap<number, Chip>, length: number): Chip[] {
  const drawn = [...read.keys()].slice(-MAX_CHIPS / 2).sort((a, b) => a - b);
  return [...drawn, length].flatMap((end, i) => {
    const start = i === 0 ? 0 : drawn[i - 1] + 1;
    const passed = [...read.keys()].filter((position) => position >= start && position < end);
    const stretches = [...stretch(passed.length, 'passed'), ...stretch(end - start - passed.length, 'unread')];
    return [...(passed.includes(start) ? stretches : stretches.reverse()), read.get(end) ?? []].flat();
  });
}

function inTheirPlaces(chips: readonly Chip[], { length, elements }: SourceContents): Chip[] {
  const read = new Map(chips.map((chip) => [chip.position ?? -1, chip]));
  return elements?.map((text, i) => read.get(i) ?? { text, state: 'unread' }) ?? inLongSource(read, length);
}

export function chipsOf({ chips, latest, contents }: StageState, isActive: boolean): HTMLElement[] {
  const drawn = contents ? inTheirPlaces(chips, contents) : chips.slice(-MAX_CHIPS);
  const items = drawn.map((chip) => {
    const item = element('li', `chip ${chip.state}`, chip.text);
    item.classList.toggle('current', isActive && chip === latest);
    if (chip.state !== 'passed') item.ariaLabel = `${chip.text}, ${chip.state}`;
    return item;
  });
  if (contents?.length === 0) return [element('li', 'aside', 'empty')];
  return !contents && chips.length > MAX_CHIPS ? [element('li', 'aside', '…'), ...items] : items;
}
