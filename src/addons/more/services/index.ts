export { catchError } from './catch-error';
export { finalize } from './finalize';
export { pace } from './pace';
export { type FetchedPage, paginate } from './paginate';
export type { Unfolded } from './steps';
export { timeout } from './timeout';
export { unfold, unfoldAsync } from './unfold';
