import type { Step } from '../plan/step';
import { pull } from './pull';
import { Lane, pump } from './pump';

/** The loops that take a source through steps. The compiler, where it is loaded, puts in its own. */
export interface Loops {
  pump(source: Iterable<unknown>, head: Step): void;
  pull(source: Iterable<unknown>, head: Step): Iterable<unknown>;
  /** Which loop these would get, in words. */
  describe(source: Iterable<unknown>, head: Step, pulls: boolean): string;
}

export const fusedLoops: Loops = {
  pump: (source, head) => pump(source, head, new Lane()),
  pull: (source, head) => pull(source, head, new Lane()),
  describe: () => 'the fused loop',
};

let compiling: Loops | undefined;
let allowed = true;

/** The loops that runs use now. */
export let loops: Loops = fusedLoops;

function choose(): void {
  loops = (allowed && compiling) || fusedLoops;
}

export function installCompiler(compiler: Loops | undefined): void {
  compiling = compiler;
  choose();
}

export function allowCompiling(allow: boolean): void {
  allowed = allow;
  choose();
}
