import { applyFix, type Diagnostic, type Fix } from '../../../../source/diagnostic';
import { error, insertion, wrapping } from '../../../../source/messages';
import { pragmasOf, settingPragmas } from '../../../../source/pragmas';
import { between, type Span } from '../../../../source/span';
import type * as ast from '../ast';
import { code, quote, type Site } from './site';

const enclosing = (site: Site, span: Span): Fix => wrapping(`Put ${quote(site, span)} in parentheses`, span, '(', ')');

/** `first` is the primary that the request's chain of dots begins with. */
export function requestNotAtHead(
  site: Site,
  request: ast.Request,
  first: ast.Expression,
  argumentOf: ast.Name | undefined,
): Diagnostic {
  const [{ name }] = request.parts;
  // In `xs.map { … }.filter { … }`, the second dot was meant for the result of the first request.
  const isChained = argumentOf && (first.kind === 'block' || first.span.from === argumentOf.span.to);
  if (isChained) {
    return error(
      'request-not-at-head',
      name.span,
      `A dot binds tighter than juxtaposition, so ${code(name.text)} is requested of ${quote(site, first.span)}, and cannot take an argument there.`,
      `To request it of the result of ${code(argumentOf.text)}, put that whole request in parentheses.`,
      enclosingRequest(site, argumentOf, first.span),
    );
  }
  return error(
    'request-not-at-head',
    request.span,
    `${code(name.text)} is ${argumentOf ? `inside an argument of ${code(argumentOf.text)}` : 'an operand'}, so it cannot take an argument of its own there.`,
    'Juxtaposition binds loosest of all, so a request with arguments needs parentheses around it unless it is the whole expression.',
    enclosing(site, request.span),
  );
}

/** Only where the request is a plain `a.b.name argument`, so that its start is certain. */
function enclosingRequest(site: Site, name: ast.Name, argument: Span): Fix | undefined {
  const { tokens } = site;
  let index = site.index;
  while (tokens[index].from > name.span.from) index--;
  while (tokens[index - 1]?.kind === '.' && ['name', 'self'].includes(tokens[index - 2]?.kind)) index -= 2;
  return tokens[index - 1]?.kind === '.' ? undefined : enclosing(site, between(tokens[index], argument));
}

export function prefixAfterName(site: Site, { name, arguments: [argument] }: ast.RequestPart): Diagnostic {
  return error(
    'prefix-after-name',
    argument.span,
    `Operators bind tighter than juxtaposition, so this \`!\` would stand between ${code(name.text)} and what follows.`,
    'An argument that begins with a prefix operator needs parentheses around it.',
    enclosing(site, argument.span),
  );
}

/** It is a warning, because the rules do give the text a tree. No method can have such a name, which is the error. */
export function lastPartWithoutArgument(
  site: Site,
  head: ast.Request,
  before: ast.RequestPart,
  last: ast.Name,
): Diagnostic {
  const [argument] = before.arguments;
  const isBinary = argument?.kind === 'request' && argument.form === 'binary';
  const tail = isBinary ? argument.parts[0].arguments[0] : argument;
  const couldTakeIt = tail?.kind === 'request' && tail.form === 'named' && tail.span.to === before.argumentsSpan?.to;
  const fixes = couldTakeIt ? [enclosing(site, between(tail.span, last.span))] : [];
  if (couldTakeIt && isBinary && argument.receiver && before.name === head.parts[0].name) {
    const sides = [between(head.span, argument.receiver.span), between(tail.span, last.span)];
    const edits = sides.flatMap(({ from, to }) => [insertion(from, '('), insertion(to, ')')]);
    fixes.push({ title: 'Put each side in parentheses', edits });
  }
  return {
    code: 'last-part-without-argument',
    severity: 'warning',
    span: last.span,
    message: `Names and arguments alternate, so ${code(last.text)} is read as the last part of the method's name, and it has no argument.`,
    hint: `If ${code(last.text)} is an argument of the name before it, put the two in parentheses.`,
    fixes,
  };
}

const MENDED_BY_PRAGMA = ['argument-needs-parentheses', 'condition-needs-brackets'];

/** The trial reads the whole text again, at every keystroke. */
const LONGEST_TRIAL = 50_000;

/** Where parentheses are missing and the pragma would make them needless, turning it on becomes a further fix. */
export function offeringJuxtaposition(
  text: string,
  diagnostics: Diagnostic[],
  diagnose: (text: string) => readonly Diagnostic[],
): Diagnostic[] {
  const isMendable = ({ code }: Diagnostic): boolean => MENDED_BY_PRAGMA.includes(code);
  if (!diagnostics.some(isMendable) || text.length > LONGEST_TRIAL) return diagnostics;
  const fix = { ...settingPragmas(text, [...pragmasOf(text), 'juxtaposition']), title: 'Add #pragma juxtaposition' };
  const others = diagnostics.filter((each) => !isMendable(each)).map(({ code }) => code);
  if (diagnose(applyFix(text, fix)).some(({ code }) => !others.includes(code))) return diagnostics;
  return diagnostics.map((each) => (isMendable(each) ? { ...each, fixes: [...(each.fixes ?? []), fix] } : each));
}
