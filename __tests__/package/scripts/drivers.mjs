// node drivers.mjs <import|require> <database url>
import { setTimeout as sleep } from 'node:timers/promises';
import { load } from './load.mjs';

const { from, fromAsync } = await load('lazinq');
const { timeout } = await load('lazinq/more');
const driver = await load('postgres');
const { DataTypes, Sequelize } = await load('sequelize');

const sql = (driver.default ?? driver)(process.argv[3], { max: 1, onnotice() {} });
await sql`drop table if exists jobs`;
await sql`create table jobs as select generate_series(1, 100) as id`;
const countJobs = async () => Number((await sql`select count(*) from jobs`)[0].count);

const slowPages = fromAsync(() => sql`select id, pg_sleep(0.01) from jobs`.cursor(10));
const LEAVING = {
  selectConcurrent: () => slowPages.selectConcurrent(() => sleep(5), { concurrency: 4 }).first(),
  withSignal: () => slowPages.withSignal(AbortSignal.timeout(150)).count(),
  timeout: () => slowPages.pipe(timeout(20)).count(),
  merge: () => slowPages.merge(sleep(20, [0])).first(),
  chunk: () => slowPages.chunk(100, { maxWaitMs: 20 }).first(),
};
const afterLeaving = {};
for (const [name, leave] of Object.entries(LEAVING)) {
  await leave().catch(String);
  // The pool has one connection, so this never answers unless the cursor has freed it.
  afterLeaving[name] = await countJobs();
}

const deleting = fromAsync(sql`delete from jobs returning *`);
await sleep(50);
const deletion = [await countJobs(), await deleting.count(), await countJobs()];
await sql.end();

const sequelize = new Sequelize(process.argv[3], { logging: false });
const User = await sequelize.define('User', { name: DataTypes.STRING }).sync({ force: true });
await User.bulkCreate([{ name: 'a' }, { name: 'b' }, { name: 'c' }]);
const models = {
  withoutIds: from(await User.findAll({ attributes: ['name'] }))
    .distinct()
    .count(),
  readTwice: await fromAsync(User.findAll()).union(User.findAll()).count(),
};
await sequelize.close();

const { Decimal } = await load('decimal.js');
const prisma = await load('@prisma/client/runtime/library');
const amounts = from([new prisma.Decimal('1.50'), new Decimal('1.5')]);

console.log(JSON.stringify({ afterLeaving, deletion, models, decimals: [amounts.distinct().count(), amounts.sum()] }));
