import { activeCompiler } from '../../engine/compiler-seam';
import { type RowLoop, takeRows } from '../../plan/steps/ready-rows';
import type { Sink } from '../../plan/steps/step';

/** To look for a compiled loop costs as much as a few dozen rows do. */
const ROWS_FOR_A_LOOK = 256;

/** Picks the loop for the ready rows of one async loop, whose feeds may go to different steps. */
export class RowLoops {
  private readonly heads = new Map<Sink<unknown>, { rows: number; loop: RowLoop | undefined }>();

  loopFor(head: Sink<unknown> | undefined, rows: number): RowLoop {
    const compiler = activeCompiler();
    if (compiler === undefined || head === undefined) return takeRows;
    let known = this.heads.get(head);
    if (known === undefined) this.heads.set(head, (known = { rows: 0, loop: undefined }));
    if (known.loop === undefined && (known.rows += rows) >= ROWS_FOR_A_LOOK) {
      known.loop = compiler.rowLoopFor(head, known.rows);
      known.rows = 0;
    }
    return known.loop ?? takeRows;
  }
}
