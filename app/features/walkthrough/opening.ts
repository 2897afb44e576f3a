// The little that is loaded before anyone opens a walkthrough.
import type { ReactElement } from 'react';
import { create } from 'zustand';
import { closeSidePane, openSidePane, useLayout } from '../../stores/layout-store';
import { useProject } from '../../stores/project-store';

/** True while the notes are being read, and not written. */
export const useIsReading = create(() => false);

let pane: ReactElement | undefined;

export const openNotes = (): void => pane && openSidePane(pane);

export const useIsNotesOpen = (): boolean => useLayout(({ sidePane }) => sidePane !== undefined && sidePane === pane);

/** Opens the pane with each project that has notes, and closes it when the notes go. */
export function showWalkthroughsIn(element: ReactElement): void {
  pane = element;
  useProject.subscribe(({ id, project }, before) => {
    if (project.walkthrough === undefined) {
      if (useLayout.getState().sidePane === pane) closeSidePane();
    } else if (id !== before.id || before.project.walkthrough === undefined) openNotes();
  });
}
