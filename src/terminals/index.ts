export * from './aggregate';
export * from './collect';
export * from './count';
export * from './element';
export * from './extremes';
export * from './keyed';
export * from './search';
export * from './sum';
