import { pump } from '../engine/pump';
import type { Step } from '../plan/step';
import { current } from '../query/configure';
import { pull } from './pull';
import { scan } from './scans';

/** The loops that take a source through steps. The compiler, where it is loaded, puts in its own. */
export interface Loops {
  /** A run that reads fewer elements than this gains nothing from them over a direct loop. */
  readonly minLength: number;
  pump(source: Iterable<unknown>, head: Step): void;
  pull(source: Iterable<unknown>, head: Step): Iterable<unknown>;
  /** Which loop these would get, in words. */
  describe(source: Iterable<unknown>, head: Step, pulls: boolean): string;
}

export const fusedLoops: Loops = {
  minLength: 64,
  pump: (source, head) => scan(source, head) || pump(source, head),
  pull,
  describe: () => 'the fused loop',
};

let compiling = fusedLoops;

export function installCompiler(compiler: Loops): void {
  compiling = compiler;
}

export function currentLoops(): Loops {
  return current.compile ? compiling : fusedLoops;
}
