import { show } from '../../../base/values/show';
import type { Call } from '../../../plan/call';
import type { AnyNode } from '../../../plan/node';

const MAX_ARGUMENTS = 4;
const MAX_CALLS = 50;

/** A call without its data, which is the same each time that one line of a program makes it. */
export function shapeOf({ name, args }: Call): string {
  const given = name === 'memoize' ? [] : args.slice(0, MAX_ARGUMENTS).filter((arg) => arg !== undefined);
  return `${name}(${given.map((arg) => (typeof arg === 'function' ? show(arg, 0, true) : '…')).join(', ')})`;
}

export function chainShapeOf(plan: AnyNode): string {
  const shapes: string[] = [];
  let call: Call | undefined = plan.call;
  for (; call && shapes.length < MAX_CALLS; call = call.input?.call) shapes.push(shapeOf(call));
  if (call) shapes.push('…');
  return shapes.reverse().join('.');
}
