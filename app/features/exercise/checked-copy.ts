import type { Project } from '../../../interpreter';
import { fileNamed, type Locks } from '../../stores/project-store';

/** What a check has added to a program: lines at the end of a file, or a whole file. */
export const additions = (own: Project, copy: Project): Locks =>
  new Map(
    copy.files.map(({ name, text }) => {
      const before = fileNamed(own, name);
      return [name, !before || text.slice(before.text.length).trim()];
    }),
  );

function without(lines: string, text: string): string {
  const start = text.lastIndexOf(lines);
  if (start < 0) return text;
  const above = text.slice(0, start).replace(/\n\n$/, '');
  const below = text.slice(start + lines.length);
  return below.trim() === '' ? above : `${above}${below.startsWith('\n') ? '' : '\n'}${below}`;
}

/** Takes a check's code out of its copy of a program again, and keeps what the student has changed in that copy. */
export function withoutCheck(own: Project, copy: Project, edited: Project): Project {
  const added = additions(own, copy);
  const kept = edited.files.flatMap(({ name, text }) => {
    const lines = added.get(name);
    return lines === true ? [] : [{ name, text: lines ? without(lines, text) : text }];
  });
  // The copy may leave files out, and deleting one from it is no reason to lose the program.
  const others = own.files.filter(({ name }) => !kept.some((file) => file.name === name));
  return { ...own, files: [...kept, ...others] };
}
