import { show } from './show';

/** The message for a bad argument. */
export function mustBe(name: string, role: string, wanted: string, value: unknown, mend?: string): string {
  const message = `${name}: ${role} must be ${wanted}, not ${show(value)}.`;
  return mend === undefined ? message : `${message} ${mend}`;
}

export function checkNumber(
  name: string,
  value: unknown,
  role: string,
  wanted: string,
  accepts: (value: number) => boolean,
): number {
  if (typeof value === 'number' && accepts(value)) return value;
  const Kind = typeof value === 'number' ? RangeError : TypeError;
  throw new Kind(mustBe(name, role, wanted, value));
}
