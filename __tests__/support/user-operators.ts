// Operators as a user would write them, which between them use all of the protocol.
import { defineOperator, NOTHING } from '../../src';

export const twiceIf = (predicate) =>
  defineOperator({
    name: 'twiceIf',
    args: [predicate],
    start: (run) => ({
      ask: predicate,
      accept: (element, passes) => (passes ? run.many([element, element]) : element),
    }),
  });

export const separatedBy = (separator) =>
  defineOperator({
    name: 'separatedBy',
    args: [separator],
    start(run) {
      let isFirst = true;
      return {
        accept(element) {
          if (!isFirst) run.many([separator]);
          isFirst = false;
          return element;
        },
      };
    },
    count: (inputCount) => Math.max(0, inputCount * 2 - 1),
    at: (index, input) => (index % 2 ? separator : input.at(index / 2)),
  });

/** The elements up to the first that passes, backwards, each folded with the one that was given before it. */
export const foldedBack = (predicate, fold) =>
  defineOperator({
    name: 'foldedBack',
    buffers: true,
    start(run) {
      const held = [];
      return {
        ask: predicate,
        accept(element, passes) {
          held.push(element);
          if (passes) run.stop();
          return NOTHING;
        },
        *end() {
          let total = 0;
          for (const element of held.reverse()) yield (total = yield* run.wait(fold(total, element)));
        },
      };
    },
  });

/** An element of the input and one of `other` in turn, and then the rest of `other`. */
export const alternating = (other) =>
  defineOperator({
    name: 'alternating',
    sources: [other],
    start(run, [source]) {
      function* withPartner(element) {
        yield element;
        const partner = yield* source.next();
        if (!partner.done) yield partner.value;
      }
      return { accept: (element) => run.many(withPartner(element)), end: () => source.rest() };
    },
    count: (inputCount, [otherCount]) => inputCount + otherCount,
  });

export const flattened = (selector) =>
  defineOperator({
    name: 'flattened',
    start: (run) => ({ ask: selector, accept: (_, source) => run.many(run.read(source)) }),
  });

export const guarded = (hooks) =>
  defineOperator({ name: 'guarded', start: () => ({ accept: (element) => element, ...hooks }) });
