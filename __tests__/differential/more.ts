// The operators of lazinq/more and their models, in the form of operators.ts and terminals.ts.
import * as more from '../../src/addons/more';
import { asElement, compare, digest, itself, leadingCount, same, sorted, spelled, stretches, times } from './model';

const piped = (make, model) => [(q, given) => q.pipe(make(given)), model];
const isMissing = (x) => x === null || x === undefined;
const firstMatch = (a, p) => leadingCount(a, (x, i) => !p(x, i));
const asChunk = (x) => ['a', 'b\r', '\n', '\nc\n\nd', ''].at(digest(x) % 5);
const seconds = (a, key) => a.filter((x, i) => a.slice(0, i).filter((y) => same(key(x), key(y))).length === 1);
const foldedRight = (a, fold) => a.map((_, i) => a.slice(i).reduceRight((total, x) => fold(x, total)));

function cut(a, isCut, keepsMatch) {
  const parts = [[]];
  a.forEach((x, i) => {
    if (isCut(x, i)) parts.push([]);
    if (keepsMatch || !isCut(x, i)) parts.at(-1).push(x);
  });
  return parts.at(-1).length > 0 ? parts : parts.slice(0, -1);
}

function filled(a, isGap, fill, isForward) {
  return a.map((x, i) => {
    const from = isForward
      ? a.findLastIndex((y, j) => j < i && !isGap(y, j))
      : a.findIndex((y, j) => j > i && !isGap(y, j));
    return isGap(x, i) && from >= 0 ? fill(x, a[from]) : x;
  });
}

function ties(a, rank, sign) {
  const ranked = sorted(
    a.filter((x) => !isMissing(rank(x))),
    [rank, sign],
  );
  return ranked.filter((x) => compare(rank(x), rank(ranked[0])) === 0);
}

function choices(a, size) {
  return size === 0 ? [[]] : a.flatMap((x, i) => choices(a.slice(i + 1), size - 1).map((rest) => [x, ...rest]));
}

function orders(a) {
  return a.length === 0 ? [[]] : a.flatMap((x, i) => orders(a.toSpliced(i, 1)).map((rest) => [x, ...rest]));
}

/** A small tree, in which the children of a node are the later nodes that it divides. */
const childrenUpTo = (last) => (node) => times(last, (i) => i + 1).filter((n) => n > node && n % node === 0);
const preorder = (node, children) => [node, ...children(node).flatMap((child) => preorder(child, children))];
const byLevel = (level, children) =>
  level.length > 0 ? [...level, ...byLevel(level.flatMap(children), children)] : [];

