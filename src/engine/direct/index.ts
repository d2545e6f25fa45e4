// The direct path: short queries on arrays, run with no plan. Each export is named for the method that it serves.
export { aggregate, count, forEach, toArray } from './folds';
export { iterate } from './iteration';
export { average, averageOrDefault, max, maxBy, maxByOrDefault, maxOrDefault } from './numbers';
export { min, minBy, minByOrDefault, minOrDefault, sum } from './numbers';
export { all, any, contains, elementAt, elementAtOrDefault, first, firstOrDefault } from './searches';
export { last, lastOrDefault, single, singleOrDefault } from './searches';
