import { type Build, invoke, type Observer } from '../../plan/call';
import type { Plan } from '../../plan/node';

function identityOf(plan: Plan): object {
  return plan.call.origin ?? plan;
}

/** Makes the calls of plans again, with an observer. Plans that share a call share its copy. */
export class Copies {
  private readonly made = new WeakMap<object, Plan>();

  constructor(
    private readonly observer: Observer,
    /** Throws if a chain of so many more calls would be too deep to run. */
    private readonly checkLength: (calls: number) => void,
  ) {}

  of(plan: Plan): Plan {
    const { made, observer } = this;
    const uncopied: Plan[] = [];
    for (let node: Plan | undefined = plan; node && !made.has(identityOf(node)); node = node.call.input) {
      this.checkLength(uncopied.push(node));
    }
    for (const node of uncopied.reverse()) {
      const { context, name, build, input, args } = node.call;
      const copy = invoke({ ...context, observer }, name, build as Build, input && made.get(identityOf(input)), args);
      made.set(identityOf(node), observer.adopt(copy));
    }
    return made.get(identityOf(plan)) as Plan;
  }
}
