import { after, describe, test } from 'node:test';
import { expect } from 'expect';
import { Compiler } from '../../../src/engine/compiler/compiler';
import { useCompiler } from '../../../src/engine/compiler-seam';

Object.assign(globalThis, { describe, test, expect });

const compiler = new Compiler({ minLength: 0, minRead: 0 });
useCompiler(compiler);

after(() => expect(compiler).toMatchObject({ refused: true, compiled: 0 }));
