import { defineOperator, NOTHING, type Operator, operatorTools } from '../../../index';

/** Ways to pick from `n` elements, each as a list of positions. */
export interface Arrangements {
  count(n: number): number;
  /** It may give the same array each time. */
  all(n: number): Iterable<readonly number[]>;
  at(index: number, n: number): readonly number[];
}

export function firstPositions(count: number): number[] {
  return Array.from({ length: count }, (_, position) => position);
}

export function arranged<T>(name: string, args: readonly unknown[], ways: Arrangements): Operator<T, T[]> {
  const { append } = operatorTools(name);
  return defineOperator<T, T[]>({
    name,
    args,
    drains: true,
    holds: Infinity,
    start() {
      const held: T[] = [];
      return {
        accept(element) {
          append(held, element);
          return NOTHING;
        },
        *end() {
          for (const positions of ways.all(held.length)) yield positions.map((position) => held[position]);
        },
      };
    },
    count: (inputCount) => ways.count(inputCount),
    at: (index, input) => ways.at(index, input.length).map((position) => input.at(position)),
    rereads: true,
  });
}
