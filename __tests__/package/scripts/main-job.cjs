const assert = require('node:assert/strict');
const { readFileSync } = require('node:fs');

const flights = JSON.parse(readFileSync(process.argv[2], 'utf8'));
const expected = flights.filter((flight) => flight.delay > 120).slice(-5);

import('lazinq').then(async (imported) => {
  const required = require('lazinq');
  assert.notEqual(imported.from, required.from);

  for (const [one, other] of [
    [imported, required],
    [required, imported],
  ]) {
    let looked = 0;
    const late = one.from(flights).where((flight) => (looked++, flight.delay > 120));
    assert.deepEqual(late.takeLast(5).toArray(), expected);
    // A query from the other build keeps its capabilities.
    assert.deepEqual(other.from(late).takeLast(5).toArray(), expected);
    assert.deepEqual(other.of(1).concat(late).last(), expected[4]);
    assert.ok(looked < 3 * (flights.length - flights.indexOf(expected[0])));
    assert.equal(
      await other
        .fromAsync(one.fromAsync([1, 2]))
        .zip(one.of(3))
        .count(),
      1,
    );
    assert.throws(() => one.empty().first(), other.QueryError);
  }
  console.log(JSON.stringify(expected.length));
});
