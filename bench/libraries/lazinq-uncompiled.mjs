import { configure } from '../../dist/node.mjs';

configure({ compile: false });

export * from './lazinq-plain.mjs';
