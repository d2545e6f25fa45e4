import { type Equality, ValueMap } from '../collections/value-map';
import { callbackThenEquality, keyArg, selectorArg, sourceArg } from '../plan/arguments';
import type { Build, Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import { Does, mapStep, type Step, step } from '../plan/step';
import type { Callback } from '../values/kinds';
import { NOTHING } from '../values/nothing';
import { pair } from './window';

const enum Join {
  Inner,
  Left,
  Right,
  Full,
  Group,
}

const NO_PARTNER = [undefined];

/** The side of a join that is held in memory. */
class JoinTable {
  /** For a full join: every row, with the matches that it is one of. */
  readonly rows: [row: unknown, matches: unknown[] | undefined][] = [];
  private readonly byKey: ValueMap<unknown[]>;

  constructor(
    call: Call,
    comparer: Equality,
    private readonly listsRows: boolean,
  ) {
    this.byKey = new ValueMap(call.name, comparer);
  }

  matches(key: unknown): unknown[] | undefined {
    return key === null || key === undefined ? undefined : this.byKey.get(key);
  }

  add(row: unknown, key: unknown): void {
    const matches = key === null || key === undefined ? undefined : (this.byKey.get(key) ?? this.byKey.add(key, []));
    matches?.push(row);
    if (this.listsRows) this.rows.push([row, matches]);
  }
}

function probeSteps(call: Call, kind: Join, table: JoinTable, key: Callback, combine: Callback): Step {
  const combining = mapStep(combine).carrying();
  const matched = kind === Join.Full ? new Set<unknown>() : undefined;
  const probe = (element: unknown, answer: unknown): unknown => {
    combining.carry = element;
    const matches = table.matches(answer);
    if (kind === Join.Group) return call.face.queryOf(matches ?? []);
    if (matches === undefined) return kind === Join.Inner ? NOTHING : NO_PARTNER;
    matched?.add(matches);
    return matches;
  };
  const probing = step(key, probe, kind === Join.Group ? Does.Push : Does.Expand);
  if (matched) {
    probing.finallyGives(() => {
      combining.carry = undefined;
      return table.rows.filter(([, matches]) => !matched.has(matches)).map(([row]) => row);
    });
  }
  return probing.followedBy(combining);
}

function hashJoin(kind: Join): Build {
  return (call, outer, source, outerKey, innerKey, selector, given) => {
    const sides = [
      { plan: outer, key: keyArg(call, outerKey) },
      { plan: sourceArg(call, source), key: keyArg(call, innerKey) },
    ];
    const [result = pair, comparer] = callbackThenEquality(selectorArg, call, selector, given);
    // A right join is a left join with the sides changed, so it keeps the order of the inner side.
    const [streamed, held] = kind === Join.Right ? sides.reverse() : sides;
    const combine: Callback = kind === Join.Right ? (inner, other) => result(other, inner) : result;
    return new PlanNode(
      call,
      streamed.plan,
      Fact.None,
      {
        table() {
          const table = new JoinTable(call, comparer, kind === Join.Full);
          return new PlanNode(call, held.plan, Fact.Drains, {
            steps: () => step(held.key, (row, key) => (table.add(row, key), NOTHING)),
            result: () => table,
          });
        },
        steps: (_run, table) => probeSteps(call, kind, table as JoinTable, streamed.key, combine),
      },
      [held.plan],
    );
  };
}

export const join = hashJoin(Join.Inner);
export const leftJoin = hashJoin(Join.Left);
export const rightJoin = hashJoin(Join.Right);
export const fullJoin = hashJoin(Join.Full);
export const groupJoin = hashJoin(Join.Group);
