// All that Help holds for one language.
import { loadReference, type LanguageReference } from '../../../interpreter';
import { manual, pagesFor, type ManualPage } from './manual';
import { searcher, type Found } from './search';

export interface Book extends LanguageReference {
  readonly language: string;
  readonly pages: readonly ManualPage[];
  search(query: string): Found[];
}

async function bookFor(language: string): Promise<Book> {
  const reference = await loadReference(language);
  const pages = pagesFor(language);
  return { ...reference, language, pages, search: searcher(reference.sections, pages) };
}

const books = new Map<string, Promise<Book>>();

/** Returns the same promise each time, as React's `use` requires. */
export function loadBook(language: string): Promise<Book> {
  const book = books.get(language) ?? bookFor(language);
  books.set(language, book);
  return book;
}

/** `id` is that of an entry, a section, a page or a passage, or else `message:` and a code. */
export function lookUp({ sections, pages }: Book, id: string): Found | undefined {
  for (const section of sections) {
    const entry = [section, ...section.entries].find((each) => each.id === id);
    if (entry) return { kind: 'entry', entry, section };
  }
  for (const page of [...pages, ...manual]) {
    const passage = page.passages.find((each) => [each.id, page.id, `message:${each.code}`].includes(id));
    if (passage) return { kind: 'passage', passage, page };
  }
  return undefined;
}
