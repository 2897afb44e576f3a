import { PROJECTOR_SCALE, useSettings } from '../features/settings/settings-store';
import { useMediaQuery } from './use-media-query';

/** Whether the window is at least this many pixels wide. Projector mode counts its pixels as larger. */
export function useRoom(width: number): boolean {
  const scale = useSettings(({ projector }) => (projector ? PROJECTOR_SCALE : 1));
  return useMediaQuery(`(min-width: ${width * scale}px)`);
}
