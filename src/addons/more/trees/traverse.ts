import { defineOperator, of, operatorTools, type Query, RingBuffer, type Source } from '../../../index';
import { OpenLevels } from './depth-first';

type Walk<T> = (root: T, childrenOf: (node: T) => Iterable<T>) => Iterable<T>;

function traversal<T>(name: string, root: T, children: (node: T) => Source<T>, walk: Walk<T>): Query<T> {
  const tools = operatorTools(name);
  tools.checkFunction('children', children);
  if (Object.prototype.toString.call(children).startsWith('[object Async')) {
    throw tools.badArgument('children', 'a function that is not async (load the tree first)', children);
  }
  const fromRoot = defineOperator<T, T>({
    name,
    args: [children],
    start: (run) => ({ accept: (node) => run.many(walk(node, (parent) => run.read<T>(children(parent)))) }),
  });
  return of(root).pipe(fromRoot);
}

function* depthFirst<T>(root: T, childrenOf: (node: T) => Iterable<T>, levels: OpenLevels<T>): Generator<T> {
  levels.enter([root]);
  while (levels.depth > 0) {
    const { done, value } = levels.next();
    if (done) continue;
    yield value;
    levels.enter(childrenOf(value));
  }
}

function* breadthFirst<T>(root: T, childrenOf: (node: T) => Iterable<T>): Generator<T> {
  const parents = new RingBuffer<T>(Infinity);
  yield root;
  parents.push(root);
  while (parents.length > 0) {
    for (const child of childrenOf(parents.shift() as T)) {
      yield child;
      parents.push(child);
    }
  }
}

/**
 * Starts a query on the nodes of a tree, each followed by all that is below it.
 *
 * Cost: streams with no recursion, and holds an iterator for each open level.
 * @example
 * traverseDepthFirst(1, (n) => (n < 4 ? [n * 2, n * 2 + 1] : [])).toArray(); // => [1, 2, 4, 5, 3, 6, 7]
 */
export function traverseDepthFirst<T>(root: T, children: (node: T) => Source<T>): Query<T> {
  return traversal('traverseDepthFirst', root, children, (node, childrenOf) => {
    const levels = new OpenLevels<T>('traverseDepthFirst');
    return levels.closedAfter(depthFirst(node, childrenOf, levels));
  });
}

/**
 * Starts a query on the nodes of a tree, level by level.
 *
 * Cost: streams with no recursion, and holds the nodes whose children are still to come.
 * @example
 * traverseBreadthFirst(1, (n) => [n * 2, n * 2 + 1]).take(5).toArray(); // => [1, 2, 3, 4, 5]
 */
export function traverseBreadthFirst<T>(root: T, children: (node: T) => Source<T>): Query<T> {
  return traversal('traverseBreadthFirst', root, children, breadthFirst);
}
