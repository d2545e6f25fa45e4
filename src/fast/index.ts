// The entry point `lazinq/fast`. Loading it puts tuned code in place of the plain, with the same results.
import { installKeyTable } from '../collections/key-table';
import { installSort } from '../collections/sorting';
import { installRun } from '../engine/fused-run';
import { installArrayStart } from '../query/entries';
import { startOnArray } from './array-query';
import { FastKeyTable } from './fast-key-table';
import { FastRun } from './fast-run';
import { sortByRadix } from './sort';

installRun(FastRun);
installKeyTable(FastKeyTable);
installSort(sortByRadix);
installArrayStart(startOnArray);
