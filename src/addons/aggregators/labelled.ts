import { WRITTEN_AS } from '../../base/values/show';

/** Notes the call that made an aggregator or a column, so that plans and traces print it as it was written. */
export function labelled<Made extends object>(name: string, args: readonly unknown[], made: Made): Made {
  return Object.assign(made, { [WRITTEN_AS]: { name, args } });
}
