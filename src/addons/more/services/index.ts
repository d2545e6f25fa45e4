export { catchError } from './catch-error';
export { finalize } from './finalize';
export { type BatchOptions, leftJoinBatched } from './left-join-batched';
export { pace } from './pace';
export { type FetchedPage, paginate } from './paginate';
export { type OffsetOptions, type OffsetPage, paginateByOffset } from './paginate-by-offset';
export { timeout } from './timeout';
export { unfold, unfoldAsync, type Unfolded } from './unfold';
