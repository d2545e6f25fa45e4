// The worker's entry point.
import type { Job, Message } from '../recording';
import { describeOpaqueValues } from './printer';
import { replyTo } from './reply';
import type { LibraryCode } from './stage-code';

/** Excerpts of the library's source, which the build puts here. */
declare const LIBRARY_CODE: LibraryCode;

// V8 keeps ten frames by default, which may all be the library's.
Error.stackTraceLimit = 200;
describeOpaqueValues();

// Messages go by a port of their own, so that the page never takes what the learner's code posts for a recording.
onmessage = async ({ data: job, ports: [port] }: MessageEvent<Job>) => {
  const tell = (message: Message): void => port.postMessage(message);
  try {
    tell({ kind: 'replied', reply: await replyTo(job, { library: LIBRARY_CODE, tell }) });
  } catch (error) {
    reportError(error);
  }
};
