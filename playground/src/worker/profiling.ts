// Runs code that calls `profile` with no trace, which would hide its nested queries and stop it at the event limit.
import { record } from './record';
import type { Reply } from '../recording';
import type { LibraryCode } from './stage-code';

/** The bare name, and not a field such as `user.profile`. */
const NAMES_PROFILE = /(?<![.\w$])profile\b(?!\s*:)/;

/** Gives nothing for code that turns out to make no profile, which is then free to be traced. */
export async function runProfiled(code: string, library: LibraryCode): Promise<Reply | undefined> {
  if (!NAMES_PROFILE.test(code)) return undefined;
  const { recording, profiles } = await record(code, 'untraced', library);
  // Code that failed on the way to its profile could reach the event limit first in a trace, and hide its error.
  if (profiles.count === 0 && !recording.problem) return undefined;
  const output = recording.printed.map(({ text }) => text).join('\n');
  return {
    written: recording,
    optimized: recording,
    profiled: { profiles: profiles.kept, count: profiles.count, output },
  };
}
