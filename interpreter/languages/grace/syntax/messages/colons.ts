// Mistakes with the colons that mark arguments, with `#pragma colons` and without it.
import { code } from '../../../../parsing/quoting';
import { adding, quote, sourceOf } from '../../../../parsing/site';
import { replacing, type Diagnostic, type Edit } from '../../../../source/diagnostic';
import { error, insertion, replacement } from '../../../../source/messages';
import { between, type Span } from '../../../../source/span';
import type * as ast from '../ast';
import { descendants } from '../walk';
import type { Site } from './site';
import { enclosing, needsPragma } from './variants';

const LITERALS = ['number', 'string', 'interpolation', 'boolean', 'block', 'sequence'];

function withoutColon(site: Site, { name, arguments: [first], argumentsSpan }: ast.RequestPart): Edit[] {
  if (!argumentsSpan) return [];
  const gap = { from: site.text.lastIndexOf(':', argumentsSpan.from - 1), to: argumentsSpan.from };
  if (gap.from < name.span.to) return [];
  const isParenthesised = !first || first.span.from > argumentsSpan.from;
  if (isParenthesised) return [replacement(gap, '')];
  if (LITERALS.includes(first.kind)) return [replacement(gap, ' ')];
  return [replacement(gap, '('), insertion(argumentsSpan.to, ')')];
}

export function needsColons(site: Site, colon: Span, request: ast.Request): Diagnostic {
  const edits = [request, ...descendants(request)]
    .flatMap((node) => (node.kind === 'request' && node.rule === 'colons' ? node.parts : []))
    .flatMap((part) => withoutColon(site, part))
    .sort((a, b) => a.from - b.from);
  const what = 'A colon that marks an argument, as in Smalltalk,';
  return {
    ...needsPragma(site.text, colon, what, 'colons', { title: 'Write it without colons', edits }),
    hint: 'Without it, an argument is a literal or stands in parentheses, as in `items.at 1 put(a + b)`.',
  };
}

function withColon(site: Site, { name, arguments: values, argumentsSpan = name.span }: ast.RequestPart): Edit {
  const [first] = values;
  const isSimple = values.length === 1 && (first.kind !== 'request' || first.rule === 'name');
  const { from } = argumentsSpan;
  const gap = { from: site.text[from - 1] === ' ' ? from - 1 : from, to: from };
  const losesParentheses = isSimple && first.span.from === from + 1 && first.span.to === argumentsSpan.to - 1;
  const after = /[\p{L}_]/u.test(site.text.charAt(argumentsSpan.to)) ? ' ' : '';
  return losesParentheses
    ? replacement(between(gap, argumentsSpan), `: ${sourceOf(site, first.span)}${after}`)
    : replacement(gap, ': ');
}

const noColon = ({ text }: Pick<ast.Name, 'text'>): string =>
  `Under \`#pragma colons\` a name without a colon takes no argument, and ${code(text)} has none.`;

/** Unless the request `isWhole` expression, a colon would make its argument run on, so the fix adds parentheses too. */
export function partsWithoutColons(
  site: Site,
  { span }: ast.Request,
  parts: readonly ast.RequestPart[],
  isWhole: boolean,
): Diagnostic {
  const [{ name }] = parts;
  const colons = parts.map((part) => withColon(site, part));
  const edits = isWhole ? colons : [insertion(span.from, '('), ...colons, insertion(span.to, ')')];
  const hint = `Write ${code(`${name.text}: …`)}. Parentheses alone do not mark an argument.`;
  return error('argument-needs-colon', name.span, noColon(name), hint, { title: 'Add the colon', edits });
}

export const colonWithoutArgument = (site: Site, name: ast.Name): Diagnostic =>
  error(
    'missing-argument',
    between(name.span, site.previous),
    `The colon after ${code(name.text)} says that an argument is coming, but none does.`,
    'A request without arguments has neither a colon nor parentheses.',
  );

export function colonInHeading(site: Site): Diagnostic | undefined {
  const { token, tokens, start, index } = site;
  const isAfterName = index === start + 2 && ['method', 'class', 'trait'].includes(tokens[start].kind);
  if (!site.rules.has('colons') || !isAfterName || token.kind !== ':') return undefined;
  return error(
    'bad-heading',
    token,
    'Colons mark the arguments of a request, and a declaration keeps its parentheses.',
    'Write it as in `method at(index) put(value) { … }`.',
  );
}

/** Two names stand side by side. */
export function nameAfterName(site: Site): Diagnostic | undefined {
  const { previous, token } = site;
  if (!site.rules.has('colons') || site.atEnd || previous.kind !== 'name' || token.kind !== 'name') return undefined;
  if (token.first || !['name', 'self', 'def', 'var', 'return'].includes(site.tokens[site.start].kind)) return undefined;
  const colon = adding(previous.to, ':');
  if (site.ahead(1).kind !== ':') {
    return error('argument-needs-colon', previous, noColon(previous), `Write ${code(`${previous.text}: …`)}.`, colon);
  }
  return error(
    'argument-needs-colon',
    token,
    `A dot is missing between ${code(previous.text)} and ${code(`${token.text}:`)}.`,
    'The colons are Smalltalk’s, but a receiver still has a dot after it.',
    replacing('Add the dot', { from: previous.to, to: token.from }, '.'),
  );
}

/** `first` is the primary that the request's chain of dots begins with. */
export function colonRequestNotAtHead(
  site: Site,
  request: ast.Request,
  first: ast.Expression,
  argumentOf: ast.Request | undefined,
): Diagnostic {
  const [{ name }] = request.parts;
  const place = argumentOf ? `inside an argument of ${code(`${argumentOf.parts[0].name.text}:`)}` : 'an operand';
  // In `xs.map: { … }.filter: { … }`, the second dot was meant for the result of the first request.
  const isChained = argumentOf && first.kind === 'block';
  return error(
    'request-not-at-head',
    name.span,
    `${code(`${name.text}:`)} is ${place}, so it cannot take an argument of its own there.`,
    isChained
      ? `A dot binds tighter than a colon, so it is requested of ${quote(site, first.span)}. Put the first request in parentheses.`
      : 'Colons bind loosest of all, so a request with colons needs parentheses around it unless it is the whole expression.',
    enclosing(site, isChained ? between(argumentOf.span, first.span) : request.span),
  );
}
