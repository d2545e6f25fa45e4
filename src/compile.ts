// The entry point `lazinq/compile`. Loading it lets hot queries be compiled.
import { Compiler } from './engine/compiler/compiler';
import { useCompiler } from './engine/compiler-seam';
import { defined } from './operators/define/sync-stage';
import { useStageMaker } from './plan/defined';

useCompiler(new Compiler());
// The compiler holds the code for users' operators anyway, so under Node those of any version can run.
useStageMaker(defined);
