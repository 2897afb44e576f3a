// The parts of a project, as exercise files and hand-ins both write them.
import { languageNamed, languages, type LanguageEntry } from '../../interpreter/languages/table';
import { abridged } from '../../interpreter/source/phrases';
import { resolvePath, type ProjectFile } from '../../interpreter/project/project';
import { FormatError, unknown, type Fields, type Section } from './sections';

export const fileSections = (section: string, files: readonly ProjectFile[]): [string, Fields][] =>
  files.map(({ name, text }) => [section, { file: name, text }]);

export function readLanguage(section: Section): LanguageEntry {
  const id = section.optional('language').toLowerCase() || languages[0].id;
  const language = languageNamed(id);
  if (language) return language;
  const known = languages.map((each) => each.id);
  throw unknown('a language of this playground', id, known, section.lineOf('language'));
}

/** A section that names no file is for the file `main`. */
export function readFiles(sections: readonly Section[], main: string): ProjectFile[] {
  const names = new Set<string>();
  return sections.map((section) => {
    section.allow(['file', 'text']);
    const name = section.optional('file') || main;
    const refuse = (why: string): FormatError =>
      new FormatError(`\`${abridged(name)}\` ${why}`, section.lineOf('file'));
    if (resolvePath(name) !== name) throw refuse('is not the name of a file inside a project.');
    if (names.has(name)) throw refuse(`has a \`[${section.name}]\` already. Give each its own \`file:\` line.`);
    names.add(name);
    return { name, text: section.required('text') };
  });
}
