import { X } from 'lucide-react';
import { useEffect, useId, useRef, useState, type ReactNode } from 'react';
import type { Expansion } from '../../../interpreter';
import { IconButton } from '../../components/button';
import { Empty } from '../../components/pane';
import { fileNamed, useProject } from '../../stores/project-store';
import { fetchExpansion } from '../../worker/analysis-client';
import { SideBySide } from './side-by-side';
import './expand.css';

type Answer = Expansion | 'waiting' | 'unreadable' | 'failed';

const NOTHING_TO_SHOW = {
  waiting: 'Expanding…',
  unreadable: 'This file has a syntax error. Fix it, and then press Expand again.',
  failed: 'The expansion could not be loaded. Check your connection and reload.',
  plain: 'This file has no class, trait or other abbreviation. Write one, and you will see here what it stands for.',
};

interface Props {
  readonly language: string;
  onClose(): void;
}

export function ExpandDialog({ language, onClose }: Props): ReactNode {
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  const [answer, setAnswer] = useState<Answer>('waiting');

  useEffect(() => {
    dialog.current?.showModal();
    const { project, activeFile } = useProject.getState();
    fetchExpansion(language, fileNamed(project, activeFile)?.text ?? '').then(
      (expansion) => setAnswer(expansion ?? 'unreadable'),
      () => setAnswer('failed'),
    );
  }, [language]);

  const shown = typeof answer !== 'string' && answer.rewrites.length === 0 ? 'plain' : answer;
  return (
    <dialog ref={dialog} className="expand" aria-labelledby={id} onClose={onClose}>
      <div className="pane-header">
        <h2 id={id}>Expansion</h2>
        <div className="pane-tools">
          <IconButton small icon={X} label="Close" onClick={() => dialog.current?.close()} />
        </div>
      </div>
      {typeof shown === 'string' ? <Empty>{NOTHING_TO_SHOW[shown]}</Empty> : <SideBySide expansion={shown} />}
    </dialog>
  );
}
