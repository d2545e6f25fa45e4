import { Decimal } from 'decimal.js';
import { expectTypeOf } from 'expect-type';
import { type AsyncQuery, from, fromAsync, type Page, type Predicate, type Query, type SortedQuery } from 'lazinq';

interface User {
  id: number;
  name: string | null;
  pending?: Promise<void>;
}
declare const users: Query<User>;
declare const isAllowed: (user: User) => Promise<boolean>;
declare const log: (user: User) => void;
declare const typed: Predicate<User>;
// eslint-disable-next-line @typescript-eslint/no-explicit-any
declare const untyped: (user: User) => any;

expectTypeOf(from(['a', null, undefined]).where(Boolean)).toEqualTypeOf<Query<string>>();
expectTypeOf(fromAsync(['a', null]).where(Boolean)).toEqualTypeOf<AsyncQuery<string>>();

// @ts-expect-error a promise is always truthy
users.where((user) => isAllowed(user));
// @ts-expect-error the same, by reference
users.any(isAllowed);
// @ts-expect-error the same, with a default
users.firstOrDefault((user) => isAllowed(user), 0);
// @ts-expect-error it returns nothing
users.count((user) => log(user));
// @ts-expect-error its braces lack a return
users.takeWhile((user) => {
  log(user);
});

expectTypeOf(users.where((user) => user.pending)).toEqualTypeOf<Query<User>>();
expectTypeOf(users.where(typed).where(untyped)).toEqualTypeOf<Query<User>>();
expectTypeOf(users.first((user, index) => user.name && index)).toEqualTypeOf<User>();
expectTypeOf(users.firstOrDefault<null>((user) => user.id, null)).toEqualTypeOf<User | null>();
users.all(() => {
  throw new Error('never');
});
fromAsync(users).where((user) => isAllowed(user));

export function having<T, K extends keyof T>(rows: Query<T>, key: K): Query<T> {
  return rows.where((row) => row[key]);
}

export function passing<T, R>(rows: Query<T>, test: (row: T) => R, optional?: Predicate<T>): number {
  return rows.where(test).count(optional);
}

expectTypeOf(users.sum((user) => new Decimal(user.id))).toEqualTypeOf<Decimal | 0>();
expectTypeOf(users.maxOrDefault((user) => user.name)).toEqualTypeOf<string | undefined>();
expectTypeOf(users.minByOrDefault((user) => user.name, null)).toEqualTypeOf<User | null>();
expectTypeOf(from([1, null]).averageOrDefault(0 as number)).toEqualTypeOf<number>();
expectTypeOf(
  users.groupBy(
    (user) => user.id,
    (user) => user.name,
    (id, names) => id + names.count(),
  ),
).toEqualTypeOf<Query<number>>();

users
  .orderBy((user) => user.name, { nulls: 'last', comparer: (a, b) => a.localeCompare(b) })
  .thenBy((user) => user.id, { direction: 'desc' });
// @ts-expect-error without nulls, the comparer sees them
users.orderBy((user) => user.name, { comparer: (a, b) => a.localeCompare(b) });
users.orderBy([{ key: (user) => user.name, comparer: new Intl.Collator().compare }, { key: (user) => user.id }]);
expectTypeOf(fromAsync(users).toPage(0, 5)).toEqualTypeOf<Promise<Page<User>>>();

const byId = users.assumeSorted((user) => user.id);
expectTypeOf(byId.within({ gt: 1 })).toEqualTypeOf<SortedQuery<User, number>>();
// @ts-expect-error the keys are numbers
byId.floor('1');
expectTypeOf(
  users.asOfJoin(
    ['a'],
    (user) => user.id,
    (word) => word.length,
  ),
).toEqualTypeOf<Query<[User, string | undefined]>>();
expectTypeOf(
  users.asOfJoin(
    ['a'],
    (user) => user.id,
    (word) => word.length,
    {
      by: { outer: (user) => user.name, inner: (word) => word },
      result: (user, word) => word ?? user.id,
    },
  ),
).toEqualTypeOf<Query<string | number>>();
