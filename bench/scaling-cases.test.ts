import { expect, it } from 'vitest';
import { languages, loadReference } from '../interpreter';
import { statementsIn, SUITES } from './scaling-cases';

/** `at(index) put(element) → List` gives `at` and `put`. Zimbu's type of the result follows the last parenthesis. */
const wordsOf = (signature) =>
  signature
    .replace(/ (→|->) .*|(?<=\)) [^(]*$|⟦.*?⟧/g, '')
    .split(/\(.*?\) ?/)
    .filter(Boolean);

it.each(languages)('has a case for every method of the strings and collections of $name', async ({ id }) => {
  const { sections } = await loadReference(id);
  const { subjects } = SUITES[id];
  const missing = [...new Set(subjects.flatMap((subject) => subject.sections ?? []))].flatMap((title) => {
    const statements = subjects
      .filter((subject) => subject.sections?.includes(title))
      .flatMap(({ whole, each }) => statementsIn(`${whole}\n${each}`))
      .map((statement) => statement.match(/\w+|[-+*<>=≤≥]+/g));
    const isTried = (signature) => statements.some((words) => wordsOf(signature).every((word) => words.includes(word)));
    const { entries } = sections.find(({ signatures }) => signatures[0] === title);
    return entries
      .filter(({ signatures }) => !signatures.some(isTried))
      .map(({ signatures }) => `${title}: ${signatures}`);
  });
  expect(missing).toEqual([]);
});