// Where an operator throws in mid-run or multiplies its input, `pad` and `take` come first.
export const MORE_OPERATORS = {
  takeUntil: piped(
    ({ p }) => more.takeUntil(p),
    (a, { p }) => a.slice(0, firstMatch(a, p) + 1),
  ),
  skipUntil: piped(
    ({ p }) => more.skipUntil(p),
    (a, { p }) => a.slice(firstMatch(a, p) + 1),
  ),
  split: piped(
    ({ p }) => more.split(p),
    (a, { p }) => cut(a, p, false),
  ),
  segment: piped(
    ({ key2 }) => more.segment((x, previous, i) => key2([x, previous, i])),
    (a, { key2 }) => cut(a, (x, i) => i > 0 && key2([x, a[i - 1], i]), true),
  ),
  runLengthEncode: piped(
    () => more.runLengthEncode(),
    (a) => stretches(a, itself).map(([, items]) => [items[0], items.length]),
  ),
  buffer: piped(
    ({ size, salt }) => more.buffer(size, (salt % 4) + 1),
    (a, { size, salt }) => a.map((_, i) => a.slice(i, i + size)).filter((_, i) => i % ((salt % 4) + 1) === 0),
  ),
  windowLeft: piped(
    ({ size }) => more.windowLeft(size),
    (a, { size }) => a.map((_, i) => a.slice(i, i + size)),
  ),
  windowRight: piped(
    ({ size }) => more.windowRight(size),
    (a, { size }) => a.map((_, i) => a.slice(0, i + 1).slice(-size)),
  ),
  fillForward: piped(
    ({ p, fold, size }) => (size > 2 ? more.fillForward(p, fold) : more.fillForward()),
    (a, { p, fold, size }) => (size > 2 ? filled(a, p, fold, true) : filled(a, isMissing, (_, y) => y, true)),
  ),
  fillBackward: piped(
    ({ p, fold, size }) => (size > 2 ? more.fillBackward(p, fold) : more.fillBackward()),
    (a, { p, fold, size }) => (size > 2 ? filled(a, p, fold, false) : filled(a, isMissing, (_, y) => y, false)),
  ),
  tagFirstLast: piped(
    ({ fold }) => more.tagFirstLast((x, isFirst, isLast) => fold(x, [isFirst, isLast])),
    (a, { fold }) => a.map((x, i) => fold(x, [i === 0, i === a.length - 1])),
  ),
  countDown: piped(
    ({ size, fold }) => more.countDown(size - 1, fold),
    (a, { size, fold }) => a.map((x, i) => fold(x, a.length - i < size ? a.length - 1 - i : undefined)),
  ),
  scanBy: [
    (q, { key, key2, fold }) =>
      q.pipe(more.scanBy(key, key2, (total, k, x) => fold(total, [k, x]))).select(([k, n]) => [asElement(k), n]),
    (a, { key, key2, fold }) =>
      a.map((x, i) => {
        const soFar = a.slice(0, i + 1).filter((y) => same(key(x), key(y)));
        return [asElement(key(x)), soFar.reduce((total, y) => fold(total, [key(y), y]), key2(key(x)))];
      }),
  ],
  scanRight: piped(
    ({ fold, size }) => (size > 2 ? more.scanRight(size, fold) : more.scanRight(fold)),
    (a, { fold, size }) => foldedRight(size > 2 ? [...a, size] : a, fold),
  ),
  preScan: piped(
    ({ fold }) => more.preScan(fold, 1),
    (a, { fold }) => a.map((_, i) => a.slice(0, i).reduce(fold, 1)),
  ),
  maxima: piped(
    ({ rank }) => more.maxima(rank),
    (a, { rank }) => ties(a, rank, -1),
  ),
  minima: piped(
    ({ rank }) => more.minima(rank),
    (a, { rank }) => ties(a, rank, 1),
  ),
  duplicates: piped(
    ({ key, size }) => (size > 1 ? more.duplicates(key) : more.duplicates()),
    (a, { key, size }) => seconds(a, size > 1 ? key : itself),
  ),
  // A draw that is as high as can be leaves every element in its place.
  randomSubset: [
    (q, { size }) => q.pad(size, 0).pipe(more.randomSubset(size, () => 0.9999999)),
    (a, { size }) => times(size, (i) => (i < a.length ? a[i] : 0)),
  ],
  insert: [
    (q, { b, size }) => q.pad(size - 1, 0).pipe(more.insert(b, size - 1)),
    (a, { b, size }) => [...a, ...times(size - 1 - a.length, () => 0)].toSpliced(size - 1, 0, ...b),
  ],
  exclude: piped(
    ({ size, salt }) => more.exclude(salt % 5, size - 1),
    (a, { size, salt }) => a.toSpliced(salt % 5, size - 1),
  ),
  move: piped(
    ({ size, salt }) => more.move(salt % 4, size - 1, salt % 5),
    (a, { size, salt }) =>
      a.toSpliced(salt % 4, size - 1).toSpliced(salt % 5, 0, ...a.slice(salt % 4).slice(0, size - 1)),
  ),
  padStart: piped(
    ({ size }) => more.padStart(size * 2, 0),
    (a, { size }) => [...times(size * 2 - a.length, () => 0), ...a],
  ),
  fallbackIfEmpty: piped(
    ({ b }) => more.fallbackIfEmpty(b),
    (a, { b }) => (a.length > 0 ? a : b),
  ),
  interleave: piped(
    ({ b }) => more.interleave(b, [5, 6]),
    (a, { b }) => times(a.length + b.length + 2, (i) => [a, b, [5, 6]].flatMap((side) => side.slice(i, i + 1))).flat(),
  ),
  equiZip: [
    (q, { b, size, fold }) =>
      q
        .pad(size, 0)
        .take(size)
        .pipe(more.equiZip(b.pad(size, 1).take(size), fold)),
    (a, { b, size, fold }) => times(size, (i) => fold(i < a.length ? a[i] : 0, i < b.length ? b[i] : 1)),
  ],
  cycle: piped(
    ({ size }) => more.cycle(size - 1),
    (a, { size }) => times(size - 1, () => a).flat(),
  ),
  cartesian: [
    (q, { b }) => q.take(3).pipe(more.cartesian(b, [5, 6])),
    (a, { b }) => a.slice(0, 3).flatMap((x) => b.flatMap((y) => [5, 6].map((z) => [x, y, z]))),
  ],
  subsets: [
    (q, { size }) => q.take(4).pipe(size > 3 ? more.subsets() : more.subsets(size)),
    (a, { size }) => (size > 3 ? [0, 1, 2, 3, 4] : [size]).flatMap((k) => choices(a.slice(0, 4), k)),
  ],
  permutations: [(q) => q.take(3).pipe(more.permutations()), (a) => orders(a.slice(0, 3))],
  flatten: [
    (q, { size }) => q.select((x) => [x, [[digest(x)], []]]).pipe(more.flatten(size > 3 ? undefined : size - 1)),
    (a, { size }) => a.map((x) => [x, [[digest(x)], []]]).flat(size > 3 ? Infinity : size - 1),
  ],
  lines: [
    (q) => q.select(asChunk).pipe(more.lines()),
    (a) =>
      (
        a
          .map(asChunk)
          .join('')
          .match(/.*(\r\n?|\n)|.+/g) ?? []
      ).map((line) => line.trimEnd()),
  ],
  traverseDepthFirst: [
    (q, { size }) => q.concat(more.traverseDepthFirst(1, childrenUpTo(size + 2))),
    (a, { size }) => [...a, ...preorder(1, childrenUpTo(size + 2))],
  ],
  traverseBreadthFirst: [
    (q, { size }) => q.concat(more.traverseBreadthFirst(1, childrenUpTo(size + 2))),
    (a, { size }) => [...a, ...byLevel([1], childrenUpTo(size + 2))],
  ],
};

export const MORE_TERMINALS = {
  startsWith: [(q, { b }) => q.apply(more.startsWith(b)), (a, { b }) => spelled(a.slice(0, b.length)) === spelled(b)],
  endsWith: [
    (q, { b }) => q.apply(more.endsWith(b)),
    (a, { b }) => spelled(a.slice(Math.max(0, a.length - b.length))) === spelled(b),
  ],
  compareCount: [(q, { b }) => q.apply(more.compareCount(b)), (a, { b }) => Math.sign(a.length - b.length)],
  hasDuplicates: [(q, { key }) => q.apply(more.hasDuplicates(key)), (a, { key }) => seconds(a, key).length > 0],
};
