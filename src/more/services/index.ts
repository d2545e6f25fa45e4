export { catchError } from './catch-error';
export { finalize } from './finalize';
export { pace } from './pace';
export { timeout } from './timeout';
export { unfold, unfoldAsync, type Unfolded } from './unfold';
