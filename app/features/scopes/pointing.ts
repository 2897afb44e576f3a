import type { DOMAttributes } from 'react';
import type { Place } from '../../../interpreter';
import { pointAt } from '../../stores/selection-store';

/** Handlers that light a place in the editor while the pointer or the focus is on an element. */
export const pointingAt = (place: Place | undefined): DOMAttributes<HTMLElement> => ({
  onPointerEnter: () => pointAt(place),
  onPointerLeave: () => pointAt(undefined),
  onFocus: () => pointAt(place),
  onBlur: () => pointAt(undefined),
});
