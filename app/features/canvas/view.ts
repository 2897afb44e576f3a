import { createContext, useContext } from 'react';
import type { MediaFinder } from '../../../interpreter';
import type { Scene } from '../../stores/run/scene';

/** What the components of a window share. */
export interface View {
  readonly scene: Scene;
  /** Only a running program hears of events. A step of the timeline is there to be asked about. */
  readonly mode: 'running' | 'ended' | 'stepping';
  readonly findMedia: MediaFinder;
  /** Says whether a canvas has strokes still to draw. */
  readonly setBusy: (busy: boolean) => void;
}

export const ViewContext = createContext<View | undefined>(undefined);

export const useView = (): View => useContext(ViewContext) as View;
