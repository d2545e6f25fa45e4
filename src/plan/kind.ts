/**
 * Which operator it is, for the few that a rule or a loop has to look inside. The operator's file has a type guard
 * for its kind, such as `isSort`. `instanceof` would fail, since the ESM and the CommonJS build share plans.
 *
 * Each is a bit, so that a node can note all the kinds in its chain in one number.
 */
export const enum Kind {
  Other = 0,
  Array = 1 << 0,
  Concat = 1 << 1,
  Distinct = 1 << 2,
  Page = 1 << 3,
  Sort = 1 << 4,
  Unoptimized = 1 << 5,
  Within = 1 << 6,
  /** A source that takes requests. */
  Remote = 1 << 7,
  Reverse = 1 << 8,
  /** It looks up each element's key in a table of a second source, whose other rows it has no use for. */
  Match = 1 << 9,
}
