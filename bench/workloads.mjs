const workload = (title, target, ...inputs) => ({ title, target, inputs });

const aggregates = ['sum', 'average', 'min', 'max'].flatMap((name) => [
  [name, workload(`${name}, 1,000,000 numbers`, 1.2, 'numbers')],
  [`${name}Floats`, workload(`${name}, Float64Array of 1,000,000`, 1.2, 'floats')],
]);

/** Each has a target, as a multiple of the hand-written code. Unless a title says otherwise it reads 100,000 rows. */
export const WORKLOADS = {
  whereSelectSum: workload('where.select.sum', 1.5, 'orders'),
  whereCount: workload('where.count', 1.5, 'orders'),
  whereSelectToArray: workload('where.select.toArray', 1.5, 'orders'),
  ...Object.fromEntries(aggregates),
  maxBy: workload('maxBy', 1.2, 'orders'),
  small: workload('where.select.toArray, 16 rows', 5, 'few'),
  whereTakeLast: workload('where.takeLast(20)', 3, 'orders'),
  topTen: workload('orderBy.take(10)', 2, 'orders'),
  sortNumbers: workload('orderBy.thenByDescending, numbers', 0.6, 'orders'),
  sortStrings: workload('orderBy.thenByDescending, strings', 1, 'orders'),
  groupSum: workload('groupBy, sum of each', 1.3, 'orders'),
  countBy: workload('countBy', 1.3, 'orders'),
  distinct: workload('distinct', 1.3, 'words'),
  joinSum: workload('join.sum, with 500 rows', 1.3, 'orders', 'customers'),
  groupByPair: workload('groupBy on two fields', 1, 'orders'),
  forOf: workload('for...of over three stages', 1.3, 'orders'),
  asyncSum: workload('async where.select.sum, 20,000 rows', 1.3, 'streamed'),
  copyArray: workload('toArray of an array', 1.2, 'orders'),
  copySet: workload('toArray of a Set', 1.2, 'set'),
  copyString: workload('toArray of a string', 1.2, 'text'),
  delimited: workload('toDelimitedString', 1.2, 'words'),
};

/** What the `for...of` workload does with the elements. */
export function total(elements) {
  let sum = 0;
  for (const element of elements) sum += element;
  return sum;
}
