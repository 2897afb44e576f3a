import { Play, Square } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { Button } from '../../components/button';
import { MODIFIER, shortcutKey } from '../../components/shortcut-key';
import { runColumns, stopColumns, useCompare, useIsComparing } from '../../stores/compare-store';
import { standsAlone } from '../../stores/file-edits';
import { dismiss, notify } from '../../stores/notice-store';
import { editProject, fileNamed, useProject } from '../../stores/project-store';
import { stopPrompt, usePrompt } from '../../stores/prompt-store';
import { stopProgram, useRun } from '../../stores/run/run-store';
import { runOpenProject } from '../../stores/timeline/failure';

/** Someone who presses Run while looking at another program may believe that it is the one that ran. */
function offerFileOnShow(): void {
  const { id, project, activeFile } = useProject.getState();
  if (activeFile === project.main || !standsAlone(project, activeFile)) return dismiss('main');
  function runInstead(): void {
    const now = useProject.getState();
    if (now.id !== id || !fileNamed(now.project, activeFile)) return;
    editProject({ ...now.project, main: activeFile }, activeFile);
    runOpenProject();
  }
  const text = `Run starts \`${project.main}\`, the file marked ▶.`;
  notify({ topic: 'main', isNews: true, text, action: { label: `Run ${activeFile} instead`, perform: runInstead } });
}

// While Compare is open, the controls act on its columns.
function run(): void {
  if (useCompare.getState().comparison) return runColumns();
  runOpenProject();
  offerFileOnShow();
}

function stop(): void {
  stopColumns();
  stopProgram();
  stopPrompt();
}

function onKeyDown(event: KeyboardEvent): void {
  if (!event.ctrlKey && !event.metaKey) return;
  const key = shortcutKey(event);
  if (key !== 'Enter' && key !== '.') return;
  // The editor has its own uses for these keys, so they are caught on their way down to it.
  event.preventDefault();
  event.stopPropagation();
  if (key === '.') stop();
  else if (!event.repeat) run();
}

export function RunControls(): ReactNode {
  const underWay = useRun(({ run }) => run?.state.kind === 'running' || run?.state.kind === 'waiting');
  const columnsUnderWay = useCompare(({ busy }) => busy > 0);
  const evaluating = usePrompt((prompt) => prompt.stop !== undefined);
  const comparing = useIsComparing();
  const main = useProject((state) => state.project.main);

  useEffect(() => {
    addEventListener('keydown', onKeyDown, { capture: true });
    return () => removeEventListener('keydown', onKeyDown, { capture: true });
  }, []);

  return (
    <>
      <Button
        variant="primary"
        icon={Play}
        title={`Run ${comparing ? 'the columns' : main} (${MODIFIER}+Enter)`}
        onClick={run}
      >
        Run
      </Button>
      <Button
        variant="outline"
        icon={Square}
        title={`Stop (${MODIFIER}+.)`}
        disabled={!underWay && !columnsUnderWay && !evaluating}
        onClick={stop}
      >
        Stop
      </Button>
    </>
  );
}
