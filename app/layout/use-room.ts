import { useCallback, useSyncExternalStore } from 'react';
import { PROJECTOR_SCALE, useSettings } from '../features/settings/settings-store';

function useMediaQuery(query: string): boolean {
  const subscribe = useCallback(
    (changed: () => void) => {
      const list = matchMedia(query);
      list.addEventListener('change', changed);
      return () => list.removeEventListener('change', changed);
    },
    [query],
  );
  return useSyncExternalStore(subscribe, () => matchMedia(query).matches);
}

/** Whether the window is at least this many pixels wide, or high. Projector mode counts its pixels as larger. */
export function useRoom(pixels: number, side: 'width' | 'height' = 'width'): boolean {
  const scale = useSettings(({ projector }) => (projector ? PROJECTOR_SCALE : 1));
  return useMediaQuery(`(min-${side}: ${pixels * scale}px)`);
}
