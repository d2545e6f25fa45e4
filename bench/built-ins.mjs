// Node 20 has neither.
export const HAS_ITERATOR_HELPERS = 'filter' in [].values();
export const HAS_MAP_GROUP_BY = 'groupBy' in Map;
