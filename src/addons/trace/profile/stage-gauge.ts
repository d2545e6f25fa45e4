import { Fact } from '../../../plan/fact';
import type { AnyNode, StageNode } from '../../../plan/node';
import type { Flow } from '../../../plan/operator';
import type { Watch } from '../observed/probe';
import type { Clock } from './clock';
import type { Meter } from './meter';

/** How many rows or keys a node holds now, from what its operator states. */
function heldBy(node: AnyNode, flow: Flow): number {
  const { op } = node as StageNode;
  if (op.heldNow) return op.heldNow(flow);
  if (node.has(Fact.Collects)) return flow.rowsIn;
  if (op.mostHeld) return Math.min(flow.rowsIn, op.mostHeld(flow.rowsIn));
  if (op.table) return flow.tableRows;
  return node.has(Fact.Buffers) ? flow.sinceOut : 0;
}

/** Adds what one node does in one run to its stage's totals. */
export class StageGauge implements Watch, Flow {
  rowsIn = 0;
  rowsOut = 0;
  tableRows = 0;
  sinceOut = 0;
  /** It can wait for other things than its input and its callbacks: it is a source, or it reads those that it is given. */
  private readonly mayWait: boolean;
  /** The stage whose rows it gives: its own, unless it only hands on those of a later stage. */
  private giver: Meter = this.meter;
  private isAwaited = false;
  private inputsAsked = 0;
  private isWaiting = false;

  constructor(
    private readonly clock: Clock,
    readonly meter: Meter,
    /** A loop has none. */
    private readonly node?: AnyNode,
    private readonly consumer?: StageGauge,
    private readonly fillsTable: boolean = false,
  ) {
    this.mayWait = node !== undefined && (node.input === undefined || node.has(Fact.Expands));
  }

  work<R>(task: () => R): R {
    return this.clock.time(this.meter, task);
  }

  gave(): void {
    const { giver, consumer } = this;
    this.rowsOut++;
    this.sinceOut = 0;
    this.noteHeld();
    if (!consumer) return;
    consumer.took(this.fillsTable);
    // A plan that is made after some requests has nodes of later stages, but runs inside its source's stand-in.
    const isHandedOn = consumer.node?.op.replaces !== undefined && giver.position > consumer.meter.position;
    consumer.giver = isHandedOn ? giver : consumer.meter;
    // The nodes of one call are one stage.
    if (consumer.giver === giver) return;
    giver.rowsOut++;
    if (this.rowsOut > giver.longestRun) giver.longestRun = this.rowsOut;
    if (!this.fillsTable) consumer.meter.rowsIn++;
  }

  closed(): void {
    this.consumer?.noteHeld();
  }

  released(count: number): void {
    this.meter.holds(count);
  }

  asked(): void {
    this.consumer?.changeInputsAsked(1);
  }

  awaited(): void {
    this.isAwaited = true;
    this.updateWaiting();
  }

  answered(): void {
    this.isAwaited = false;
    this.updateWaiting();
    this.consumer?.changeInputsAsked(-1);
  }

  failed(): void {
    this.answered();
  }

  opensAfter(opening: PromiseLike<unknown>): void {
    this.asked();
    this.awaited();
    const answered = (): void => this.answered();
    opening.then(answered, answered);
  }

  private took(isForTable: boolean): void {
    if (isForTable) {
      this.tableRows++;
    } else {
      this.rowsIn++;
      this.sinceOut++;
    }
    this.noteHeld();
  }

  private noteHeld(): void {
    if (this.node) this.meter.holds(heldBy(this.node, this));
  }

  private changeInputsAsked(change: number): void {
    this.inputsAsked += change;
    this.updateWaiting();
  }

  /** While an input is being asked, the wait is that input's. */
  private updateWaiting(): void {
    const isWaiting = this.mayWait && this.isAwaited && this.inputsAsked === 0;
    if (isWaiting === this.isWaiting) return;
    this.isWaiting = isWaiting;
    if (isWaiting) this.meter.beginWait();
    else this.meter.endWait();
  }
}
