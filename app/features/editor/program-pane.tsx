import type { ReactNode } from 'react';
import { isMedia } from '../../../interpreter';
import { Pane } from '../../components/pane';
import { fileNamed, useProject } from '../../stores/project-store';
import { ExpandButton } from '../expand/expand-button';
import { FileBar } from '../files/file-bar';
import { ProblemList } from './problem-list';
import { Editor } from './editor';
import { MediaPreview } from './media-preview';
import './editor.css';
import './editor-popups.css';

// There is one editor for the life of the page, so that its history outlasts a change of layout.
let editor: Editor | undefined;

function mountEditor(parent: HTMLDivElement | null): void {
  if (parent) (editor ??= new Editor()).mountIn(parent);
}

export function ProgramPane(): ReactNode {
  const media = useProject(({ project, activeFile }) => {
    const file = fileNamed(project, activeFile);
    return file && isMedia(file.name, file.text) ? file : undefined;
  });
  return (
    <Pane
      name="Program"
      tools={
        <>
          <FileBar />
          <ExpandButton />
        </>
      }
    >
      {media ? <MediaPreview file={media} /> : <div className="editor" ref={mountEditor} />}
      <p id="editor-help" hidden>
        Tab indents. To leave the editor, press Escape and then Tab.
      </p>
      <ProblemList />
    </Pane>
  );
}
