import type { Project } from '../../../interpreter';
import { fileNamed } from '../../stores/project-store';

/** Takes a check's code out of its copy of a program again, and keeps what the student has changed in that copy. */
export function withoutCheck(own: Project, copy: Project, edited: Project): Project {
  const kept = edited.files.flatMap(({ name, text }) => {
    const [before, extended] = [fileNamed(own, name), fileNamed(copy, name)];
    if (!extended) return [{ name, text }];
    if (!before) return [];
    const firstAddedLine = /\S.*/.exec(extended.text.slice(before.text.length))?.[0];
    const end = firstAddedLine === undefined ? -1 : text.lastIndexOf(firstAddedLine);
    return [{ name, text: end < 0 ? text : text.slice(0, end).replace(/\n\n$/, '') }];
  });
  // The copy may leave files out, and deleting one from it is no reason to lose the program.
  const others = own.files.filter(({ name }) => !kept.some((file) => file.name === name));
  return { ...own, files: [...kept, ...others] };
}
