// Beginners bring the syntax of the language that they knew before. Naming it is more help than the grammar's message.
import type { Diagnostic } from '../source/diagnostic';
import { error, replacement } from '../source/messages';
import type { Span } from '../source/span';
import type { ForeignSyntax, SyntaxFacts } from './facts';
import { code } from './quoting';
import { writing } from './site';
import type { LaidOutToken } from './tokens';

/** Looks at the place where the parser has stopped, and explains it if it is in a shape that another language has. */
export type Recogniser<Place> = (site: Place) => Diagnostic | undefined;

/** Joins recognisers into one, in which the first that knows the shape wins. */
export function firstOf<Place>(...recognisers: Recogniser<Place>[]): Recogniser<Place> {
  return (site) => {
    for (const recognise of recognisers) {
      const diagnostic = recognise(site);
      if (diagnostic) return diagnostic;
    }
    return undefined;
  };
}

/** The message for a row of one of the language's tables, or undefined if the table has no such row. */
export function translate(
  facts: SyntaxFacts,
  table: keyof ForeignSyntax,
  span: Span,
  written: string,
): Diagnostic | undefined {
  const translation = facts.foreign[table].get(written);
  if (!translation) return undefined;
  const { write, hint } = translation;
  if (write.length === 1) return foreignOperator(facts, span, written, write[0], hint);
  const message = `${facts.name} has no ${code(written)}.`;
  const fixes = write.map((ours) => writing(span, ours));
  return table === 'words'
    ? error('foreign-word', span, message, hint, ...fixes)
    : error('foreign-operator', span, message, hint, ...fixes);
}

const weWrite = ({ name }: SyntaxFacts, written: string, ours: string): string =>
  `${name} writes ${code(ours)}, not ${code(written)}.`;

export const foreignOperator = (
  facts: SyntaxFacts,
  span: Span,
  written: string,
  ours: string,
  hint?: string,
): Diagnostic => error('foreign-operator', span, weWrite(facts, written, ours), hint, writing(span, ours));

/** For a keyword with a typo in it, in the wrong case, or spelt as in another language. */
export function misspeltKeyword(facts: SyntaxFacts, word: LaidOutToken, ours: string): Diagnostic {
  const differsInCase = word.text.toLowerCase() === ours.toLowerCase();
  const hint = facts.keywordHint ?? (differsInCase ? `Capital letters matter in ${facts.name}.` : undefined);
  return error('misspelt-keyword', word, weWrite(facts, word.text, ours), hint, writing(word, ours));
}

/** For a collection between braces. `what` is "list", "map" or the like. */
export function bracesForCollection(opener: Span, closer: Span | undefined, what: string, hint: string): Diagnostic {
  const edits = closer && [replacement(opener, '['), replacement(closer, ']')];
  const message = `A ${what} goes between square brackets, not between braces.`;
  return error('braces-for-collection', opener, message, hint, edits && { title: 'Use square brackets', edits });
}
