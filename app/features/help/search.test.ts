import { expect, it } from 'vitest';
import { loadBook, lookUp } from './book';
import { linkTarget, manual } from './manual';

// For Grace, Mother and Zimbu, an entry that must be among the first three.
const WANTED = {
  loop: ['for()do()', 'for', 'FOR'],
  'loop over a list': ['for()do()', 'for', 'FOR'],
  if: ['if()then()', '/if', '/IF'],
  length: ['String/size', 'String/length()', 'string/Size()'],
  'upper case': ['asUpper', 'toUpperCase()', 'toUpper()'],
  append: ['List/add()', 'List/add()', 'list/add()'],
  'read a number': ['ask()', 'readLine()', 'readLine()'],
  'how do I read numbers': ['ask()', 'readLine()', 'readLine()'],
  dictionary: ['Dictionary', 'Map', 'dict'],
  sorting: ['List/sort', 'List/sort()', 'list/sort()'],
  split: ['split()', 'split()', 'split()'],
  lowercse: ['asLower', 'toLowerCase()', 'toLower()'],
  'count words': ['Dictionary/at()ifAbsent()', 'getOrDefault()', 'dict/get()'],
  random: ['random', 'random()'],
  '%': ['%()'],
  'unknown-name': ['#unknown-name', '#unknown-name', '#unknown-name'],
};

const cases = Object.entries(WANTED).flatMap(([query, ids]) =>
  ids.map((id, index) => [query, ['grace', 'mother', 'zimbu'][index], id]),
);

it.each(cases)('finds "%s" in %s', async (query, language, id) => {
  const found = (await loadBook(language)).search(query).map(({ entry, passage }) => (entry ?? passage).id);
  expect(found.slice(0, 3)).toContainEqual(expect.stringContaining(id));
});

it("prefers a language's own entry for a message", async () => {
  expect(lookUp(await loadBook('grace'), 'message:unknown-name').page.id).toBe('messages/names.md');
  const { code } = manual.find(({ id }) => id === 'messages/zimbu.md').passages.find(({ code }) => code);
  expect(lookUp(await loadBook('zimbu'), `message:${code}`).page.id).toBe('messages/zimbu.md');
});

it('can follow every link between the pages of the manual', async () => {
  const book = await loadBook('grace');
  const targets = manual.flatMap((page) =>
    page.passages.flatMap(({ text }) =>
      [...text.matchAll(/\]\(([\w./#-]+)\)/g)].flatMap(([, href]) => linkTarget(href, page) ?? []),
    ),
  );
  expect(targets.length).toBeGreaterThan(20);
  expect(targets.filter((target) => !lookUp(book, target))).toEqual([]);
});
