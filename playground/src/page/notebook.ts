// Keeps the learner's work in the browser's storage, or in memory where that is refused.
import type { Answer } from '../course/questions';
import type { Finding } from '../recording';

/** How much of an exercise's help has been asked for. */
export type Help = 'hint' | 'solution';

/** What has been done at one address. This is version 1 of a stored format, which every later page has to read. */
export interface Work {
  readonly isDone?: boolean | undefined;
  /** It is empty for a question that was skipped. */
  readonly guess?: Answer | undefined;
  /** There is none while the code is as it started. */
  readonly code?: string | undefined;
  readonly help?: Help | undefined;
  /** The latest answer to an exercise that was run, and what was found. */
  readonly judged?: { readonly code: string; readonly findings: readonly Finding[] } | undefined;
  /** What Start over took away. */
  readonly undone?: Work | undefined;
}

/** Each address has a key of its own, so that two tabs do not overwrite each other's work. */
const PREFIX = 'lazinq-playground/1/';

const isText = (value: unknown): value is string => typeof value === 'string';
const isListOf = (value: unknown, isItem: (item: never) => boolean): boolean =>
  Array.isArray(value) && (value as never[]).every(isItem);

/** Leaves out a field that is damaged, and keeps the rest. */
function checked({ isDone, guess, code, help, judged, undone }: Work): Work {
  const isJudged = isText(judged?.code) && isListOf(judged.findings, (finding?: Finding) => isText(finding?.detail));
  return {
    isDone: isDone === true,
    guess: isListOf(guess, isText) ? guess : undefined,
    code: isText(code) ? code : undefined,
    help: help === 'hint' || help === 'solution' ? help : undefined,
    judged: isJudged ? judged : undefined,
    undone: undone ? checked(undone) : undefined,
  };
}

export class Notebook {
  private readonly unsaved = new Map<string, Work>();

  /** `onRefusal` is called when some work could not be stored. */
  constructor(private readonly onRefusal: () => void) {}

  read(address: string): Work {
    try {
      return this.unsaved.get(address) ?? checked(JSON.parse(localStorage.getItem(PREFIX + address) ?? '{}') as Work);
    } catch {
      return {};
    }
  }

  write(address: string, work: Work): void {
    try {
      localStorage.setItem(PREFIX + address, JSON.stringify(work));
      this.unsaved.delete(address);
    } catch {
      this.unsaved.set(address, work);
      this.onRefusal();
    }
  }

  amend(address: string, change: Work): void {
    this.write(address, { ...this.read(address), ...change });
  }

  clear(): void {
    this.unsaved.clear();
    try {
      for (const key of Object.keys(localStorage)) if (key.startsWith(PREFIX)) localStorage.removeItem(key);
    } catch {
      // Nothing has been stored.
    }
  }
}
