import { reportLoadFailure } from './load-failure-store';

/** Uses a part of the page that is not in the first download, or says that it could not be fetched. */
export function onDemand<Part>(loading: Promise<Part>, use: (part: Part) => unknown): void {
  void loading.then(use, () => reportLoadFailure('missing-file'));
}
