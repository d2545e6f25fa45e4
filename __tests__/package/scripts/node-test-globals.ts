import { after, describe, test } from 'node:test';
import { expect } from 'expect';
import { Compiler } from '../../../src/compiler/compiler';
import '../../../src/fast';
import { installCompiler } from '../../../src/fast/loops';

Object.assign(globalThis, { describe, test, expect });

const compiler = new Compiler({ minLength: 0, minRead: 0 });
installCompiler(compiler);

after(() => expect(compiler).toMatchObject({ refused: true, compiledRuns: 0 }));
