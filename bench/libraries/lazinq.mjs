import '../../dist/node.mjs';

export * from './lazinq-plain.mjs';
