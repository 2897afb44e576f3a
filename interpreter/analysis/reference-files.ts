// Reads the text files of a language's `reference` folder. CONTRIBUTING.md describes their format.
import { keyOf, type ReferenceEntry, type ReferenceSection } from './reference';

const FIELD = /^ {2}(for|setup|words|example|input|prints|may print):(?: (.*))?$/;

interface Paragraph {
  readonly headings: readonly string[];
  readonly text: string;
  /** The values of all the lines that have this label. */
  field(label: string): string[];
}

function paragraphOf(written: string): Paragraph {
  const lines = written.split('\n');
  const indented = lines.filter((line) => line.startsWith(' '));
  const fields = indented.map((line) => FIELD.exec(line));
  return {
    headings: lines.filter((line) => !line.startsWith(' ')),
    text: indented.flatMap((line, index) => (fields[index] ? [] : line.trim())).join(' '),
    field: (label) => fields.flatMap((match) => (match?.[1] === label ? (match[2] ?? '') : [])),
  };
}

function entryOf({ headings, text, field }: Paragraph, id: string, setup: readonly string[]): ReferenceEntry {
  const lines = field('example');
  const example = {
    code: [...setup, ...lines].join('\n'),
    input: field('input'),
    output: [...field('prints'), ...field('may print')].join('\n'),
    varies: field('may print').length > 0,
  };
  const words = field('words').join(', ');
  return { id, signatures: headings, text, words, example: lines.length > 0 ? example : undefined };
}

function sectionOf(written: string, group: string): ReferenceSection {
  const [head, ...rest] = written
    .trim()
    .split(/\n{2,}/)
    .map(paragraphOf);
  const [title] = head.headings;
  const setup = head.field('setup');
  return {
    ...entryOf(head, title, setup),
    group,
    owners: head.field('for').flatMap((line) => line.split(' ')),
    setup: setup.join('\n'),
    entries: rest.map((each) => entryOf(each, `${title}/${keyOf(each.headings[0])}`, setup)),
  };
}

/** `files` maps paths to texts. A file's first line names its group, and each `## ` starts a section. */
export const readSections = (files: Record<string, string>): ReferenceSection[] =>
  Object.values(files).flatMap((text) => {
    const [heading, ...sections] = text.replaceAll('\r\n', '\n').split(/^## /m);
    return sections.map((section) => sectionOf(section, heading.replace('# ', '').trim()));
  });
