import { UnfoldVertical } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { languageOfFile } from '../../../interpreter';
import { Button } from '../../components/button';
import { useProject } from '../../stores/project-store';
import { ExpandDialog } from './expand-dialog';

export function ExpandButton(): ReactNode {
  const language = useProject(({ activeFile }) => languageOfFile(activeFile));
  const [open, setOpen] = useState(false);
  if (!language?.expands) return null;
  return (
    <>
      <Button
        small
        icon={UnfoldVertical}
        title="See the plain objects and methods that classes and traits stand for"
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        Expand
      </Button>
      {open && <ExpandDialog language={language.id} onClose={() => setOpen(false)} />}
    </>
  );
}
