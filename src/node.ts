// The main entry point under the `node` export condition, where compiling is on by default.
import './compile';

export * from './index';
