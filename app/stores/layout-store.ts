import { create } from 'zustand';

interface Layout {
  /** Whether the Scope chain pane has borrowed the Parse tree's room, for the object diagram. */
  readonly scopesEnlarged: boolean;
}

export const useLayout = create<Layout>(() => ({ scopesEnlarged: false }));

export const enlargeScopes = (scopesEnlarged: boolean): void => useLayout.setState({ scopesEnlarged });
