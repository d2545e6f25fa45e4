/**
 * For each lesson: the right guess, its output, and the work as written and, where it differs, optimized.
 * A lesson with a profile has no sides, and its work is that of its nested query.
 */
export const OUTCOMES = {
  'silent-select': [['built', 'a', 'b', 'done'], 'built\na\nb\ndone', '2 read · 2 calls · 0 held'],
  sorting: [['0', '3'], '0\n3', '3 read · 3 calls · 3 held'],
  'one-loop': [['1', '10', '2', '3', '30'], '1\n10\n2\n3\n30', '3 read · 10 calls · 0 held'],
  endless: [['6'], '[ 8, 16, 32 ]', '6 read · 11 calls · 0 held'],
  copy: [['0', '2'], '0\n2', '2 read · 2 calls · 0 held'],
  twice: [['6'], '2\n50', '6 read · 6 calls · 0 held'],
  memoize: [['3'], '1\n[ 1, 4, 9 ]', '3 read · 3 calls · 0 held'],
  connection: [
    ['built', 'open', 'close', "[ 'a', 'b' ]"],
    "built\nopen\nclose\n[ 'a', 'b' ]",
    '2 read · 0 calls · 0 held',
  ],
  'take-last': [['4'], '[ 170, 190 ]', '8 read · 8 calls · 4 held', '4 read · 4 calls · 2 held'],
  'top-k': [['4'], '[ 95, 90 ]', '7 read · 0 calls · 7 held', '7 read · 0 calls · 4 held'],
  'binary-search': [['9'], '8', '29 read · 0 calls · 0 held', '9 read · 0 calls · 0 held'],
  report: [['16'], '2 9 20\n{ low: 2, high: 9, total: 20 }', '16 read · 0 calls · 0 held'],
  'time-window': [['1', '2', '4', '4', '3', '1'], '1\n2\n4\n4\n3\n1', '6 read · 6 calls · 6 held'],
  'own-operator': [['5'], '[ 3, 4, 5 ]', '5 read · 0 calls · 0 held'],
  profile: [['500000'], '500', 'Nested query: 500 runs read 500,000 rows. from(…).contains(…)'],
  concurrent: ['a a! b b! x y z x! y! z!'.split(' '), 'a\na!\nb\nb!\nx\ny\nz\nx!\ny!\nz!', '5 read · 5 calls · 3 held'],
  'slow-consumer': [['4'], '1\n2\n3', '4 read · 4 calls · 4 held'],
  'paged-api': [['50', '2'], '[ 99, 100 ]', '100 read · 0 calls · 50 requests', '2 read · 0 calls · 2 requests'],
};
