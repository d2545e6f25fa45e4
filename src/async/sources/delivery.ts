import { planOf } from '../../operators/arguments/sources';
import type { Call } from '../../plan/call';
import type { Plan } from '../../plan/node';
import type { AsyncRun } from '../loop/async-run';
import { Hold, holdSources } from '../loop/holds';
import { ignore } from '../loop/scope';
import { holdEarlyError } from './early-errors';
import { isAsyncSource } from './shapes';

class DeliveryHold extends Hold {
  constructor(
    run: AsyncRun,
    private readonly delivery: Delivery,
  ) {
    super(run, delivery);
  }

  override release(): undefined {
    super.release();
    this.delivery.waiting.delete(this.run);
    return undefined;
  }
}

/** Looks after what a promise gives, from the moment that it arrives until a run gets to it. */
export class Delivery {
  /** The runs that have started before the arrival. One that ends takes itself out. */
  readonly waiting = new Set<AsyncRun>();
  private plan: Plan | undefined;

  constructor(call: Call, promise: PromiseLike<unknown>) {
    const receive = (source: unknown): void => {
      holdEarlyError(source);
      if (!isAsyncSource(source)) return;
      this.plan = planOf(call, source);
      for (const run of this.waiting) holdSources(run, this.plan);
    };
    // It, or the stream that it gives, may fail before a run gets to it. The run then reports that.
    promise.then(receive).then(undefined, ignore);
  }

  hold(run: AsyncRun): void {
    if (run.holds.has(this)) return;
    new DeliveryHold(run, this);
    if (this.plan) holdSources(run, this.plan);
    else this.waiting.add(run);
  }
}
