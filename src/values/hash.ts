import { type Fields, isDate, isObject, isPlainObject } from './kinds';

/** A value with more levels than this, as every cyclic one has, is hashed by its top levels alone. */
const FULL_LEVELS = 100;
const TOP_LEVELS = 3;
/** Objects visited before the walk starts to remember them, so that shared parts are hashed once. */
const UNTRACKED_VISITS = 1000;

const float = new Float64Array(1);
const floatWords = new Int32Array(float.buffer);
const identities = new WeakMap<object, number>();
let lastIdentity = 0;

export function mix(hash: number, word: number): number {
  hash = Math.imul(hash ^ word, 0x9e3779b1);
  return Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) ^ (hash >>> 13);
}

export function hashText(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash;
}

/** A hash that agrees with SameValueZero. */
export function identityHash(value: unknown): number {
  if (typeof value === 'string') return hashText(value);
  if (typeof value === 'number') {
    if ((value | 0) === value || value !== value) return value | 0;
    float[0] = value;
    return mix(mix(1, floatWords[0]), floatWords[1]);
  }
  if (!isObject(value) && typeof value !== 'function') return hashText(String(value));
  if (!identities.has(value)) identities.set(value, ++lastIdentity);
  return identities.get(value) as number;
}

/** A hash that agrees with `valueEquals`. */
export function valueHash(root: unknown, topOnly?: boolean): number {
  let tooDeep = false;
  let visits = 0;
  /** Hashes by object and by the levels that were left when it was met. */
  let known: Map<object, number[]> | undefined;

  const hashOf = (value: unknown, levels: number): number => {
    if (!isObject(value)) return identityHash(value);
    if (levels === 0 || tooDeep) {
      tooDeep = !topOnly;
      return 0;
    }
    if (++visits < UNTRACKED_VISITS) return contents(value, levels - 1);
    known ??= new Map();
    const hashes = known.get(value) ?? [];
    known.set(value, hashes);
    return (hashes[levels] ??= contents(value, levels - 1));
  };

  const contents = (value: Fields, levels: number): number => {
    let hash = 1;
    if (Array.isArray(value)) {
      for (let i = 0; i < value.length; i++) hash = mix(hash + i, hashOf(value[i], levels));
      return hash;
    }
    if (!isPlainObject(value)) return identityHash(isDate(value) ? +value : value);
    // A sum, since the order of the fields must not matter.
    for (const key of Object.keys(value)) hash = (hash + mix(hashText(key), hashOf(value[key], levels))) | 0;
    return hash;
  };

  const hash = hashOf(root, topOnly ? TOP_LEVELS : FULL_LEVELS);
  return tooDeep ? valueHash(root, true) : hash;
}
