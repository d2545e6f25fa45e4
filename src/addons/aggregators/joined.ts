import { ours } from '../../base/values/blame';
import { QueryError } from '../../base/values/errors';
import { isMissing, isObject } from '../../base/values/kinds';
import { mustBe } from '../../base/values/must-be';
import { show } from '../../base/values/show';
import { withSelectorPlace } from '../../operators/arguments/aggregators';
import { valueSelectorArg } from '../../operators/arguments/callbacks';
import { refuseExtraArguments } from '../../operators/arguments/extra';
import { refusePromise } from '../../operators/reports/checks';
import type { Accumulator, Aggregator } from '../../operators/reports/types';
import type { KeySelector } from '../../plan/callbacks';
import { labelled } from './labelled';

function hidesObjects(value: unknown, text: string): boolean {
  return Array.isArray(value) && text.includes('[object Object]');
}

function textOf(value: unknown): string {
  if (!isObject(value)) return String(value);
  refusePromise('joined', value);
  const text = typeof value.toString === 'function' ? String(value) : undefined;
  if (text !== undefined && text !== Object.prototype.toString.call(value) && !hidesObjects(value, text)) return text;
  throw ours(new TypeError(`joined: ${show(value)} has no text of its own. Have the selector give a string.`));
}

class Joined implements Accumulator<unknown, string | undefined> {
  private text: string | undefined = undefined;

  constructor(private readonly separator: string) {}

  add(value: unknown): void {
    if (isMissing(value)) return;
    const part = textOf(value);
    try {
      this.text = this.text === undefined ? part : this.text + this.separator + part;
    } catch {
      throw ours(new QueryError('TOO_LARGE', 'joined: the text is longer than a string can be. Use take() first.'));
    }
  }

  result(): string | undefined {
    return this.text;
  }

  merge(later: Joined): void {
    this.add(later.text);
  }
}

/**
 * Joins the values as text, in order, passing over null and undefined, or gives `undefined` if there is none.
 *
 * Cost: holds the text.
 * @example
 * from(['a', null, 'b']).summarize(joined(', ')); // => 'a, b'
 */
export function joined<T>(separator: string): Aggregator<T, string | undefined>;
export function joined<T>(selector: KeySelector<T, unknown>, separator: string): Aggregator<T, string | undefined>;
export function joined(...args: unknown[]): unknown {
  const isSeparatorAlone = typeof args[0] === 'string' && typeof args[1] !== 'string';
  const [selector, separator, ...extra] = withSelectorPlace(args, isSeparatorAlone);
  refuseExtraArguments('joined', 'joined(selector, separator)', extra);
  const select = valueSelectorArg('joined', selector);
  if (typeof separator !== 'string') {
    throw new TypeError(mustBe('joined', 'the separator', "a string, such as ', '", separator));
  }
  return labelled('joined', args, { select, start: () => new Joined(separator) });
}
