import { type OperatorTools, operatorTools } from '../../index';

export const isObject = (value: unknown): value is Record<PropertyKey, unknown> =>
  typeof value === 'object' && value !== null;

export function checkWholeNumber(name: string, role: string, value: unknown, least: number = 0): void {
  const accepts = (n: number): boolean => Number.isSafeInteger(n) && n >= least;
  operatorTools(name).checkNumber(role, `a whole number from ${least} to Number.MAX_SAFE_INTEGER`, value, accepts);
}

/** A whole number that may be left out, or be infinite. */
export function checkLimit(name: string, role: string, value: unknown): void {
  if (value !== undefined && value !== Infinity) checkWholeNumber(name, role, value);
}

export function checkOptionalFunction(tools: OperatorTools, role: string, value: unknown): void {
  if (value !== undefined) tools.checkFunction(role, value);
}

export function checkSize(name: string, role: string, value: unknown): void {
  checkWholeNumber(name, role, value, 1);
}

export function checkFlag(name: string, role: string, value: unknown): void {
  if (value !== undefined && typeof value !== 'boolean')
    throw operatorTools(name).badArgument(role, 'true or false', value);
}
