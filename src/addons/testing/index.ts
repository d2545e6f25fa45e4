export { checkOperator } from './check-operator';
export { checkSource } from './check-source';
