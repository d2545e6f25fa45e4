import fc from 'fast-check';
import { from, fromAsync } from '../../../src';
import { digest } from '../../differential/model';
import { REPORT_OPERATORS, REPORT_TERMINALS } from '../../differential/reports';
import { fuzzing } from '../../support/fuzz';

// The differential test mixes these rows with the other operators. Here each gets longer inputs and wider windows.

const element = fc.oneof({ weight: 6, arbitrary: fc.nat(30) }, fc.constantFrom(undefined, null, NaN, '1'));
const rows = fc.array(element, { maxLength: 30, size: 'max' });
const parameters = fc.record({
  size: fc.integer({ min: 1, max: 9 }),
  salt: fc.nat(2),
  key: fc.constant((x) => [digest(x) % 2]),
});

test.each(Object.entries({ ...REPORT_OPERATORS, ...REPORT_TERMINALS }))(
  '%s agrees with the array model',
  (name, [run, model]) => {
    const property = fc.asyncProperty(rows, parameters, fc.constantFrom(from, fromAsync), async (a, given, start) => {
      const outcome = run(start(a), given);
      expect(await (name in REPORT_OPERATORS ? outcome.toArray() : outcome)).toEqual(model(a, given));
    });
    return fc.assert(property, fuzzing(40));
  },
);
