/** What an operator promises about itself. One that promises nothing is a barrier to every rule that does not know its kind. */
export const enum Fact {
  None = 0,
  /** One element comes out for each that goes in. */
  KeepsCount = 1 << 0,
  /** What it does with an element depends on that element alone, so it works in any order. */
  Elementwise = 1 << 1,
  /** It may end before its input does. */
  Stops = 1 << 2,
  /** It reads its whole input before it gives anything. */
  Drains = 1 << 3,
  /** It holds an array as long as its input. */
  Collects = 1 << 4,
  /** It keeps elements for later, so a trace does not call one dropped that has not come out yet. */
  Buffers = 1 << 5,
  /** It may add elements of its own when its input has ended. */
  Appends = 1 << 6,
  /** It may give several elements for one. */
  Expands = 1 << 7,
  /** Its callback may do I/O, so it must get every element that it would get as written. */
  HasEffects = 1 << 8,
  /** Reading by position lets it leave elements unread. */
  PicksByPosition = 1 << 9,
  /** It is a collection that exists already. */
  InMemory = 1 << 10,
  /** It needs the count of its input and no element. */
  Counts = 1 << 11,
  /** Starting it runs a user's code. */
  UserDefined = 1 << 12,
  /** It gives elements for ever, whatever its input does. */
  NeverEnds = 1 << 13,
}
