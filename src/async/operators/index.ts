// Every other operator is the sync face's own.
export * from './chunk';
export * from './memoize';
export * from './merge';
export * from './pipe';
export * from './select-concurrent';
export * from './with-signal';
