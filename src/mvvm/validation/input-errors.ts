import { pendingInputs } from '../../reactive/index.js';

/**
 * Whether a view holds input for this view model that cannot be written to it, such as "abc" for a number, a date that
 * does not exist, or a value that a ValidationRule refuses. Its members then have older values than the view shows.
 * It covers every binding whose path leads through the view model, or that stands under it as a data context. Observable.
 */
export function hasInputErrors(viewModel: object): boolean {
  return pendingInputs(viewModel).some(({ refusal }) => refusal !== undefined);
}
