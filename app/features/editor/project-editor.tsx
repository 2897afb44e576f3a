import type { ReactNode } from 'react';
import { isMedia, type ProjectFile } from '../../../interpreter';
import { fileNamed, useProject } from '../../stores/project-store';
import { Editor } from './editor';
import { ProblemList } from './problem-list';
import '../../components/editor/popups.css';
import './project-editor.css';

/** An image or a sound is kept as text, which is of no use to read or edit. */
function MediaPreview({ file: { name, text } }: { readonly file: ProjectFile }): ReactNode {
  return (
    <div className="pane-empty media-preview">
      {text.startsWith('data:image') ? <img src={text} alt={name} /> : <audio src={text} controls aria-label={name} />}
      <p>
        A program can use this file as <code>&quot;{name}&quot;</code>.
      </p>
    </div>
  );
}

// There is one editor for the life of the page, so that its history outlasts a change of layout.
let editor: Editor | undefined;

function mountEditor(parent: HTMLDivElement | null): void {
  if (parent) (editor ??= new Editor()).mountIn(parent);
}

/** The project's active file, with its problems listed below. */
export function ProjectEditor(): ReactNode {
  const media = useProject(({ project, activeFile }) => {
    const file = fileNamed(project, activeFile);
    return file && isMedia(file.name, file.text) ? file : undefined;
  });
  return (
    <>
      {media ? <MediaPreview file={media} /> : <div className="editor" ref={mountEditor} />}
      <p id="editor-help" hidden>
        Tab indents. To leave the editor, press Escape and then Tab.
      </p>
      <ProblemList />
    </>
  );
}
