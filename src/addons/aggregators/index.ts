export { count, countDistinct } from './count';
export { correlation, covariance } from './covariance';
export { max, maxBy, min, minBy } from './extremes';
export { collect, first, last } from './elements';
export { filtered } from './filtered';
export { fold } from './fold';
export { groupedBy } from './grouped-by';
export { joined } from './joined';
export { mode } from './mode';
export { median, percentile } from './percentile';
export { pivot } from './pivot';
export { average, sum } from './sum';
export { bottom, top } from './top';
export { standardDeviation, variance } from './variance';
export type { DiscreteOptions, PercentileOptions, Pivoted, PivotName, VarianceOptions } from './types';

export { moving } from './moving';
export type { MovingKey, MovingOptions } from './moving';
export { lag, lead, ntile, rowNumber } from './positions';
export { cumulativeDistribution, denseRank, percentRank, rank } from './rank';
export type { NullsPlaced, OrderOptions } from '../../query/types';
export { overall, running } from './running';

export type { Accumulator, Aggregator, WindowColumn } from '../../operators/reports/types';
export type { Aggregators, GroupAggregators, GroupSummary, Summary } from '../../operators/reports/types';
export type { KeySelector } from '../../plan/callbacks';
export type { Maybe } from '../../base/values/kinds';
