import { equal, throws } from '../../checks.mjs';
import { from, fromAsync, range } from 'lazinq';
import {
  cartesian,
  compareCount,
  fillForward,
  lines,
  permutations,
  runLengthEncode,
  split,
  startsWith,
  traverseDepthFirst,
} from 'lazinq/more';
equal(from([3, null, null, 5]).pipe(fillForward(), runLengthEncode()).toArray(), [
  [3, 3],
  [5, 1],
]);
equal(
  await fromAsync(['a\nb', '\n\nc'])
    .pipe(
      lines(),
      split((line) => line === ''),
    )
    .toArray(),
  [['a', 'b'], ['c']],
);
equal(range(0, 15).pipe(permutations()).elementAt(1e12).slice(0, 3), [11, 6, 8]);
equal(
  range(0, 1e6)
    .pipe(cartesian(range(0, 1e6)))
    .last(),
  [999999, 999999],
);
await throws(async () => range(0, 19).pipe(permutations()).count(), 'TOO_LARGE');
type Folder = { name: string; folders: Folder[] };
const root: Folder = { name: '/', folders: [{ name: 'src', folders: [] }] };
equal(
  traverseDepthFirst(root, (folder) => folder.folders)
    .select((folder) => folder.name)
    .toArray(),
  ['/', 'src'],
);
equal(range(1, Infinity).apply(startsWith([1, 2])), true);
equal(await fromAsync([1]).apply(startsWith([1, 2])), false);
equal(range(1, Infinity).apply(compareCount(['a', 'b'])), 1);
