import { checkDepth } from '../../../base/values/limits';
import { showCall } from '../../../base/values/show';
import type { Call } from '../../../plan/call';
import { Fact } from '../../../plan/fact';
import type { AnyNode, Plan } from '../../../plan/node';
import { addNotes } from '../notes';
import { Meter } from './meter';
import { shapeOf } from './shape';

/** What a node's call reads: the plan that it was called on, and its second sources. */
function sourcesOf(last: AnyNode): { input: Plan | undefined; secondSources: Plan[] } {
  const found = new Set<Plan>();
  const nodes = [last];
  for (const { input, secondSources = [], op } of nodes) {
    for (const plan of [input ?? op.replaces ?? [], secondSources].flat()) {
      if (plan.call === last.call) nodes.push(plan);
      else found.add(plan);
    }
  }
  // A `thenBy` or a `within` takes the place of the stage that it was called on, and so has that one's input.
  const input = found.has(last.call.input as Plan) ? last.call.input : last.call.input && last.input;
  return { input, secondSources: Array.from(found).filter((plan) => plan !== input) };
}

function isStored(node: AnyNode): boolean {
  const { input, op, call } = node;
  if (call.name === 'memoize' || call.name === 'within' || node.has(Fact.InMemory)) return true;
  return input === undefined && call.input === undefined && 'view' in op;
}

/** Knows which stage each call is. Calls of one shape that `run` makes again and again are one stage. */
export class Meters {
  /** What `run` does outside the query and outside loops over it. */
  readonly ownCode = new Meter('run', 'other code in run', undefined, 0);
  private readonly byKey = new Map<string, Meter>();
  private readonly byCall = new WeakMap<Call, Meter>();
  /** For a call whose place another has taken: the stage that now calls its callbacks. */
  private readonly takenOver = new WeakMap<Call, Meter>();
  /** The calls of the run that is starting, and how many of them have each shape. */
  private seen = new Set<Call>();
  private alike = new Map<string, number>();

  get all(): Meter[] {
    return [...this.byKey.values(), ...(this.ownCode.nested.size > 0 ? [this.ownCode] : [])];
  }

  of(call: Call): Meter | undefined {
    return this.takenOver.get(call) ?? this.byCall.get(call);
  }

  /** Makes the stages of a run that starts. Returns its terminal, or the loop of that name which reads it. */
  start(plan: AnyNode, loop?: string): Meter {
    this.alike = new Map();
    this.seen = new Set();
    const last = this.addChain(plan, 0, 0);
    const end = loop ? this.meterFor(`${last.position} ${loop}`, new Meter(loop, loop, last, 0)) : last;
    if (!end.plan && !plan.isAsWritten) addNotes(plan, (call) => this.byCall.get(call));
    end.plan ??= plan;
    return end;
  }

  private addChain(last: AnyNode, level: number, depth: number): Meter {
    const chain: [AnyNode, ReturnType<typeof sourcesOf>][] = [];
    for (let node: AnyNode | undefined = last; node && !this.seen.has(node.call);) {
      const sources = sourcesOf(node);
      checkDepth('profile', depth + chain.push([node, sources]) - 1);
      node = sources.input;
    }
    for (const [node, { input, secondSources }] of chain.reverse()) {
      for (const other of secondSources) this.addChain(other, level + 1, depth + 1);
      const meter = this.add(node, input && this.byCall.get(input.call), level);
      this.seen.add(node.call);
      this.takenOver.delete(node.call);
      for (let taken = node.call.input; taken && input && taken !== input; taken = taken.call.input) {
        if (!this.seen.has(taken.call)) this.takenOver.set(taken.call, meter);
      }
    }
    return this.byCall.get(last.call) as Meter;
  }

  private add(node: AnyNode, input: Meter | undefined, level: number): Meter {
    const { call, op } = node;
    const label = op.title?.() ?? showCall(call);
    const name = call.input ? call.name : label.slice(0, label.indexOf('('));
    const shape = shapeOf({ ...call, name });
    // Its place among them keeps apart the calls of one run that look alike.
    const kind = `${input?.position} ${level} ${shape}`;
    const place = this.alike.get(kind) ?? 0;
    this.alike.set(kind, place + 1);
    const known = this.byCall.get(call);
    if (known) return known;
    const meter = this.meterFor(`${kind} ${place}`, new Meter(name, label, input, level, isStored(node)));
    if (meter.label !== label) meter.label = shape;
    this.byCall.set(call, meter);
    return meter;
  }

  /** The stage that is known by this key, or else `fresh`. */
  private meterFor(key: string, fresh: Meter): Meter {
    if (!this.byKey.has(key)) {
      fresh.position = this.byKey.size;
      this.byKey.set(key, fresh);
    }
    return this.byKey.get(key) as Meter;
  }
}
