import type { Recordings } from '../recording';
import { byId } from './dom';
import type { View } from './player';
import { drawnSpans } from './timeline';

/** The key to the timeline lists only the kinds of bar that the runs have. */
export class Legend implements View {
  draw({ written, optimized }: Recordings): void {
    const spans = [written, optimized].flatMap(drawnSpans);
    const kinds = new Set<string | undefined>(spans.flatMap(({ kind, end }) => [kind, end?.outcome]));
    for (const item of Array.from(byId('legend').querySelectorAll<HTMLElement>('[data-bar]')))
      item.hidden = !kinds.has(item.dataset.bar);
  }
}
