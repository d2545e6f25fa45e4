import type { AsyncSource, Source } from '../../index';

/** A source for each type of a tuple. */
export type Sources<Elements extends unknown[]> = { [I in keyof Elements]: Source<Elements[I]> };

export type AsyncSources<Elements extends unknown[]> = { [I in keyof Elements]: AsyncSource<Elements[I]> };
