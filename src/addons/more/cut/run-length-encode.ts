import { defineOperator, type EqualityComparer, NOTHING, type Operator, operatorTools } from '../../../index';

/**
 * Gives the first element and the length of each stretch of equal elements.
 *
 * Cost: streams, one stretch behind.
 * @example
 * from('aab').pipe(runLengthEncode()).toArray(); // => [['a', 2], ['b', 1]]
 */
export function runLengthEncode<T>(comparer?: EqualityComparer<NoInfer<T>>): Operator<T, [element: T, count: number]> {
  const { equals } = operatorTools('runLengthEncode').equality<T>(comparer);
  return defineOperator<T, [T, number]>({
    name: 'runLengthEncode',
    args: [comparer],
    buffers: true,
    start() {
      let stretch: [T, number] | undefined;
      return {
        accept(element) {
          if (stretch && equals(stretch[0], element)) {
            stretch[1]++;
            return NOTHING;
          }
          const finished = stretch;
          stretch = [element, 1];
          return finished ?? NOTHING;
        },
        end: () => (stretch ? [stretch] : []),
      };
    },
  });
}
