// Runs code that calls `profile` with no trace, which would be measured too and would hide its nested queries.
import type { Reply } from '../recording';
import { type Host, record } from './record';
import type { Names } from './scope';

/** The bare name, and not a field such as `user.profile`. */
const NAMES_PROFILE = /(?<![.\w$])profile\b(?!\s*:)/;

/** Gives nothing for code that turns out to make no profile, which is then free to be traced. */
export async function runProfiled(
  code: string,
  host: Host,
  give?: (scope: Names) => Names,
): Promise<Reply | undefined> {
  if (!NAMES_PROFILE.test(code)) return undefined;
  const { recording, profiles } = await record(code, 'untraced', host, give);
  if (profiles.count === 0) return undefined;
  return { written: recording, optimized: recording, profiled: { profiles: profiles.kept, count: profiles.count } };
}
