// Runs the learner's code, once as written and once optimized, or else just once for its profiles.
import { check, programFor } from './check';
import { runProfiled } from './profiling';
import { record } from './record';
import type { Job, Reply } from '../recording';
import type { LibraryCode } from './stage-code';

/** Excerpts of the library's source, which the build puts here. */
declare const LIBRARY_CODE: LibraryCode;

async function replyTo({ code, exercise }: Job): Promise<Reply> {
  const reply = await runProfiled(exercise ? programFor(exercise, exercise.shown, code) : code, LIBRARY_CODE);
  if (exercise) return { ...(await check(exercise, code, LIBRARY_CODE)), profiled: reply?.profiled };
  if (reply) return reply;
  const written = await record(code, 'written', LIBRARY_CODE);
  const optimized = await record(code, 'optimized', LIBRARY_CODE);
  return { written: written.recording, optimized: optimized.recording };
}

// The reply goes by a port of its own, so that the page never takes what the learner's code posts for a recording.
onmessage = async ({ data: job, ports: [port] }: MessageEvent<Job>) => {
  try {
    port.postMessage(await replyTo(job));
  } catch (error) {
    reportError(error);
  }
};
