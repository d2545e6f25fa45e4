import { NOTHING } from '../../base/values/nothing';
import { show } from '../../base/values/show';
import { Fact } from '../../plan/fact';
import { type AnyNode, givesResult, type StageNode } from '../../plan/node';
import type { ActivityOutcome, EndActivity, Phase } from './listener';
import type { Log, LoggedStage } from './log';
import type { Watch } from './observed/probe';

export function isSource({ call }: AnyNode): boolean {
  return call.input === undefined;
}

/** Logs what one node does in one run, from what goes into it and what comes out. */
export class StageWatch implements Watch {
  /** The element that it has taken in and not yet passed on. */
  private pending: unknown = NOTHING;
  private isOpen = false;
  private pulls = 0;
  /** What it holds, if it keeps only its latest elements. */
  private readonly latest: unknown[] = [];
  /** The `for...of` or `for await` that reads it. */
  private loop: LoggedStage | undefined;
  private endRead: EndActivity | undefined;
  private endTurn: EndActivity | undefined;

  constructor(
    private readonly log: Log,
    readonly node: AnyNode,
    private readonly stage: LoggedStage,
    private readonly consumer: StageWatch | undefined,
    /** Elements leave its stage here, so its phase is the stage's. */
    private readonly isOutlet: boolean,
  ) {}

  /** Its consumer wants the next element. */
  asked(): void {
    this.consumer?.settle();
    this.endActivities('done');
    this.enter('working');
    if (this.isOutlet && !this.isOpen) this.claimLoop();
    if (this.iteratesSource && !this.isOpen) this.log.add(this.stage, 'open', 'opens');
    this.isOpen = true;
    if (this.iteratesSource && this.awaits) this.endRead = this.log.begin(this.stage, 'read');
    if (this.node.call.name === 'memoize') this.log.caching.add(this);
  }

  gave(value: unknown): void {
    const { log, stage, node, consumer } = this;
    log.caching.delete(this);
    this.endActivities('done');
    if (node.has(Fact.Buffers)) this.settle();
    this.pending = NOTHING;
    if (this.iteratesSource) log.add(stage, 'pull', `gives ${show(value)}`, value, this.pulls++);
    // A view has told of its elements already, and the nodes of one call are one stage.
    else if (!node.op.replaces && consumer?.stage !== stage) log.add(stage, 'pass', `passes on ${show(value)}`, value);
    if (consumer) consumer.pending = value;
    this.enter('paused');
    if (this.loop && this.awaits) this.endTurn = log.begin(this.loop, 'turn', value);
  }

  ended(): void {
    this.log.caching.delete(this);
    this.endActivities('empty');
    this.settle();
    this.closed('has no more, and closes');
  }

  failed(): void {
    this.endActivities('failed');
    this.closed();
  }

  closed(text: string = 'is closed before its end'): void {
    this.log.caching.delete(this);
    this.endActivities('empty');
    if (this.iteratesSource && this.isOpen) this.log.add(this.stage, 'close', text);
    this.isOpen = false;
    this.enter('finished');
    if (this.loop) this.loop.phase = 'finished';
  }

  private enter(phase: Phase): void {
    if (this.isOutlet) this.stage.phase = phase;
  }

  private claimLoop(): void {
    this.loop = this.stage.loop;
    this.stage.loop = undefined;
  }

  private endActivities(outcome: ActivityOutcome): void {
    this.endRead?.(outcome);
    this.endTurn?.(outcome === 'empty' ? 'done' : outcome);
    this.endRead = undefined;
    this.endTurn = undefined;
  }

  private get awaits(): boolean {
    return this.node.call.context.isAsync;
  }

  private get iteratesSource(): boolean {
    return isSource(this.node) && !this.node.op.replaces;
  }

  private get keepsLatest(): number | undefined {
    return (this.node as StageNode).op.keepsLatest;
  }

  /** An element that has not come out by the time the node wants another was held, or else dropped. */
  private settle(): void {
    const { pending, stage, node } = this;
    const { turnedAway } = stage;
    if (pending === NOTHING) return;
    this.pending = NOTHING;
    stage.turnedAway = false;
    // A join's table is a terminal too, but not the run's.
    const usesElementsUp = givesResult(node) && stage.totals.start > 0 && this.keepsLatest === undefined;
    if (turnedAway || usesElementsUp) return;
    if (node.has(Fact.Buffers | Fact.Drains)) this.hold(pending);
    else this.log.add(stage, 'drop', `drops ${show(pending)}`, pending);
  }

  private hold(element: unknown): void {
    const { log, stage, latest, keepsLatest } = this;
    if (keepsLatest !== undefined && latest.push(element) > keepsLatest) {
      const oldest = latest.shift();
      log.add(stage, 'drop', `lets go of ${show(oldest)}`, oldest);
    }
    log.add(stage, 'buffer', `holds ${show(element)}`, element);
  }
}
