import type { AnyFunction } from '../plan/callbacks';
import type { Sink } from '../plan/step';
import type { CompiledLoop } from './loop-text';

/** The engine stops inlining well before this. */
const MAX_STEPS = 32;
const MAX_CHAINS = 512;

/** What is known of one kind of run. It holds none of the user's closures or data. */
export class Chain {
  /** Elements that the fused loop has read for it. */
  read = 0;
  loop: CompiledLoop | undefined = undefined;
  isKnown = false;
  /** The chains that go on from this one. The latest is most often wanted again, and needs no hashing. */
  private readonly longer = new Map<unknown, Chain>();
  private latestMark: unknown = undefined;
  private latest: Chain = this;

  followedBy(mark: unknown): Chain {
    if (mark === this.latestMark) return this.latest;
    let chain = this.longer.get(mark);
    if (chain === undefined) this.longer.set(mark, (chain = new Chain()));
    this.latestMark = mark;
    this.latest = chain;
    return chain;
  }
}

/**
 * Tells runs apart by all that decides a loop's text, and by their callbacks' source, so that each set of callbacks
 * is inlined in a loop of its own.
 */
export class Chains {
  size = 0;
  private root = new Chain();

  /** Gives nothing for steps that are too many to compile. */
  find(head: Sink<unknown>): Chain | undefined {
    let chain = this.root;
    let steps = 0;
    for (let step: Sink<unknown> | undefined = head; step !== undefined; step = step.next) {
      const { callback, otherCallbacks } = step;
      chain = chain.followedBy(step.constructor);
      if (callback !== undefined) chain = chain.followedBy(textOf(callback));
      if (callback !== undefined && step.indexed) chain = chain.followedBy(true);
      if (otherCallbacks !== undefined) chain = otherCallbacks.reduce(followedByOther, chain);
      if (++steps > MAX_STEPS) break;
    }
    if (!chain.isKnown) {
      if (this.size === MAX_CHAINS) return this.startAgain(head);
      this.size++;
      chain.isKnown = true;
    }
    return steps > MAX_STEPS ? undefined : chain;
  }

  /** The hot ones come back soon, and the rest were not worth their room. */
  private startAgain(head: Sink<unknown>): Chain | undefined {
    this.size = 0;
    this.root = new Chain();
    return this.find(head);
  }
}

function textOf(callback: AnyFunction): string {
  return Function.prototype.toString.call(callback);
}

function followedByOther(chain: Chain, callback: AnyFunction | undefined): Chain {
  return chain.followedBy(false).followedBy(callback === undefined ? null : textOf(callback));
}
