// The pages of `docs`, cut at their headings.
import { languages } from '../../../interpreter';

const TEXTS = import.meta.glob<string>(['../../../docs/*.md', '../../../docs/messages/*.md'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** These are for people who change the playground, and are read beside its source. */
const FOR_CONTRIBUTORS = ['architecture.md', 'adding-a-language.md', 'performance.md'];

export interface Passage {
  /** The page's path and the heading's anchor, as a link in `docs` would give them. */
  readonly id: string;
  readonly heading: string;
  /** Markdown, without the heading. */
  readonly text: string;
  /** For the entry of a message. */
  readonly code?: string;
}

export interface ManualPage {
  /** Its path in `docs`. */
  readonly id: string;
  readonly title: string;
  readonly isMessages: boolean;
  /** Absent for a page that is about every language. */
  readonly language?: string;
  readonly passages: readonly Passage[];
}

const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\d -]/gu, '')
    .replaceAll(' ', '-');

function pageOf(id: string, text: string): ManualPage {
  const isMessages = id.startsWith('messages/');
  const found: { heading: string; level: number; lines: string[] }[] = [];
  let isInCode = false;
  for (const line of text.split(/\r?\n/)) {
    if (line.trimStart().startsWith('```')) isInCode = !isInCode;
    const heading = isInCode ? null : /^(#+) (.*)/.exec(line);
    if (heading) found.push({ heading: heading[2].replaceAll('`', ''), level: heading[1].length, lines: [] });
    else found.at(-1)?.lines.push(line);
  }
  const passages = found.map(({ heading, level, lines }) => ({
    id: `${id}#${anchorOf(heading)}`,
    heading,
    text: lines.join('\n').trim(),
    code: isMessages && level === 3 ? heading : undefined,
  }));
  const language = languages.find((each) => id.replace('messages/', '').startsWith(each.id))?.id;
  return { id, title: passages[0].heading, isMessages, language, passages };
}

export const manual: readonly ManualPage[] = Object.entries(TEXTS)
  .map(([path, text]) => pageOf(path.replace(/^.*docs\//, ''), text))
  .filter(({ id }) => !FOR_CONTRIBUTORS.includes(id));

/** The language's own pages come first, because they say the most about a message that several languages have. */
export const pagesFor = (language: string): ManualPage[] => [
  ...manual.filter((page) => page.language === language),
  ...manual.filter((page) => page.language === undefined),
];

/** Where a link on a page leads, or undefined if that is not in the manual. */
export function linkTarget(href: string, page: ManualPage): string | undefined {
  const { pathname, hash } = new URL(href, `file:///docs/${page.id}`);
  const id = pathname.replace('/docs/', '');
  return manual.some((each) => each.id === id) ? id + hash : undefined;
}
