export { skipUntil, takeUntil } from './until';
export { segment, split } from './split';
export { runLengthEncode } from './run-length-encode';
export { buffer, windowLeft, windowRight } from './windows';

export { fillBackward, fillForward } from './fill';
export { countDown, tagFirstLast } from './tags';
export { preScan, scanBy, scanRight } from './scans';

export { maxima, minima } from './extrema';
export { duplicates, hasDuplicates } from './duplicates';
export { randomSubset } from './random-subset';

export { exclude, insert, move } from './edits';
export { fallbackIfEmpty, padStart } from './defaults';
export { interleave } from './interleave';
export { equiZip } from './equi-zip';
export { cycle } from './cycle';

export { cartesian } from './cartesian';
export { subsets } from './subsets';
export { permutations } from './permutations';

export { flatten } from './flatten';
export { traverseBreadthFirst, traverseDepthFirst } from './traverse';

export { endsWith, startsWith } from './ends';
export { compareCount } from './compare-count';

export { lines, type LinesOptions } from './lines';

export * from './services';
export type { AtAnyDepth, AtDepth, Leaves } from './flatten';
export { type Fragment, fragment } from './fragment';
