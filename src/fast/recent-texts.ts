import { hashText } from '../values/hash';

/** A power of two. */
const SLOTS = 64;

/** Remembers the hashes of the latest strings. A grouped column has few, and comparing costs less than hashing. */
export class RecentTexts {
  private readonly texts = new Array<string>(SLOTS).fill('');
  private readonly hashes = new Array<number>(SLOTS).fill(0);

  hash(text: string): number {
    const last = text.length - 1;
    if (last < 0) return 0;
    const slot = (text.charCodeAt(0) * 31 + text.charCodeAt(last) * 7 + last) & (SLOTS - 1);
    if (this.texts[slot] !== text) this.hashes[slot] = hashText((this.texts[slot] = text)) >> 2;
    return this.hashes[slot];
  }
}
