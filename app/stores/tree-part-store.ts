// The node or the move that the Parse tree pane shows, so that another feature can record it and ask for it again.
import { create } from 'zustand';
import type { ParserSteps, TreeNodeView } from '../../interpreter';

export type TreePart = { readonly file: string; readonly index: number } & (
  | { readonly kind: 'node'; readonly nodes: readonly TreeNodeView[] }
  | { readonly kind: 'move'; readonly parse: ParserSteps }
);

interface TreeParts {
  /** A node that the user has chosen, or the move on show. */
  readonly chosen?: TreePart;
  /** The pane clears this once it has turned to it. */
  readonly requested?: TreePart;
}

export const useTreePart = create<TreeParts>(() => ({}));

/** Returns the function that withdraws it. */
export function announceTreePart(chosen: TreePart): () => void {
  useTreePart.setState({ chosen });
  return () => useTreePart.setState({ chosen: undefined });
}

export const requestTreePart = (requested: TreePart | undefined): void => useTreePart.setState({ requested });
