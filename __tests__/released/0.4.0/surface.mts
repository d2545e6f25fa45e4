// The names that 0.4.0 added at run time. It added no method.
import { words } from '../surface.mjs';

export const EXPORTS = {
  'lazinq/trace': words('profile'),
  'lazinq/aggregators': words(
    'bottom correlation covariance cumulativeDistribution joined mode ntile percentRank pivot',
  ),
  'lazinq/more': words('compareCount fragment lines paginate'),
};
