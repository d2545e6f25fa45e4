import { from, op, rolling } from 'arquero';

/** Its user keeps a table of columns, so making that is not timed. */
export const prepare = (objects) => from(objects);

export const rows = {
  reportFew: (flights) =>
    flights
      .groupby({ key: (f) => f.origin })
      .rollup({
        flights: op.count(),
        miles: op.sum('distance'),
        mean: op.mean('delay'),
        best: op.min('delay'),
        worst: op.max('delay'),
      })
      .objects(),
  reportMany: (flights) =>
    flights
      .groupby({ key: (f) => f.date })
      .rollup({
        flights: op.count(),
        miles: op.sum('distance'),
        mean: op.mean('delay'),
        best: op.min('delay'),
        worst: op.max('delay'),
      })
      .objects(),
  movingMean: (prices) => prices.derive({ mean: rolling(op.mean('close'), [-19, 0]) }).array('mean'),
};
