// The entry point `lazinq/compile`. Loading it lets hot queries be compiled.
import { Compiler } from './compiler/compiler';
import { useCompiler } from './engine/compiler-seam';

useCompiler(new Compiler());
