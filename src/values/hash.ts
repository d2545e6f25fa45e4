import { fingerprintOf } from './instances';
import { type Fields, isDate, isObject, isPlainObject } from './kinds';
import { normalizeNumeral } from './numerals';

/** A value with more levels than this, as every cyclic one has, is hashed by its top levels alone. */
const FULL_LEVELS = 100;
const TOP_LEVELS = 3;
/** Objects visited before the walk starts to remember them, so that shared parts are hashed once. */
const UNTRACKED_VISITS = 1000;

const float = new Float64Array(1);
const floatWords = new Int32Array(float.buffer);
const identities = new WeakMap<object, number>();
let lastIdentity = 0;

/** Folds one more 32-bit word into a hash. */
function mix(hash: number, word: number): number {
  const spread = Math.imul(hash ^ word, 0x9e3779b1);
  return Math.imul(spread ^ (spread >>> 15), 0x85ebca6b) ^ (spread >>> 13);
}

/** FNV-1a, over UTF-16 code units. */
function hashText(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let i = 0; i < text.length; i++) {
    hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  }
  return hash;
}

function hashNumber(value: number): number {
  // The two zeros have different bits, and so can two NaNs.
  if ((value | 0) === value || Number.isNaN(value)) return value | 0;
  float[0] = value;
  return mix(mix(1, floatWords[0]), floatWords[1]);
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
export function valueHash(root: unknown, topOnly: boolean = false): number {
  if (!isObject(root)) return identityHash(root);
  const walk = new HashWalk(topOnly);
  const hash = walk.hash(root, topOnly ? TOP_LEVELS : FULL_LEVELS);
  return walk.gaveUp ? valueHash(root, true) : hash;
}

/** One walk through a value and its parts. */
class HashWalk {
  gaveUp = false;
  private visits = 0;
  /** Hashes by object, and by the levels that were left when it was met. */
  private known: Map<object, number[]> | undefined = undefined;

  constructor(private readonly topOnly: boolean) {}

  hash(value: unknown, levels: number): number {
    if (!isObject(value)) return identityHash(value);
    if (levels === 0 && !this.topOnly) this.gaveUp = true;
    if (levels === 0 || this.gaveUp) return 0;
    this.visits++;
    return this.visits < UNTRACKED_VISITS ? this.hashObject(value, levels - 1) : this.hashOnce(value, levels - 1);
  }

  private hashOnce(value: Fields, levels: number): number {
    this.known ??= new Map();
    const hashes = this.known.get(value) ?? [];
    this.known.set(value, hashes);
    hashes[levels] ??= this.hashObject(value, levels);
    return hashes[levels];
  }

  private hashObject(value: Fields, levels: number): number {
    if (Array.isArray(value)) return this.hashElements(value, levels);
    if (isPlainObject(value)) return this.hashFields(value, levels);
    if (isDate(value)) return hashNumber(+value);
    const fingerprint = fingerprintOf(value);
    if (fingerprint === value) return serialNumberOf(value);
    // Equal decimals can be spelled differently: with a negative zero, or by their settings for exponents.
    return typeof fingerprint === 'string' ? hashText(normalizeNumeral(fingerprint)) : this.hash(fingerprint, levels);
  }

  private hashElements(elements: unknown[], levels: number): number {
    let hash = 1;
    for (let i = 0; i < elements.length; i++) {
      hash = mix(hash + i, this.hash(elements[i], levels));
    }
    return hash;
  }

  private hashFields(fields: Fields, levels: number): number {
    let hash = 1;
    for (const name of Object.keys(fields)) {
      // A sum, since the order of the fields must not matter.
      hash = (hash + mix(hashText(name), this.hash(fields[name], levels))) | 0;
    }
    return hash;
  }
}
