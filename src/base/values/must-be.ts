import { show } from './show';

/** The message for a bad argument. */
export function mustBe(name: string, role: string, wanted: string, value: unknown, fix?: string): string {
  const message = `${name}: ${role} must be ${wanted}, not ${show(value)}.`;
  return fix === undefined ? message : `${message} ${fix}`;
}
