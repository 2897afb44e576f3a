import { UnfoldVertical } from 'lucide-react';
import type { ReactNode } from 'react';
import { languageOfFile } from '../../../interpreter';
import { Button } from '../../components/button';
import { openDialog } from '../../stores/layout-store';
import { useProject } from '../../stores/project-store';
import { ExpandDialog } from './expand-dialog';

export function ExpandButton(): ReactNode {
  const language = useProject(({ activeFile }) => languageOfFile(activeFile));
  if (!language?.expands) return null;
  return (
    <Button
      small
      icon={UnfoldVertical}
      title="See the plain objects and methods that classes and traits stand for"
      aria-haspopup="dialog"
      onClick={() => openDialog(<ExpandDialog language={language.id} />)}
    >
      <span className="wide-label">Expand</span>
    </Button>
  );
}
