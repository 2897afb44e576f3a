import type { ReactElement } from 'react';
import { create } from 'zustand';

interface Layout {
  /** A pane of text to work from, such as a lesson. It stays while programs come and go. */
  readonly sidePane?: ReactElement;
  /** Present while Help is open. It covers the side pane, which comes back when Help is closed. */
  readonly help?: { readonly entry?: string };
  readonly dialog?: ReactElement;
}

export const useLayout = create<Layout>(() => ({}));

export const openSidePane = (sidePane: ReactElement): void => useLayout.setState({ sidePane, help: undefined });

/** `entry` is the `id` of one in the reference, or `message:` and a diagnostic's code. */
export const openHelp = (entry?: string): void => useLayout.setState({ help: { entry } });

export const closeHelp = (): void => useLayout.setState({ help: undefined });

/** The element must render a `Dialog`. */
export const openDialog = (dialog: ReactElement): void => useLayout.setState({ dialog });

export const closeDialog = (): void => useLayout.setState({ dialog: undefined });

export const closeSidePane = (): void => useLayout.setState({ sidePane: undefined });
