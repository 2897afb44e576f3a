// What a file of 2016 is told when it lacks the pragma.
import { isError, type Diagnostic, type Fix } from '../../../source/diagnostic';
import { error } from '../../../source/messages';
import { pragmasOf, settingPragmas } from '../../../source/pragmas';
import type { Unit } from '../modules';
import { explainForm, olderForms } from './forms';

/** Nobody writes these out of a habit from another language. */
const EVIDENT_NAMES = /^(Singleton|_prelude)$/;
const EVIDENT_CODES = ['older-inherits', 'older-factory-method'];

/** A file is read a second time only if it may have one of those, or a form whose error would name the wrong cause. */
const MAY_BE_OLD =
  /\b(inherits|factory method|Singleton|_prelude)\b|\w<\p{Lu}|[(,] *\*\w|\.trait\b|[^" ] *\bas *[("{]/u;

/** A beginner who knows Python may well make two, such as `f()` and `xs[1]`. */
const SEVERAL_KINDS = 3;

/** Reading it again must not make typing in a very long file slow. */
const LONGEST_TRIAL = 150_000;

const OFFER =
  'With `#pragma grace2016` as its first line, or `--pragma grace2016` on the command line, it runs as it is.';

const addingPragma = (text: string): Fix => ({
  ...settingPragmas(text, [...pragmasOf(text), 'grace2016']),
  title: 'Add #pragma grace2016',
});

const withFix = (diagnostic: Diagnostic, fix: Fix): Diagnostic => ({
  ...diagnostic,
  fixes: [...(diagnostic.fixes ?? []), fix],
});

const isEvidentlyOld = ({ parsed }: Unit): boolean =>
  parsed.excused.some(({ code }) => EVIDENT_CODES.includes(code)) ||
  parsed.lexed.tokens.some(({ kind, text }) => kind === 'name' && EVIDENT_NAMES.test(text)) ||
  olderForms(parsed).some(({ kind }) => kind === 'angle brackets');

/** Rewords each error that one of these forms explains. */
function namingCauses({ diagnostics, source: { lines } }: Unit, older: Unit): Diagnostic[] {
  const lineOf = ({ span }: Pick<Diagnostic, 'span'>): number => lines.position(span.from).line;
  const stillWrong = new Set(older.parsed.diagnostics.filter(isError).map(lineOf));
  const forms = olderForms(older.parsed).filter(({ kind }) =>
    ['angle brackets', 'reserved word', 'star'].includes(kind),
  );
  const byLine = new Map(forms.toReversed().map((form) => [lineOf(form), form]));
  return diagnostics.map((diagnostic) => {
    const form = isError(diagnostic) && !stillWrong.has(lineOf(diagnostic)) && byLine.get(lineOf(diagnostic));
    const isExplained =
      /⟦|\[\[/.test(`${diagnostic.message} ${diagnostic.hint}`) || diagnostic.code === 'empty-parentheses';
    if (!form || isExplained) return diagnostic;
    const [message, hint] = explainForm(form, lines.text.slice(form.span.from, form.span.to));
    return error('older-syntax', form.span, message, `${hint} An older file needs \`#pragma grace2016\`.`);
  });
}

/** The unit's diagnostics, with one offer of the pragma if it is evidently old. `reread` reads it under the pragma. */
export async function offeringGrace2016(unit: Unit, reread: () => Promise<Unit>): Promise<readonly Diagnostic[]> {
  const { diagnostics, parsed } = unit;
  const errors = diagnostics.filter(isError);
  if (errors.length === 0) {
    const first = diagnostics.find(({ code }) => EVIDENT_CODES.includes(code));
    return diagnostics.map((each) => (each === first ? withFix(each, addingPragma(parsed.text)) : each));
  }
  const kinds = new Set(errors.map(({ code }) => code));
  const isWorthTrying = kinds.size >= SEVERAL_KINDS - 1 || MAY_BE_OLD.test(parsed.text);
  if (parsed.text.length > LONGEST_TRIAL || !isWorthTrying) return diagnostics;

  const older = await reread();
  // This error is about names, so it waits behind those of syntax.
  if (olderForms(older.parsed).some(({ kind }) => kind === 'index')) kinds.add('index-brackets');
  const hasSeveralKinds = kinds.size >= SEVERAL_KINDS;
  const named = namingCauses(unit, older);
  const uncured = older.diagnostics.filter(isError);
  const isCured = uncured.every(({ code }) => code === 'left-out');
  if (!isCured || !(hasSeveralKinds || isEvidentlyOld(older))) return named;
  if (errors.every(({ code }) => code === 'left-out')) return named;
  if (errors.length === 1 && uncured.length > 0) return uncured;

  const first = named.find(isError) as Diagnostic;
  const fix = addingPragma(parsed.text);
  if (errors.length === 1) {
    const hint = `${first.hint?.replace(/ An older file needs.*/, '') ?? ''} This file looks like the Grace of 2013 to 2016. ${OFFER}`;
    return [withFix({ ...first, hint: hint.trim() }, fix)];
  }
  const message = `This file is written in the Grace of 2013 to 2016, and today's Grace finds ${errors.length} errors in it.`;
  const offer = error('older-grace', first.span, message, `${OFFER} The first of them is here: ${first.message}`, fix);
  return [offer, ...uncured];
}
