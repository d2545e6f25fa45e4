import { Compiler } from '../../src/compiler/compiler';
import { installCompiler } from '../../src/engine/loops';

export const compiler = new Compiler({ minLength: 0, minRead: 0 });
installCompiler(compiler);

afterAll(() => expect(compiler.compiledRuns).toBeGreaterThan(0));
