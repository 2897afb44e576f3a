import { create } from 'zustand';
import type { FileDiagnostic, OperatorRow, Project, ScopeChainView, TreeView } from '../../interpreter';

/** What the worker found at one cursor position in one text. */
export interface CursorAnalysis {
  readonly project: Project;
  readonly file: string;
  readonly text: string;
  readonly cursor: number;
  /** Undefined for a file with no statement. */
  readonly tree?: TreeView;
  readonly table?: readonly OperatorRow[];
  readonly chain: ScopeChainView;
  readonly diagnostics: readonly FileDiagnostic[];
}

interface AnalysisState {
  /** Undefined until the first analysis. It is a moment behind the editor, so read its spans against its own `text`. */
  readonly latest?: CursorAnalysis;
}

export const useAnalysis = create<AnalysisState>(() => ({}));

export const showAnalysis = (latest: CursorAnalysis): void => useAnalysis.setState({ latest });
