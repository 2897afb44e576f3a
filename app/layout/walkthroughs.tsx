import { lazy } from 'react';
import { showWalkthroughsIn } from '../features/walkthrough/opening';

const Walkthrough = lazy(async () => ({
  default: (await import('./walkthrough-with-diagram')).WalkthroughWithDiagram,
}));

/** Shows the notes of any project that has some. */
export const openWalkthroughs = (): void => showWalkthroughsIn(<Walkthrough />);
