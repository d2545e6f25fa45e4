import { type Group, keyTable } from '../collections/key-table';
import { callbackThenEquality, keyArg, selectorArg, sourceArg } from '../plan/arguments';
import type { Build } from '../plan/call';
import { Fact, type PlanNode } from '../plan/node';
import { carryingStep, Does, step } from '../plan/step';
import type { Callback } from '../values/kinds';
import { NOTHING } from '../values/nothing';
import { noItems } from './group';
import { tableReader } from './table-reader';
import { pair } from './window';

const enum Join {
  Inner,
  Left,
  Right,
  Full,
  Group,
}

const NO_PARTNER = [undefined];

function hashJoin(kind: Join): Build {
  return (call, outer, source, outerKey, innerKey, selector, given) => {
    const sides: [PlanNode, Callback][] = [
      [outer, keyArg(call, outerKey)],
      [sourceArg(call, source), keyArg(call, innerKey)],
    ];
    const [result = pair, comparer] = callbackThenEquality(selectorArg, call, selector, given);
    // A right join is a left join with the sides changed, so it keeps the order of the inner side.
    const [[streamed, streamedKey], [held, heldKey]] = kind === Join.Right ? sides.reverse() : sides;
    const combine: Callback = kind === Join.Right ? (inner, other) => result(other, inner) : result;

    return tableReader(call, streamed, Fact.None, held, () => {
      const groups = keyTable<unknown[]>(call.name, comparer);
      /** For a full join: every held row, with the group that it is in. */
      const rows: [row: unknown, group: Group | undefined][] = [];
      const matched = new Set<unknown>();
      const combining = carryingStep(combine);
      const hold = (row: unknown, key: unknown): unknown => {
        const group = key === null || key === undefined ? undefined : groups.find(key, noItems);
        group?.value.push(row);
        if (kind === Join.Full) rows.push([row, group]);
        return NOTHING;
      };
      const probe = (element: unknown, key: unknown): unknown => {
        const group = key === null || key === undefined ? undefined : groups.find(key);
        combining.carry = element;
        if (kind === Join.Group) return call.face.queryOf(group?.value ?? []);
        if (group === undefined) return kind === Join.Inner ? NOTHING : NO_PARTNER;
        if (kind === Join.Full) matched.add(group);
        return group.value;
      };
      const unmatched = (): unknown[] => {
        combining.carry = undefined;
        return rows.filter(([, group]) => !matched.has(group)).map(([row]) => row);
      };
      const probing = step(streamedKey, probe, kind === Join.Group ? Does.Push : Does.Expand);
      return [
        step(heldKey, hold),
        probing.finallyGives(kind === Join.Full ? unmatched : undefined).followedBy(combining),
      ];
    });
  };
}

export const join = hashJoin(Join.Inner);
export const leftJoin = hashJoin(Join.Left);
export const rightJoin = hashJoin(Join.Right);
export const fullJoin = hashJoin(Join.Full);
export const groupJoin = hashJoin(Join.Group);
