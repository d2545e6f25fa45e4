import type { Equality } from '../collections/value-map';
import { ValueSet } from '../collections/value-set';
import { callbackThenEquality, equalityArg, keyArg, sourceArg } from '../plan/arguments';
import type { Build, Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import { step } from '../plan/step';
import type { Callback } from '../values/kinds';
import { NOTHING } from '../values/nothing';
import { firstOfEachKey } from './distinct';

interface Membership {
  /** Whether to keep the elements whose key is listed, or the others. */
  readonly listed: boolean;
  readonly keepsDuplicates: boolean;
}

function byMembership(
  call: Call,
  input: PlanNode,
  { listed, keepsDuplicates }: Membership,
  keys: unknown,
  key: Callback | undefined,
  comparer: Equality,
): PlanNode {
  const other = sourceArg(call, keys);
  const newSet = (): ValueSet => new ValueSet(call.name, comparer);
  return new PlanNode(
    call,
    input,
    // Scanning from the end may never open it, so its keys must have no stage whose run could be missed.
    keepsDuplicates && other.has(Fact.InMemory) ? Fact.Elementwise : Fact.None,
    {
      table() {
        const set = newSet();
        return new PlanNode(call, other, Fact.Drains, {
          steps: () => firstOfEachKey(undefined, set),
          result: () => set,
        });
      },
      steps(_run, table) {
        const seen = keepsDuplicates ? undefined : newSet();
        return step(key, (element, answer) => {
          const wanted = (table as ValueSet).has(answer) === listed;
          return wanted && (!seen || seen.addIfNew(answer)) ? element : NOTHING;
        });
      },
    },
    [other],
  );
}

function whereMember(listed: boolean): Build {
  return (call, input, keys, key, comparer) =>
    byMembership(
      call,
      input,
      { listed, keepsDuplicates: true },
      keys,
      ...callbackThenEquality(keyArg, call, key, comparer),
    );
}

function setOperation(listed: boolean): Build {
  return (call, input, other, comparer) =>
    byMembership(call, input, { listed, keepsDuplicates: false }, other, undefined, equalityArg(call, comparer));
}

function keyedSetOperation(listed: boolean): Build {
  return (call, input, keys, key, comparer) =>
    byMembership(call, input, { listed, keepsDuplicates: false }, keys, keyArg(call, key), equalityArg(call, comparer));
}

export const whereIn = whereMember(true);
export const whereNotIn = whereMember(false);
export const intersect = setOperation(true);
export const except = setOperation(false);
export const intersectBy = keyedSetOperation(true);
export const exceptBy = keyedSetOperation(false);
