import { type Profile, profile } from '../../../src/addons/trace';
import type { RecordedProfile } from '../recording';

const MAX_PROFILES = 10;

/** Has a `profile` for the learner's code, and keeps the first that it gives. */
export class ProfileKeeper {
  readonly kept: RecordedProfile[] = [];
  count = 0;

  readonly profile = (...args: Parameters<typeof profile>): unknown => {
    const made: Profile<unknown> | Promise<Profile<unknown>> = profile(...args);
    return made instanceof Promise ? made.then((done) => this.keep(done)) : this.keep(made);
  };

  /** It keeps a copy, since the code may go on to sort the stages. */
  private keep(made: Profile<unknown>): Profile<unknown> {
    if (++this.count <= MAX_PROFILES) this.kept.push(structuredClone({ stages: made.stages, advice: made.advice }));
    return made;
  }
}
