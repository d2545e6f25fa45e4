import { Fact } from '../plan/fact';
import { Kind } from '../plan/kind';
import { inputViewOf, viewOf } from '../plan/measure';
import { immediate, type Plan, producer, type TerminalNode } from '../plan/node';
import type { Immediate, Producer } from '../plan/operator';
import type { View } from '../plan/view';
import type { Rule } from './rule';

const NOTE = 'reads by position';

class ViewSource<T> implements Producer<T> {
  constructor(
    readonly replaces: Plan,
    private readonly elements: View<T>,
    readonly note: string,
  ) {}

  readonly facts: Fact = this.elements.length === Infinity ? Fact.NeverEnds : Fact.None;

  generate(): Iterable<T> {
    return this.elements;
  }

  count(): number {
    return this.elements.length;
  }

  view(): View<T> {
    return this.elements;
  }
}

/** A source that reads `view` in place of running the plan `replaces`. */
export function viewSource<T>(replaces: Plan, view: View<T>, note: string): Plan<T> {
  return producer(replaces.call, new ViewSource(replaces, view, note));
}

class ResultFromView implements Immediate<unknown> {
  constructor(
    private readonly node: TerminalNode,
    private readonly input: View,
  ) {}

  readonly facts = Fact.None;
  readonly note = NOTE;

  get replaces(): Plan {
    return this.node.input;
  }

  result(): unknown {
    return this.node.op.fromView?.(this.input);
  }
}

function picksFromView(node: Plan | TerminalNode): node is TerminalNode {
  return (node as TerminalNode).op.fromView !== undefined;
}

export const readByPosition: Rule<Plan | TerminalNode> = {
  name: 'read-by-position',
  why: 'the source is indexed, so only the positions that are wanted are read',
  on: Fact.PicksByPosition,
  // A source that takes requests gains from a limit alone, and may be a part of a concatenation.
  inChain: Kind.Remote | Kind.Concat,
  apply(node) {
    const { requests } = node.call.context;
    if (requests || !node.has(Fact.PicksByPosition)) return requests?.byPosition(node);
    if (picksFromView(node)) {
      const input = inputViewOf(node);
      return input && immediate(node.call, new ResultFromView(node, input));
    }
    const view = viewOf(node);
    return view && viewSource(node, view, NOTE);
  },
};
