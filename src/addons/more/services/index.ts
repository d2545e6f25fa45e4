export { catchError } from './catch-error';
export { finalize } from './finalize';
export { pace } from './pace';
export { type FetchedPage, paginate } from './paginate';
export { timeout } from './timeout';
export { unfold, unfoldAsync, type Unfolded } from './unfold';
