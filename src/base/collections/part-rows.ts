import { sameValueZero } from '../values/equality';
import { hashNumber, hashText, mix } from '../values/hash';
import { checkRoom, checkRoomForKey } from '../values/limits';

export const ABSENT = -1;

/** Nobody can work out keys that collide, since the hash is not the same from one process to the next. */
const SEED = (Math.random() * 2 ** 32) | 0;

/** To hash a longer string takes more time than to look it up in a Map, which remembers its hash. */
const LONGEST_HASHED = 16;

/** An open-addressed table that gives a number for each row of primitives. Rows of one `kind` are equally long. */
export class PartRows {
  /**
   * Pairs of a hash and the place of its row in `cells`. At most half are taken.
   * The first is no typed array, since that takes longer to make than a short table takes to fill.
   */
  private slots: number[] | Int32Array = new Array<number>(64);
  private size = 0;
  /** For each row: its number, its kind, and its parts. */
  private readonly cells = new Array<unknown>(64);
  private end = 0;
  /** Numbers that stand in the hash for the parts that are not hashed. */
  private serials: Map<unknown, number> | undefined = undefined;

  constructor(private readonly name: string) {}

  /** The number of the first `length` parts of `row`. A new row gets `ifNew`, and is kept unless that is ABSENT. */
  numberOf(kind: number, row: readonly unknown[], length: number, ifNew: number): number {
    const { slots, cells } = this;
    let hash = SEED ^ kind;
    for (let i = 0; i < length; i++) hash = mix(hash, this.hashOf(row[i], ifNew));
    // The high bits are the best mixed, and the result is a small integer in any engine.
    hash = (hash ^ (hash >>> 16)) >> 1;
    const mask = slots.length - 2;
    let slot = hash & mask;
    for (let place; (place = slots[slot + 1]); slot = (slot + 2) & mask) {
      if (slots[slot] !== hash || cells[place - 1] !== kind) continue;
      let i = 0;
      while (i < length && sameValueZero(cells[place + i], row[i])) i++;
      if (i === length) return cells[place - 2] as number;
    }
    if (ifNew === ABSENT) return ABSENT;
    let { end } = this;
    checkRoom(this.name, end);
    cells[end++] = ifNew;
    cells[end++] = kind;
    slots[slot] = hash;
    slots[slot + 1] = end;
    for (let i = 0; i < length; i++) cells[end++] = row[i];
    this.end = end;
    if (++this.size * 4 > slots.length) this.grow();
    return ifNew;
  }

  private hashOf(part: unknown, ifNew: number): number {
    if (typeof part === 'number') return hashNumber(part, SEED);
    // A Map would hash only the low bits of a bigint.
    if (typeof part === 'string' ? part.length <= LONGEST_HASHED : typeof part === 'bigint')
      return hashText(`${part}`, SEED);
    const serials = (this.serials ??= new Map<unknown, number>());
    let serial = serials.get(part);
    if (serial === undefined && ifNew !== ABSENT) {
      checkRoomForKey(this.name, (serial = serials.size));
      serials.set(part, serial);
    }
    return serial ?? ABSENT;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(old.length * 2));
    const mask = slots.length - 2;
    for (let i = 0; i < old.length; i += 2) {
      if (!old[i + 1]) continue;
      let slot = old[i] & mask;
      while (slots[slot + 1]) slot = (slot + 2) & mask;
      slots[slot] = old[i];
      slots[slot + 1] = old[i + 1];
    }
  }
}
