import sortedBtree from 'sorted-btree';

const BTree = sortedBtree.default;

export const steps = {
  add(readings) {
    const tree = new BTree(undefined, (a, b) => a - b);
    for (const reading of readings) tree.set(reading.time, reading);
    return tree;
  },
  find(tree, times) {
    const pair = [];
    let sum = 0;
    for (const time of times) sum += tree.getPairOrNextLower(time, pair)[1].value;
    return sum;
  },
  scan(tree, ranges) {
    let sum = 0;
    for (const { start, end } of ranges) {
      tree.forRange(start, end, false, (_, reading) => {
        sum += reading.value;
      });
    }
    return sum;
  },
  remove(tree, readings) {
    for (const reading of readings) tree.delete(reading.time);
  },
  roll(tree, readings) {
    for (const reading of readings) {
      tree.set(reading.time, reading);
      tree.delete(tree.minKey());
    }
  },
  contents: (tree) => tree.valuesArray(),
};
