import { X } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import type { Expansion } from '../../../interpreter';
import { IconButton } from '../../components/button';
import { DialogTitle, Modal } from '../../components/dialog';
import { Empty } from '../../components/pane';
import { closeDialog } from '../../stores/layout-store';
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

export function ExpandDialog({ language }: { readonly language: string }): ReactNode {
  const [answer, setAnswer] = useState<Answer>('waiting');

  useEffect(() => {
    const { project, activeFile } = useProject.getState();
    fetchExpansion(language, fileNamed(project, activeFile)?.text ?? '').then(
      (expansion) => setAnswer(expansion ?? 'unreadable'),
      () => setAnswer('failed'),
    );
  }, [language]);

  const shown = typeof answer !== 'string' && answer.rewrites.length === 0 ? 'plain' : answer;
  return (
    <Modal className="expand">
      <div className="pane-header">
        <DialogTitle>Expansion</DialogTitle>
        <div className="pane-tools">
          <IconButton small icon={X} label="Close" onClick={closeDialog} />
        </div>
      </div>
      {typeof shown === 'string' ? <Empty>{NOTHING_TO_SHOW[shown]}</Empty> : <SideBySide expansion={shown} />}
    </Modal>
  );
}
