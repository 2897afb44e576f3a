// The mistakes of grammar that can be made in every language.
import type { Diagnostic, Fix } from '../source/diagnostic';
import { MAX_NESTING } from '../source/limits';
import { error, inserting } from '../source/messages';
import type { Span } from '../source/span';
import { code } from './quoting';
import { quote, removing, writing, type ParserSite } from './site';
import type { LaidOutToken } from './tokens';

export const doubled = (site: ParserSite): Diagnostic =>
  error('doubled-token', site.token, `${quote(site, site.token)} is written twice here.`, undefined, removing(site));

/** `role` completes "it cannot be …": "the name of a variable". */
export const reservedWord = (word: LaidOutToken, role: string, hint = 'Choose another name.'): Diagnostic =>
  error('reserved-word', word, `${code(word.text)} is a reserved word, so it cannot be ${role}.`, hint);

export const badStart = (site: ParserSite, hint?: string, fix?: Fix): Diagnostic =>
  error('bad-start', site.token, `A statement cannot start with ${quote(site, site.token)}.`, hint, fix);

/** The statement, or the brackets around the site, end where a value should come. */
export const valueMissingAtEnd = (site: ParserSite, hint?: string, ...fixes: (Fix | undefined)[]): Diagnostic =>
  error('missing-value', site.previous, `A value is missing after ${quote(site, site.previous)}.`, hint, ...fixes);

/** The token at the site stands where a value should. */
export function valueMissingBefore(site: ParserSite, fix?: Fix): Diagnostic {
  const message = `A value is missing after ${quote(site, site.previous)}.`;
  return error('missing-value', site.token, message, `A value cannot start with ${quote(site, site.token)}.`, fix);
}

export function missingComma(site: ParserSite, after: Span, hint?: string): Diagnostic {
  const fix = inserting('Add a comma', after.to, ',');
  return error('missing-comma', after, `A comma is missing after ${quote(site, after)}.`, hint, fix);
}

export function assignmentAsValue(operator: Span): Diagnostic {
  const message = 'An assignment is a statement, so it cannot be part of another one.';
  return error(
    'assignment-as-value',
    operator,
    message,
    'Make one assignment on each line. To compare two values, write `==`.',
  );
}

export function equalsForComparison(operator: LaidOutToken, hint: string): Diagnostic {
  const message = `To compare two values, write \`==\`, not ${code(operator.text)}.`;
  return error('equals-for-comparison', operator, message, hint, writing(operator, '=='));
}

export function nestingTooDeep(span: Span): Diagnostic {
  const message = `Brackets, blocks or operators are nested more than ${MAX_NESTING} deep here, which is more than can be read.`;
  return error('nesting-too-deep', span, message, 'Give some of the inner parts names of their own.');
}
