import { EXERCISES } from '../course/exercises';
import type { Job, Reply } from '../recording';
import { judge } from './judge';
import { Meter } from './meter';
import { runProfiled } from './profiling';
import { type Host, record } from './record';

/** Runs the learner's code once as written and once optimized, or else just once for its profiles. */
export async function replyTo({ code, exercise: id }: Job, host: Host): Promise<Reply> {
  const exercise = EXERCISES.find((candidate) => candidate.id === id);
  const reply = await runProfiled(code, host, exercise && new Meter(exercise.cases[0]).give);
  if (exercise) return { ...(await judge(exercise, code, host)), profiled: reply?.profiled };
  if (reply) return reply;
  const written = await record(code, 'written', host);
  const optimized = await record(code, 'optimized', host);
  return { written: written.recording, optimized: optimized.recording };
}
