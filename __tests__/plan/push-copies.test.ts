// A step's own copy of `push` is two to five times as fast as the shared one. No result shows its loss, so this does.
import { from } from '../../src';
import { ExpandingStep } from '../../src/plan/steps/common-steps';
import { Step } from '../../src/plan/steps/step';
import { OPERATOR_ROWS, TERMINAL_ROWS } from '../conformance/rows';

/** The steps that are too rare, or that do too much work of their own, for a copy to show. */
const SHARING =
  `CellStep DefinedStep TimelinesBuilder FillStep FromEnd FromStart GapStep MatchStep LookAheadStep Paging RowStep
  SelectManyStep Single SkipLastStep SkipLastWhileStep TakeEveryStep TapStep WithinStep`.split(/\s+/);

test('every other step has a push of its own', () => {
  const spies = [Step, ExpandingStep].map(({ prototype }) => jest.spyOn(prototype, 'push'));
  const inputs = [
    () => from(() => [1, 2, 3]),
    () => from([1, 2, 3]).where((_, i) => i >= 0),
    () => from(new Int8Array([1, 2, 3])).where(Boolean),
  ];
  for (const start of inputs) {
    for (const [title, row] of Object.entries({ ...OPERATOR_ROWS, ...TERMINAL_ROWS })) {
      const query = (row.before ?? ((same) => same))(start());
      const result = query[title.split(' ')[0]]?.(...row.args({ f: (callback) => callback, second: [2] }));
      if (title in OPERATOR_ROWS) expect([...result]).toHaveLength(result.toArray().length);
    }
    start().orderBy(Boolean).thenBy(Number).take(2).toArray();
  }
  const sharing = spies.flatMap((spy) => spy.mock.contexts.map(({ constructor }) => constructor.name));
  jest.restoreAllMocks();
  expect([...new Set(sharing)].sort()).toEqual(SHARING.toSorted());
});
