import { Compiler } from '../../src/engine/compiler/compiler';
import { useCompiler } from '../../src/engine/compiler-seam';
import { directPath } from '../../src/engine/direct/lengths';

const compiler = new Compiler({ minLength: 0, minRead: 0 });
useCompiler(compiler);
// Or the direct path would take most runs on arrays.
directPath.maxLength = 0;

// A mistake in a loop's text would look like a refusal, and the fused loop would pass the tests in its place.
afterAll(() => expect([compiler.refused, compiler.compiled > 0]).toEqual([false, true]));
