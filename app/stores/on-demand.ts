import { notify } from './notice-store';

/** Uses a part of the page that is not in the first download, or says that it could not be fetched. */
export function onDemand<Part>(loading: Promise<Part>, use: (part: Part) => unknown): void {
  const text = 'That part of the playground could not be loaded. Check your connection and reload.';
  void loading.then(use, () => notify({ topic: 'on-demand', text }));
}
