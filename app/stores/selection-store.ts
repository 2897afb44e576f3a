import type { DOMAttributes } from 'react';
import { create } from 'zustand';
import type { Place } from '../../interpreter';
import { showFile } from './project-store';

interface Selection {
  /** The editor's cursor, as an offset in the active file. */
  readonly cursor: number;
  /** The other end of the editor's selection. With no selection, it is the cursor. */
  readonly anchor: number;
  /** What the pointer or the focus rests on in any pane. The editor lights it. */
  readonly pointed?: Place;
  /** The latest request to the editor. Each is a new object, so asking twice for one place works. */
  readonly revealed?: { readonly place: Place; readonly focus: boolean };
}

export const useSelection = create<Selection>(() => ({ cursor: 0, anchor: 0 }));

export const moveCursor = (cursor: number, anchor = cursor): void => useSelection.setState({ cursor, anchor });

export const pointAt = (pointed: Place | undefined): void => useSelection.setState({ pointed });

/** Opens the place's file, selects its span with the cursor at the start, and scrolls to it. */
export function reveal(place: Place, { focus = false } = {}): void {
  showFile(place.file);
  useSelection.setState({ revealed: { place, focus } });
}

/** Handlers that light a place in the editor while the pointer or the focus is on an element. */
export const pointingAt = (place: Place | undefined): DOMAttributes<HTMLElement> => ({
  onPointerEnter: () => pointAt(place),
  onPointerLeave: () => pointAt(undefined),
  onFocus: () => pointAt(place),
  onBlur: () => pointAt(undefined),
});
