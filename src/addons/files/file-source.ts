import { type AsyncRun, streamed } from '../../async/loop/async-run';
import { ignore } from '../../async/loop/scope';
import { pickedFrom, slicedFrom } from '../../async/requests/plans';
import { Access, type Remote, type RemoteProducer } from '../../async/requests/remote';
import { showCall } from '../../base/values/show';
import { READ_FROM_END } from '../../optimizer/scan-from-end';
import type { Call } from '../../plan/call';
import { Fact } from '../../plan/fact';
import { Kind } from '../../plan/kind';
import type { Plan } from '../../plan/node';
import type { Cursor } from '../../plan/steps/cursor';
import { cutBackwards } from './backwards';
import { type Batch, LineCutter } from './batch';
import { follow } from './follow';
import { allForwards, cutForwards } from './forwards';
import { JsonCursor } from './json-cursor';
import { LineCursor, type ReadBatches } from './line-cursor';
import { countLineEnds, isLineEnd, lineStartFrom } from './line-ends';
import { blocks, type OpenFile, whileOpen } from './open-file';
import type { FileSettings } from './options';
import { type Survey, surveyOf } from './survey';

/** A file, and whether its lines are JSON. */
interface Source {
  readonly call: Call;
  readonly file: FileSettings;
  readonly isJson: boolean;
}

function cursorOf({ call, file, isJson }: Source, isWhole: boolean, read: ReadBatches): Cursor {
  return isJson ? new JsonCursor(read, call, file, isWhole) : new LineCursor(read, call);
}

async function countLines(run: AsyncRun, { call, file }: Source, survey: Survey, enough: number): Promise<number> {
  let count = 0;
  let lastByte: number | undefined;
  for await (const block of whileOpen(file, survey, (open) => open.blocksBetween(survey.start, survey.size))) {
    run.checkOpen();
    call.context.observer?.requested(call, 'a block to count')(0);
    count += countLineEnds(block, lastByte);
    lastByte = block.at(-1);
    if (count >= enough) return count;
  }
  return lastByte === undefined || isLineEnd(lastByte) ? count : count + 1;
}

function forgiving(source: Source): Source {
  return { ...source, file: { ...source.file, replaces: true, onError: ignore } };
}

/** The lines that start from one byte of a file to before another. */
function stretchOf(origin: Plan, source: Source, survey: Survey, from: number, to: number): Remote {
  const { call, file, isJson } = source;
  const isWhole = from === 0 && to === survey.size;
  async function* read(open: OpenFile, reverse: boolean): AsyncGenerator<Batch> {
    const [start, end] = [await lineStartFrom(open, survey, from), await lineStartFrom(open, survey, to)];
    const cutter = new LineCutter(file, survey.encoding, !isJson);
    if (reverse) yield* cutBackwards(open, cutter, start, end);
    else
      yield* cutForwards(
        open.blocksBetween(start, end),
        cutter,
        start === survey.start ? { lineNumber: 1 } : { offset: start },
      );
  }
  const lines = (reverse: boolean): Plan =>
    streamed(call, {
      facts: Fact.None,
      title: origin.op.title,
      note: reverse ? READ_FROM_END : undefined,
      stream: () => cursorOf(source, isWhole, () => whileOpen(file, survey, (open) => read(open, reverse))),
    });
  const between = (start: number, end: number, isProbe: boolean): Remote =>
    stretchOf(origin, isProbe ? forgiving(source) : source, survey, from + start, from + end);
  return {
    origin,
    forwards: Access.Scan,
    backwards: Access.Scan,
    // A line of JSON may be blank or bad, which only parsing it shows.
    count:
      isWhole && !isJson ? (run, counting) => countLines(run, source, survey, counting?.enough ?? Infinity) : undefined,
    part: (part) => slicedFrom(lines(part.reverse), part),
    bytes: {
      length: to - from,
      grain: 8 * blocks.first,
      between,
    },
  };
}

function remoteOfFile(origin: Plan, source: Source): Remote {
  const survey = surveyOf(source.file);
  if (typeof survey !== 'string') return stretchOf(origin, source, survey, 0, survey.size);
  return {
    origin,
    forwards: Access.Scan,
    backwards: Access.None,
    count: undefined,
    part: (part) => pickedFrom(origin, part),
  };
}

/** The build function of `readLines` and `readJsonLines`. */
export function fileSource(call: Call, _input: unknown, file: FileSettings, isJson: boolean): Plan {
  const source = { call, file, isJson };
  const title = (): string =>
    showCall({ name: call.name, args: file.follow ? [file.path, { follow: true }] : [file.path] });
  if (file.follow) {
    return streamed(call, {
      facts: Fact.NeverEnds,
      title,
      stream: () => cursorOf(source, false, (signal) => follow(file, signal)),
    });
  }
  const op: RemoteProducer = {
    facts: Fact.None,
    kind: Kind.Remote,
    title,
    get noteIfUnchanged() {
      const survey = surveyOf(file);
      return typeof survey === 'string' ? `can be read only forwards, since ${survey}` : undefined;
    },
    remote: (origin) => remoteOfFile(origin, source),
    stream: () =>
      cursorOf(source, true, (signal) => whileOpen(file, undefined, (open) => allForwards(open, !isJson, signal))),
  };
  return streamed(call, op);
}
