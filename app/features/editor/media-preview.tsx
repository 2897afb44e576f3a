import type { ReactNode } from 'react';
import type { ProjectFile } from '../../../interpreter';

/** An image or a sound is kept as text, which is of no use to read or edit. */
export function MediaPreview({ file: { name, text } }: { readonly file: ProjectFile }): ReactNode {
  return (
    <div className="pane-empty media-preview">
      {text.startsWith('data:image') ? <img src={text} alt={name} /> : <audio src={text} controls aria-label={name} />}
      <p>
        A program can use this file as <code>&quot;{name}&quot;</code>.
      </p>
    </div>
  );
}
