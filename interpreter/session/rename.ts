// Reads all of a project's files for a renaming.
import type { Names } from '../analysis/names';
import { renameIn, type ReadFile } from '../analysis/rename';
import type { Renaming } from '../analysis/views';
import { loadLanguage } from '../languages/load';
import { languageOfFile } from '../languages/table';
import { readerOf, type Project } from '../project/project';
import type { Place } from '../source/span';

/**
 * Without a new name, it only finds out whether the name at the place can be renamed. `libraryNames` comes from
 * `methodNames`, because a worker has no reference.
 */
export async function rename(
  project: Project,
  libraryNames: ReadonlySet<string>,
  place: Place,
  typed?: string,
): Promise<Renaming> {
  const language = await loadLanguage(project.language);
  const sources = project.files.filter(
    ({ name }) => name === project.main || languageOfFile(name)?.id === project.language,
  );

  async function read(texts: ReadonlyMap<string, string>): Promise<ReadFile[]> {
    const readFile = readerOf({
      ...project,
      files: project.files.map(({ name, text }) => ({ name, text: texts.get(name) ?? text })),
    });
    const main = await language.check(project.main, readFile(project.main) ?? '', readFile);
    const files: ReadFile[] = [];
    for (const { name: file } of sources) {
      const text = readFile(file) ?? '';
      // A module is read as its importer sees it, because some languages ask more of a main file.
      const checked = main.names(file) ? main : await language.check(file, text, readFile);
      const diagnostics = checked.diagnostics.filter((each) => each.file === file);
      files.push({ file, text, diagnostics, names: checked.names(file) as Names, tokens: language.parse(text).tokens });
    }
    return files;
  }

  const workspace = {
    files: await read(new Map()),
    reread: read,
    isLibraryName: (words: string): boolean => libraryNames.has(words),
    isPredefined: (words: string): boolean => language.predefinedMethods?.test(words) ?? false,
  };
  return renameIn(workspace, place, typed);
}
