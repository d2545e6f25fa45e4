import type { Runner } from './call';

/** Starts the runs of unobserved queries. A profile sets it, and only while code that it measures is on the stack. */
export const ambient: { runner: Runner | undefined } = { runner: undefined };
