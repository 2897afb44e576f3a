// Reads a lesson's Markdown. The format is in docs/lessons.md.
import { languageNamed, type Comparison, type Project } from '../../../interpreter';
import { splitTitle } from './summary';

export type Part =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'program'; readonly project: Project; readonly expected?: string }
  | { readonly kind: 'comparison'; readonly comparison: Comparison; readonly expected?: string };

export interface Lesson {
  readonly title: string;
  readonly parts: readonly Part[];
}

/** A fenced block, and the block of output that may follow it. */
const FENCE = /^```(\w+) *(.*)\n([^]*?)^```\n(?:\s*^```output\n([^]*?)^```\n)?/gm;

/** Stands between the texts of a comparison's columns, and between their outputs. */
export const COLUMN_BREAK = /^---\n/m;

function projectOf(language: string, source: string): Project {
  const main = `main${languageNamed(language)?.extensions[0]}`;
  const [text, ...rest] = source.split(/^(?:\/\/|#) file: (\S+)\n/m);
  const others = rest.flatMap((name, index) => (index % 2 === 0 ? [{ name, text: rest[index + 1] }] : []));
  return { language, main, files: [{ name: main, text }, ...others] };
}

function comparisonOf(heading: string, source: string): Comparison {
  const texts = source.split(COLUMN_BREAK);
  const columns = heading.split('|').map((column, index) => {
    const [language, ...pragmas] = column.trim().split(/\s+/);
    return { language, pragmas, text: texts.length > 1 ? texts[index] : undefined };
  });
  return { text: texts[0], columns };
}

function partsOf(body: string): Part[] {
  const parts: Part[] = [];
  let reached = 0;
  for (const { 0: whole, 1: word, 2: heading, 3: source, 4: expected, index } of body.matchAll(FENCE)) {
    if (word !== 'compare' && !languageNamed(word)) continue;
    parts.push(
      { kind: 'text', text: body.slice(reached, index) },
      word === 'compare'
        ? { kind: 'comparison', comparison: comparisonOf(heading, source), expected }
        : { kind: 'program', project: projectOf(word, source), expected },
    );
    reached = index + whole.length;
  }
  return [...parts, { kind: 'text', text: body.slice(reached) }];
}

function readLesson(markdown: string): Lesson {
  const { title, body } = splitTitle(markdown);
  return { title, parts: partsOf(body) };
}

const texts = import.meta.glob<string>('./texts/*.md', { query: '?raw', import: 'default', eager: true });

/** By the paths of their files. */
export const lessons: Readonly<Record<string, Lesson>> = Object.fromEntries(
  Object.entries(texts).map(([path, text]) => [path, readLesson(text)]),
);
