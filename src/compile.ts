// The entry point `lazinq/compile`. Loading it lets hot queries be compiled.
import { Compiler } from './compiler/compiler';
import { installCompiler } from './engine/loops';

installCompiler(new Compiler());
