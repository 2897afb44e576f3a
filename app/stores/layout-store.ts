import type { ReactElement } from 'react';
import { create } from 'zustand';

interface Layout {
  /** A pane of text to work from, such as a lesson. It stays while programs come and go. */
  readonly sidePane?: ReactElement;
  readonly dialog?: ReactElement;
}

export const useLayout = create<Layout>(() => ({}));

export const openSidePane = (sidePane: ReactElement): void => useLayout.setState({ sidePane });

/** The element must render a `Dialog`. */
export const openDialog = (dialog: ReactElement): void => useLayout.setState({ dialog });

export const closeDialog = (): void => useLayout.setState({ dialog: undefined });

export const closeSidePane = (): void => useLayout.setState({ sidePane: undefined });
