import type { ReactNode } from 'react';
import { LineMap, type Place, type Project, type ProjectFile } from '../../interpreter';
import { fileNamed, useProject } from '../stores/project-store';
import { pointAt, reveal } from '../stores/selection-store';
import { Button } from './button';

const lineMaps = new WeakMap<ProjectFile, LineMap>();

export function linesOf(project: Project, name: string): LineMap {
  const file = fileNamed(project, name) ?? { name, text: '' };
  const lines = lineMaps.get(file) ?? new LineMap(file.text);
  lineMaps.set(file, lines);
  return lines;
}

/** Whether spans in that file of an earlier project still fit the text in the editor. */
export const useIsUnchanged = (project: Project, name: string): boolean =>
  useProject((state) => fileNamed(state.project, name)?.text === fileNamed(project, name)?.text);

/** "line 3": a link for as long as the file is as it was in `project`. */
export function PlaceLink({ place, project }: { readonly place: Place; readonly project: Project }): ReactNode {
  const unchanged = useIsUnchanged(project, place.file);
  const { line } = linesOf(project, place.file).position(place.span.from);
  const words = project.files.length > 1 ? `${place.file}, line ${line}` : `line ${line}`;
  if (!unchanged) return <span className="place-link">{words}</span>;
  return (
    <Button
      variant="link"
      className="place-link"
      onClick={() => {
        pointAt(undefined);
        reveal(place, { focus: true });
      }}
      onPointerEnter={() => pointAt(place)}
      onPointerLeave={() => pointAt(undefined)}
    >
      {words}
    </Button>
  );
}
