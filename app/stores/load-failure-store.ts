import { create } from 'zustand';
import type { LoadFailure } from '../worker/load-failure';
import { notify } from './notice-store';

const SEE_HOSTING =
  'Whoever runs the site can put that right: see “Content-Security-Policy” in the manual’s `docs/hosting.md`.';

export const LOAD_FAILURE_MESSAGES: Readonly<Record<LoadFailure, string>> = {
  'missing-file':
    'Part of the playground could not be loaded. It may have been updated since you opened it, or your connection may have dropped.',
  'worker-blocked': `This site’s security policy blocks the playground’s worker, so programs cannot be read or run. ${SEE_HOSTING}`,
  'eval-blocked': `This site’s security policy forbids the playground’s worker to evaluate code, so programs cannot run. ${SEE_HOSTING}`,
};

/** Set once a host's policy is known to be in the way. That lasts for as long as the page does. */
export const useLoadFailure = create<{ readonly policy?: LoadFailure }>(() => ({}));

export const reloadPage = (): void => location.reload();

export function reportLoadFailure(failure: LoadFailure): void {
  // A blocked worker also looks like a missing one, and every new worker meets the same policy.
  if (useLoadFailure.getState().policy) return;
  const isPolicy = failure !== 'missing-file';
  if (isPolicy) useLoadFailure.setState({ policy: failure });
  const action = isPolicy ? undefined : { label: 'Reload', perform: reloadPage };
  notify({ topic: 'load-failure', text: LOAD_FAILURE_MESSAGES[failure], action });
}

export const reportMissingFile = (): void => reportLoadFailure('missing-file');

/** Hears of every import that fails on the page, and of a policy that forbids workers. */
export function watchForLoadFailures(): void {
  addEventListener('vite:preloadError', reportMissingFile);
  addEventListener('securitypolicyviolation', ({ effectiveDirective, disposition }) => {
    if (effectiveDirective === 'worker-src' && disposition === 'enforce') reportLoadFailure('worker-blocked');
  });
}
