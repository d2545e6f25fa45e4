import { Compiler } from '../../src/compiler/compiler';
import { useCompiler } from '../../src/engine/compiler-seam';

const compiler = new Compiler({ minLength: 0, minRead: 0 });
useCompiler(compiler);

// A mistake in a loop's text would look like a refusal, and the fused loop would pass the tests in its place.
afterAll(() => expect([compiler.refused, compiler.compiled > 0]).toEqual([false, true]));
