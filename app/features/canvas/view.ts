import { createContext, useContext } from 'react';
import type { MediaFinder } from '../../../interpreter';
import type { Scene } from '../../stores/run/scene';

/** What the components of a window share. */
export interface View {
  readonly scene: Scene;
  /** Only a running program is sent events. While stepping, a click on a figure goes to the step that drew it. */
  readonly mode: 'running' | 'ended' | 'stepping';
  readonly findMedia: MediaFinder;
  /** Says whether a canvas has strokes still to draw. */
  readonly setBusy: (busy: boolean) => void;
}

export const ViewContext = createContext<View | undefined>(undefined);

export const useView = (): View => useContext(ViewContext) as View;
