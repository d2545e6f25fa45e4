import { fingerprintOf } from './instances';
import { type Fields, isDate, isObject, isPlainObject } from './kinds';
import { normalizeNumeral } from './numerals';

/** A value with more levels than this, as every cyclic one has, is hashed by its top levels alone. */
const FULL_LEVELS = 100;
const TOP_LEVELS = 3;
/** An outline has the top levels, and this many elements of each array. */
const OUTLINE_ELEMENTS = 4;
/** The hash of an object is worth remembering if it took this much work, counted in values. */
const COSTLY = 256;
const LETTERS_PER_VALUE = 8;

const enum Extent {
  Full,
  Top,
  Outline,
}
const EXTENTS = 3;

const float = new Float64Array(1);
const floatWords = new Int32Array(float.buffer);
const identities = new WeakMap<object, number>();
let lastIdentity = 0;

/** Folds one more 32-bit word into a hash. */
export function mix(hash: number, word: number): number {
  const spread = Math.imul(hash ^ word, 0x9e3779b1);
  return Math.imul(spread ^ (spread >>> 15), 0x85ebca6b) ^ (spread >>> 13);
}

/** FNV-1a, over UTF-16 code units. */
export function hashText(text: string, seed: number = 0x811c9dc5 | 0): number {
  let hash = seed;
  for (let i = 0; i < text.length; i++) {
    hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  }
  return hash;
}

export function hashNumber(value: number, seed: number = 1): number {
  // The two zeros have different bits, and so can two NaNs.
  if ((value | 0) === value || Number.isNaN(value)) return value | 0;
  float[0] = value;
  return mix(mix(seed, floatWords[0]), floatWords[1]);
}

function serialNumberOf(value: object): number {
  let serial = identities.get(value);
  if (serial === undefined) {
    serial = ++lastIdentity;
    identities.set(value, serial);
  }
  return serial;
}

/** A hash that agrees with SameValueZero. */
export function identityHash(value: unknown): number {
  if (typeof value === 'string') return hashText(value);
  if (typeof value === 'number') return hashNumber(value);
  if (isObject(value) || typeof value === 'function') return serialNumberOf(value);
  return hashText(String(value));
}

/** A hash that agrees with `valueEquals`. */
export function valueHash(root: unknown): number {
  return isObject(root) ? new Hasher().hash(root) : identityHash(root);
}

/** A weaker hash that agrees with `valueEquals`, and costs little however long the value's arrays are. */
export function outlineHash(root: unknown): number {
  return new Hasher().walk(root, Extent.Outline);
}

/** Hashes values, and walks a large part that they share only once. */
export class Hasher {
  private extent = Extent.Full;
  private gaveUp = false;
  private work = 0;
  /** The hashes of the last value's costly parts, by depth and extent. NaN says that the walk gave up there. */
  private found: Map<object, number[]> | undefined = undefined;
  /** The same, for the values that were kept. */
  private kept: WeakMap<object, number[]> | undefined = undefined;

  get wasCostly(): boolean {
    return this.found !== undefined;
  }

  hash(root: unknown): number {
    this.found = undefined;
    this.work = 0;
    const hash = this.walk(root, Extent.Full);
    return this.gaveUp ? this.walk(root, Extent.Top) : hash;
  }

  /** Remembers the last value's parts. That is only right for a value that will not change. */
  keep(): void {
    this.found?.forEach((hashes, part) => {
      const kept = (this.kept ??= new WeakMap());
      kept.set(part, Object.assign(hashes, kept.get(part)));
    });
  }

  walk(root: unknown, extent: Extent): number {
    this.extent = extent;
    this.gaveUp = false;
    return this.hashPart(root, 0);
  }

  private hashPart(value: unknown, depth: number): number {
    if (isObject(value)) return this.hashOnce(value, depth);
    if (typeof value === 'string') this.work += (value.length / LETTERS_PER_VALUE) | 0;
    return identityHash(value);
  }

  private hashOnce(value: Fields, depth: number): number {
    const { extent, work } = this;
    if (depth === (extent === Extent.Full ? FULL_LEVELS : TOP_LEVELS)) {
      this.gaveUp = extent === Extent.Full;
      return 0;
    }
    const slot = depth * EXTENTS + extent;
    const known = this.kept?.get(value)?.[slot] ?? this.found?.get(value)?.[slot];
    if (known !== undefined) {
      this.gaveUp = Number.isNaN(known);
      return known | 0;
    }
    const hash = this.hashObject(value, depth + 1);
    if (this.work - work >= COSTLY) this.note(value, slot, this.gaveUp ? NaN : hash);
    return hash;
  }

  private note(part: object, slot: number, hash: number): void {
    const found = (this.found ??= new Map<object, number[]>());
    const hashes = found.get(part) ?? [];
    hashes[slot] = hash;
    found.set(part, hashes);
  }

  private hashObject(value: Fields, depth: number): number {
    if (Array.isArray(value)) return this.hashElements(value, depth);
    if (isPlainObject(value)) return this.hashFields(value, depth);
    if (isDate(value)) return hashNumber(+value);
    const fingerprint = fingerprintOf(value);
    if (fingerprint === value) return serialNumberOf(value);
    // Equal decimals can be spelled differently: with a negative zero, or by their settings for exponents.
    return this.hashPart(typeof fingerprint === 'string' ? normalizeNumeral(fingerprint) : fingerprint, depth);
  }

  private hashElements(elements: unknown[], depth: number): number {
    const { length } = elements;
    const end = this.extent === Extent.Outline ? Math.min(length, OUTLINE_ELEMENTS) : length;
    let hash = length + 1;
    this.work += end;
    for (let i = 0; i < end && !this.gaveUp; i++) {
      hash = mix(hash + i, this.hashPart(elements[i], depth));
    }
    return hash;
  }

  private hashFields(fields: Fields, depth: number): number {
    const names = Object.keys(fields);
    let hash = 1;
    this.work += names.length;
    for (let i = 0; i < names.length && !this.gaveUp; i++) {
      // A sum, since the order of the fields must not matter.
      hash = (hash + mix(hashText(names[i]), this.hashPart(fields[names[i]], depth))) | 0;
    }
    return hash;
  }
}
