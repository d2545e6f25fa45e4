// The entry point `lazinq/compile`. It loads `lazinq/fast`, and lets hot queries be compiled.
import './fast';
import { Compiler } from './compiler/compiler';
import { installCompiler } from './fast/loops';

installCompiler(new Compiler());
