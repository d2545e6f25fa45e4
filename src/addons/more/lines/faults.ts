import { operatorTools, QueryError } from '../../../index';
import type { TextSettings } from './options';

// `where` names a line, as in `line 7`.

export function notText({ name }: TextSettings, where: string, encoding: string | undefined): TypeError {
  const fix =
    "To read each as U+FFFD, pass { invalid: 'replace' }. " +
    'Only if all of the text is in another encoding, pass { encoding: itsName }.';
  return operatorTools(name).own(new TypeError(`${name}: ${where} has bytes that are not valid ${encoding}. ${fix}`));
}

export function tooLong({ name, maxLength }: TextSettings, where: string): QueryError {
  const message = `${name}: ${where} is longer than ${maxLength} characters.`;
  return operatorTools(name).own(
    new QueryError('TOO_LARGE', `${message} If the input does have such lines, pass a larger { maxLength }.`),
  );
}
