import { Play, Square } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { Button } from '../../components/button';
import { useProject } from '../../stores/project-store';
import { useRun } from '../../stores/run-store';
import { runProgram, stopProgram } from './runner';

const MODIFIER = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl';

function onKeyDown(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || (event.key !== 'Enter' && event.key !== '.')) return;
  // The editor has its own uses for these keys, so they are caught on their way down to it.
  event.preventDefault();
  event.stopPropagation();
  if (event.key === '.') stopProgram();
  else if (!event.repeat) runProgram();
}

export function RunControls(): ReactNode {
  const underWay = useRun(({ run }) => run?.state.kind === 'running' || run?.state.kind === 'waiting');
  const main = useProject((state) => state.project.main);

  useEffect(() => {
    addEventListener('keydown', onKeyDown, { capture: true });
    return () => removeEventListener('keydown', onKeyDown, { capture: true });
  }, []);

  return (
    <>
      <Button variant="primary" icon={Play} title={`Run ${main} (${MODIFIER}+Enter)`} onClick={runProgram}>
        Run
      </Button>
      <Button variant="outline" icon={Square} title={`Stop (${MODIFIER}+.)`} disabled={!underWay} onClick={stopProgram}>
        Stop
      </Button>
    </>
  );
}
