// Every other operator is shared with `Query`.
export * from './chunk';
export * from './memoize';
export * from './merge';
export * from './pipe';
export * from './select-concurrent';
export * from './with-signal';
