// None of these compiles. types.test.ts checks what the compiler says of each.
import { from } from 'lazinq';
import { count, rowNumber, sum } from 'lazinq/aggregators';

from([1]).summarizeBy((n) => n, { key: count() });
from([1]).annotate({ row: rowNumber() });
from([1]).annotate({ n: sum((n: number) => n) });
