export { aggregate } from './aggregate';
export { forEach, materialize, partition, toArray, toDelimitedString } from './collect';
export { any, atLeast, atMost, count, countBetween, exactly, tryGetCount } from './count';
export { first, firstOrDefault, last, lastOrDefault, single, singleOrDefault } from './element';
export { elementAt, elementAtOrDefault } from './element-at';
export { max, maxBy, maxByOrDefault, maxOrDefault, min, minBy, minByOrDefault, minOrDefault } from './extremes';
export { toLookup, toMap, toObject, toSet } from './keyed';
export { all, contains, findIndex, findLastIndex, indexOf, sequenceEqual } from './search';
export { average, averageOrDefault, sum } from './sum';
