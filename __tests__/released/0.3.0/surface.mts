// The names that 0.3.0 added at run time.
import { words } from '../surface.mjs';

export const EXPORTS = {
  lazinq: words(`
  NOTHING SortedAsyncQuery SortedList SortedQuery defineOperator equalBy operatorTools
`),
  'lazinq/testing': words(`
  checkOperator
`),
  'lazinq/aggregators': words(`
  average collect count countDistinct denseRank filtered first fold groupedBy lag last lead max maxBy median min
  minBy moving overall percentile rank rowNumber running standardDeviation sum top variance
`),
  'lazinq/more': words(`
  buffer cartesian catchError countDown cycle duplicates endsWith equiZip exclude fallbackIfEmpty fillBackward
  fillForward finalize flatten hasDuplicates insert interleave maxima minima move pace padStart permutations preScan
  randomSubset runLengthEncode scanBy scanRight segment skipUntil split startsWith subsets tagFirstLast takeUntil
  timeout traverseBreadthFirst traverseDepthFirst unfold unfoldAsync windowLeft windowRight
`),
};

export const METHODS = {
  Query: words(`
  assumeSorted summarizeBy annotate summarize toPage asOfJoin apply averageOrDefault minOrDefault maxOrDefault
  minByOrDefault maxByOrDefault
`),
  AsyncQuery: words(`
  assumeSorted summarizeBy annotate summarize toPage asOfJoin apply averageOrDefault minOrDefault maxOrDefault
  minByOrDefault maxByOrDefault
`),
  SortedQuery: words(`
  within floor ceiling
`),
  SortedAsyncQuery: words(`
  within floor ceiling
`),
  SortedList: words(`
  add at ceiling clear delete deleteAt deleteWithin floor has lowerBound upperBound within
`),
};
