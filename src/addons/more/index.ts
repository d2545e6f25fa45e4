export { skipUntil, takeUntil } from './cut/until';
export { segment, split } from './cut/split';
export { runLengthEncode } from './cut/run-length-encode';
export { buffer, windowLeft, windowRight } from './cut/windows';

export { fillBackward, fillForward } from './neighbours/fill';
export { countDown, tagFirstLast } from './neighbours/tags';
export { preScan, scanBy, scanRight } from './neighbours/scans';

export { maxima, minima } from './pick/extrema';
export { duplicates, hasDuplicates } from './pick/duplicates';
export { randomSubset } from './pick/random-subset';

export { exclude, insert, move } from './edit/edits';
export { fallbackIfEmpty, padStart } from './edit/defaults';
export { interleave } from './edit/interleave';
export { equiZip } from './edit/equi-zip';
export { cycle } from './edit/cycle';

export { cartesian } from './combinatorics/cartesian';
export { subsets } from './combinatorics/subsets';
export { permutations } from './combinatorics/permutations';

export { flatten } from './trees/flatten';
export { traverseBreadthFirst, traverseDepthFirst } from './trees/traverse';

export { endsWith, startsWith } from './questions/ends';
export { compareCount } from './questions/compare-count';

export { lines, type LinesOptions } from './lines';

export * from './services';
export * from './live';
export type { AtAnyDepth, AtDepth, Leaves } from './trees/flatten';
export { type Fragment, fragment } from './fragment';
