import type {
  CompletionView,
  bringUpToDate,
  expand,
  HoverView,
  OutlineEntry,
  parserSteps,
  Project,
  rename,
  StyledToken,
  TreeView,
  whyNotGrouped,
  UseView,
} from '../../interpreter';
import { showAnalysis, useAnalysis } from '../stores/analysis-store';
import { reportLoadFailure } from '../stores/load-failure-store';
import { notify } from '../stores/notice-store';
import { fileNamed, isSource, useProject } from '../stores/project-store';
import { useRun } from '../stores/run/run-store';
import { useSelection } from '../stores/selection-store';
import type { analysisService } from './analysis-service';
import { isFailedImport } from './load-failure';
import { startWorker, type InterpreterWorker } from './start-worker';

let worker: InterpreterWorker | undefined;
let opened: { readonly project: Project; readonly file: string } | undefined;

/** The worker, told about the text that the editor has now. */
function analyser(): InterpreterWorker['analysis'] {
  if (!worker) {
    worker = startWorker();
    void worker.broken.then(() => reportLoadFailure('missing-file'));
  }
  const { project, activeFile: file } = useProject.getState();
  if (opened?.project !== project || opened.file !== file) {
    opened = { project, file };
    // A file of data has no tree, scopes or mistakes, just like an empty program.
    void worker.analysis.open(
      isSource(project, file) ? project : { ...project, files: [{ name: file, text: '' }] },
      file,
    );
  }
  return worker.analysis;
}

// Each of these is about the active file as it is now.
export const fetchOutline = (): Promise<readonly OutlineEntry[]> => analyser().outline();
export const fetchTokens = (): Promise<readonly StyledToken[]> => analyser().tokens();
export const fetchTreeAt = (offset: number): Promise<TreeView | undefined> => analyser().treeAt(offset);
export const fetchUsesAt = (offset: number): Promise<readonly UseView[]> => analyser().usesAt(offset);
export const fetchHoverAt = (offset: number): Promise<HoverView | undefined> => analyser().hoverAt(offset);

export function fetchCompletionsAt(offset: number): Promise<readonly CompletionView[]> {
  const { run } = useRun.getState();
  return analyser().completionsAt(offset, run && { project: run.project, journal: run.journal });
}

export const fetchParserSteps: typeof parserSteps = (...question) => analyser().parserSteps(...question);

export const fetchUpdates: typeof bringUpToDate = (project) => analyser().bringUpToDate(project);
export const fetchRenaming: typeof rename = (...question) => analyser().rename(...question);

export const fetchWhyNot: typeof whyNotGrouped = (...question) => analyser().whyNotGrouped(...question);

export const fetchExpansion: typeof expand = (...question) => analyser().expand(...question);

/** For a project of one file, which need not be the one in the editor. */
export const fetchWholeTree: typeof analysisService.wholeTree = (project) => analyser().wholeTree(project);

async function refresh(): Promise<void> {
  const { project, activeFile: file } = useProject.getState();
  const text = fileNamed(project, file)?.text ?? '';
  const cursor = Math.min(useSelection.getState().cursor, text.length);
  const { latest } = useAnalysis.getState();
  const known = latest?.project === project && latest.file === file ? latest : undefined;
  if (known?.cursor === cursor) return;
  const about = { project, file, text, cursor };
  try {
    const views = await analyser().at(cursor);
    // Nothing is wrong with a file that has not been started, even in a language where it could not run.
    const isBlank = text.trim() === '';
    const found = isBlank ? views.diagnostics.filter((diagnostic) => diagnostic.file !== file) : views.diagnostics;
    showAnalysis({ ...about, ...views, diagnostics: known?.diagnostics ?? found });
  } catch (error) {
    console.error(error);
    showAnalysis({ ...about, chain: { scopes: [] }, diagnostics: [] });
    // The worker has reported a failed import itself.
    if (isFailedImport(error)) return;
    notify({ topic: 'worker', text: 'The playground could not read this text. It will try again as you type.' });
  }
}

/** Keeps the analysis store fresh. One question is out at a time, so fast typing never queues stale work. */
export function followTyping(): void {
  let wanted = false;
  let busy = false;
  async function request(): Promise<void> {
    wanted = true;
    if (busy) return;
    busy = true;
    // One keystroke changes the text and then the cursor, and this wait makes one question of the two.
    await Promise.resolve();
    while (wanted) {
      wanted = false;
      await refresh();
    }
    busy = false;
  }
  useProject.subscribe(() => {
    // The worker starts reading at once, while this thread is still drawing the keystroke.
    if (!busy) analyser();
    void request();
  });
  useSelection.subscribe(() => void request());
  void request();
}
