// Looks at what an indexed source holds, so that the elements which a run never reads can be drawn too.
import { isArraySource, isPlainArray } from '../../../src/operators/sources/array';
import type { AnyNode } from '../../../src/plan/node';
import type { Producer } from '../../../src/plan/operator';
import type { SourceContents } from '../recording';
import { brief } from './printer';

const MAX_DRAWN = 40;
const COMPUTED = ['range', 'sequence', 'repeat'];

interface Indexed {
  readonly length: number;
  at(position: number): unknown;
}

/** Only a source that can be read with none of the learner's code being run. */
function indexedOf({ call, op }: AnyNode): Indexed | undefined {
  if (call.input) return undefined;
  if (COMPUTED.includes(call.name)) return (op as Producer<unknown>).view?.();
  const items = isArraySource(op) ? op.items : call.name === 'fromAsync' && call.args.find(isPlainArray);
  if (!items) return undefined;
  return { length: items.length, at: (position) => Object.getOwnPropertyDescriptor(items, position)?.value };
}

export function contentsOf(stage: number, node: AnyNode | undefined): SourceContents | undefined {
  const source = node && indexedOf(node);
  if (!source || source.length === Infinity) return undefined;
  const { length } = source;
  return {
    stage,
    length,
    elements: length > MAX_DRAWN ? undefined : Array.from({ length }, (_, i) => brief(source.at(i))),
  };
}
