import { operatorTools } from '../../../index';

/** A timer that is set for longer fires at once. */
const MAX_WAIT_MS = 2_147_483_647;

export function checkWait(name: string, role: string, value: unknown): void {
  const wanted = `a number of milliseconds above 0 and up to ${MAX_WAIT_MS}`;
  operatorTools(name).checkNumber(role, wanted, value, (ms) => ms > 0 && ms <= MAX_WAIT_MS);
}
