// The three things that Help can show: its contents, the results of a search, and one page.
import type { ReactNode } from 'react';
import type { ReferenceEntry, ReferenceSection } from '../../../interpreter';
import { Button } from '../../components/button';
import { Prose } from '../../components/prose';
import { openHelp } from '../../stores/layout-store';
import type { Book } from './book';
import { Example } from './example';
import { PassageText } from './passage-text';
import type { Found } from './search';

const EXCERPT_LENGTH = 140;

/** The pages of the manual that a newcomer who presses Help is most likely to want. */
const FIRST_PAGES = ['using-the-page.md', 'stepping.md', 'saving.md', 'exercises.md'];

function Link({ to, children }: { readonly to: string; readonly children: ReactNode }): ReactNode {
  return (
    <Button variant="link" onClick={() => openHelp(to)}>
      {children}
    </Button>
  );
}

interface EntryProps {
  readonly book: Book;
  readonly entry: ReferenceEntry;
  readonly section: ReferenceSection;
  /** Away from its own page, an entry says where it belongs. */
  readonly isResult?: boolean;
  readonly isCurrent?: boolean;
}

function Entry({ book, entry, section, isResult, isCurrent }: EntryProps): ReactNode {
  const { id, signatures, text, example } = entry;
  const isSection = entry === section;
  const isCode = !isSection && section.owners.length > 0;
  return (
    <article className="help-entry" aria-current={isCurrent || undefined}>
      {isResult && !isSection && <Link to={id}>{section.id}</Link>}
      <h3 className={isSection && !isResult ? 'help-title' : undefined}>
        {isSection && isResult ? (
          <Link to={id}>{id}</Link>
        ) : (
          signatures.map((each) => (isCode ? <code key={each}>{each}</code> : each))
        )}
      </h3>
      <p>
        <Prose text={text} />
      </p>
      {example && (
        <Example
          language={book.language}
          code={example.code}
          program={book.asProgram?.(example.code)}
          input={example.input}
          expected={example}
        />
      )}
    </article>
  );
}

export function Contents({ book: { sections, pages } }: { readonly book: Book }): ReactNode {
  const firstPages = FIRST_PAGES.flatMap((id) => pages.filter((page) => page.id === id));
  const laterPages = pages.filter((page) => !page.isMessages && !firstPages.includes(page));
  const links = [
    ...firstPages.map(({ id, title }) => ({ id, title, group: 'The playground' })),
    ...sections.map(({ id, group }) => ({ id, title: id, group })),
    ...laterPages.map(({ id, title }) => ({ id, title, group: 'The manual' })),
    ...pages.filter((page) => page.isMessages).map(({ id, title }) => ({ id, title, group: 'Errors and warnings' })),
  ];
  return [...new Set(links.map(({ group }) => group))].map((group) => (
    <nav key={group} className="help-group" aria-label={group}>
      <h3>{group}</h3>
      <ul>
        {links
          .filter((link) => link.group === group)
          .map(({ id, title }) => (
            <li key={id}>
              <Link to={id}>{title}</Link>
            </li>
          ))}
      </ul>
    </nav>
  ));
}

/** The start of a passage's first paragraph, if it opens with one. */
function excerptOf(text: string): string {
  const first = /^[^`|].*?(?=\n\n|$)|^`[^`].*?(?=\n\n|$)/s.exec(text)?.[0] ?? '';
  const plain = first.replace(/\[(.*?)\]\(.*?\)/gs, '$1').replaceAll('**', '');
  return plain.length > EXCERPT_LENGTH ? `${plain.slice(0, EXCERPT_LENGTH).replace(/\s+\S*$/, '')}…` : plain;
}

export function Results({ book, query }: { readonly book: Book; readonly query: string }): ReactNode {
  const results = book.search(query);
  if (results.length === 0) return <p role="status">Nothing was found. Try another word, such as “loop” or “list”.</p>;
  return results.map((found) =>
    found.kind === 'entry' ? (
      <Entry key={found.entry.id} book={book} entry={found.entry} section={found.section} isResult />
    ) : (
      <article key={found.passage.id} className="help-entry">
        <span className="help-place">{found.page.title}</span>
        <h3>
          <Link to={found.passage.id}>{found.passage.heading}</Link>
        </h3>
        <p>
          <Prose text={excerptOf(found.passage.text)} />
        </p>
      </article>
    ),
  );
}

/** The whole section or page that holds what was found. */
export function Page({ book, found }: { readonly book: Book; readonly found: Found }): ReactNode {
  if (found.kind === 'entry') {
    const { section } = found;
    return [section, ...section.entries].map((entry, index) => (
      <Entry
        key={entry.id}
        book={book}
        entry={entry}
        section={section}
        isCurrent={index > 0 && entry === found.entry}
      />
    ));
  }
  const { page } = found;
  return page.passages.map((passage, index) => (
    <article key={index} className="help-entry" aria-current={(index > 0 && passage === found.passage) || undefined}>
      <h3 className={index === 0 ? 'help-title' : undefined}>{passage.heading}</h3>
      <PassageText text={passage.text} page={page} />
    </article>
  ));
}
