import { create } from 'zustand';
import type { TreeView } from '../../interpreter';

/** What the rest of the page needs to know of the prompt. */
interface PromptState {
  /** How the prompt's text is read. The Parse tree pane shows this until the editor or the timeline is next used. */
  readonly tree?: TreeView;
  /** Present while an entry is being evaluated. */
  readonly stop?: () => void;
}

export const usePrompt = create<PromptState>(() => ({}));

export const showPromptTree = (tree: TreeView | undefined): void => usePrompt.setState({ tree });

export const setPromptStop = (stop: (() => void) | undefined): void => usePrompt.setState({ stop });

export const stopPrompt = (): void => usePrompt.getState().stop?.();
