import { Fact } from '../plan/fact';
import type { AnyNode, StageNode } from '../plan/node';
import { NOTHING } from '../values/nothing';
import { show } from '../values/show';
import type { Log, Stage } from './log';

export function isSource({ call }: AnyNode): boolean {
  return call.input === undefined;
}

/** Follows one node through one run, from what goes into it and what comes out. */
export class Watch {
  /** The element that it has taken in and not yet passed on. */
  private pending: unknown = NOTHING;
  private isOpen = false;
  /** What it holds, if it keeps only its latest elements. */
  private readonly latest: unknown[] = [];

  constructor(
    private readonly log: Log,
    readonly node: AnyNode,
    private readonly stage: Stage,
    private readonly consumer: Watch | undefined,
  ) {}

  /** Its consumer wants the next element. */
  asked(): void {
    this.consumer?.settle();
    if (this.iteratesSource && !this.isOpen) this.log.add(this.stage, 'open', 'opens');
    this.isOpen = true;
    if (this.node.call.name === 'memoize') this.log.caching.add(this);
  }

  gave(result: IteratorResult<unknown>): void {
    const { log, stage, node, consumer } = this;
    log.caching.delete(this);
    if (result.done || node.has(Fact.Buffers)) this.settle();
    if (result.done) return this.closed('has no more, and closes');
    const { value } = result;
    this.pending = NOTHING;
    if (this.iteratesSource) log.add(stage, 'pull', `gives ${show(value)}`, value);
    // A view has told of its elements already, and the nodes of one call are one stage.
    else if (!node.op.covers && consumer?.stage !== stage) log.add(stage, 'pass', `passes on ${show(value)}`, value);
    if (consumer) consumer.pending = value;
  }

  closed(text: string): void {
    this.log.caching.delete(this);
    if (this.iteratesSource && this.isOpen) this.log.add(this.stage, 'close', text);
    this.isOpen = false;
  }

  private get iteratesSource(): boolean {
    return isSource(this.node) && !this.node.op.covers;
  }

  /** An element that has not come out by the time the node wants another was held, or else dropped. */
  private settle(): void {
    const { pending, stage, node } = this;
    const { turnedAway } = stage;
    if (pending === NOTHING) return;
    this.pending = NOTHING;
    stage.turnedAway = false;
    // A terminal uses its elements up. A join's table is a terminal too, but not the run's.
    if (turnedAway || ('result' in node.op && stage.totals.start > 0)) return;
    if (node.has(Fact.Buffers | Fact.Drains)) this.hold(pending);
    else this.log.add(stage, 'drop', `drops ${show(pending)}`, pending);
  }

  private hold(element: unknown): void {
    const { log, stage, latest } = this;
    const { keepsLatest } = (this.node as StageNode).op;
    if (keepsLatest !== undefined && latest.push(element) > keepsLatest) {
      const oldest = latest.shift();
      log.add(stage, 'drop', `lets go of ${show(oldest)}`, oldest);
    }
    log.add(stage, 'buffer', `holds ${show(element)}`, element);
  }
}
