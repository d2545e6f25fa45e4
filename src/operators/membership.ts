import { keySet } from '../collections/key-set';
import type { Equality } from '../collections/key-table';
import { callbackThenEquality, equalityArg, keyArg, sourceArg } from '../plan/arguments';
import type { Build, Call } from '../plan/call';
import { Fact } from '../plan/node';
import { step } from '../plan/step';
import type { Callback } from '../values/kinds';
import { NOTHING } from '../values/nothing';
import { tableReader } from './table-reader';

type KeyArguments = (call: Call, first: unknown, second: unknown) => [Callback | undefined, Equality];

const optionalKey: KeyArguments = (call, key, comparer) => callbackThenEquality(keyArg, call, key, comparer);
const noKey: KeyArguments = (call, comparer) => [undefined, equalityArg(call, comparer)];
const requiredKey: KeyArguments = (call, key, comparer) => [keyArg(call, key), equalityArg(call, comparer)];

/** Keeps the elements whose key is listed in a second source, or else the others. */
function byMembership(keepsListed: boolean, keyArguments: KeyArguments, keepsDuplicates?: boolean): Build {
  return (call, input, keys, first, second) => {
    const [key, comparer] = keyArguments(call, first, second);
    const other = sourceArg(call, keys);
    // Scanning from the end may never open it, so its keys must have no stage whose run could be missed.
    const facts = keepsDuplicates && other.has(Fact.InMemory) ? Fact.Elementwise : Fact.None;
    return tableReader(call, input, facts, other, () => {
      const listed = keySet(call.name, comparer);
      const seen = keySet(call.name, comparer);
      return [
        step(undefined, (element) => (listed.add(element), NOTHING)),
        step(key, (element, answer) =>
          listed.has(answer) === keepsListed && (keepsDuplicates || seen.add(answer)) ? element : NOTHING,
        ),
      ];
    });
  };
}

export const whereIn = byMembership(true, optionalKey, true);
export const whereNotIn = byMembership(false, optionalKey, true);
export const intersect = byMembership(true, noKey);
export const except = byMembership(false, noKey);
export const intersectBy = byMembership(true, requiredKey);
export const exceptBy = byMembership(false, requiredKey);
