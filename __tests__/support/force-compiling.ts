import { Compiler } from '../../src/compiler/compiler';
import '../../src/fast';
import { installCompiler } from '../../src/fast/loops';

const compiler = new Compiler({ minLength: 0, minRead: 0 });
installCompiler(compiler);

// A mistake in a loop's text would look like a refusal, and the fused loop would pass the tests in its place.
afterAll(() => expect([compiler.refused, compiler.compiledRuns > 0]).toEqual([false, true]));
