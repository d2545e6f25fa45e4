import { optimize } from '../optimizer/optimize';
import { invoke } from '../plan/call';
import { count, sum, toArray } from '../terminals';
import { type Chain, PLAN } from './chain';

const specimens: unknown[] = [];

/**
 * Keeps a query alive for good, with the objects that its commonest runs make. It must hold nothing of a user's.
 *
 * A full garbage collection drops the shape of a class that has no live instance, and all code optimized for that shape.
 * Short runs would then be about five times as slow after each collection, until they had warmed up again.
 */
export function keepSpecimen(query: Chain): void {
  specimens.push(query);
  for (const build of [sum, count, toArray]) {
    const plan = invoke(query.face, build.name, build, query[PLAN], []);
    specimens.push(plan, optimize(plan, false));
  }
}
