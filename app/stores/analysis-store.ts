import { create } from 'zustand';
import type { FileDiagnostic, OperatorRow, Project, ScopeChainView, TreeView } from '../../interpreter';

/** The answers about one offset of one text. */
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
  /** Undefined until the first answer. It lags the editor by a moment, so read its spans against its own `text`. */
  readonly latest?: CursorAnalysis;
}

export const useAnalysis = create<AnalysisState>(() => ({}));
