// Mistakes in the syntax that pragmas turn on.
import { needsPragmaIn } from '../../../../parsing/pragmas';
import { code } from '../../../../parsing/quoting';
import { quote, writing } from '../../../../parsing/site';
import { applyFix, type Diagnostic, type Fix } from '../../../../source/diagnostic';
import { error, insertion, replacement, wrapping } from '../../../../source/messages';
import { pragmasOf, settingPragmas } from '../../../../source/pragmas';
import { between, type Span } from '../../../../source/span';
import type { PragmaName } from '../../pragmas';
import type * as ast from '../ast';
import type { Expression, Name, Signature } from '../ast';
import type { Token } from '../tokens';
import type { Site } from './site';

export const needsPragma = needsPragmaIn<PragmaName>(
  'Grace 0.8.2',
  'A `#pragma` line at the top of a file turns on a design that Grace’s authors considered.',
);

/** A construct that needs `#pragma modules`. */
export interface ModuleSyntax {
  /** It begins the sentence of the message. */
  readonly what: string;
  /** How standard Grace does the same job, which is what most people who meet the message wanted. */
  readonly hint: string;
  readonly fix?: Fix;
}

export const needsModules = (text: string, span: Span, { what, hint, fix }: ModuleSyntax): Diagnostic => ({
  ...needsPragma(text, span, what, 'modules', ...(fix ? [fix] : [])),
  hint,
});

export function nameAfterKeyword(keyword: Token, name: Token, declarer: 'def' | 'type'): ModuleSyntax {
  const declared = `${declarer} ${name.text} = ${keyword.text}`;
  return {
    what: `A name after ${code(keyword.text)}`,
    hint: `Without it, write ${code(`${declared} { … }`)}.`,
    fix: writing(between(keyword, name), declared),
  };
}

export const constKeyword = (keyword: Token, operator: Token | undefined): ModuleSyntax => ({
  what: '`const`',
  hint: 'Without it, a constant is declared with `def` and `=`.',
  fix: operator && {
    title: 'Write `def`',
    edits: [replacement(keyword, 'def'), replacement(operator, '=')],
  },
});

export const implementsKeyword = (word: Token, result: Expression | undefined): ModuleSyntax => ({
  what: '`implements`',
  hint: 'Without it, give the class a result type, as in `class cat -> Animal { … }`.',
  fix: result ? undefined : writing(word, '->'),
});

export const colonBeforeResult = ({ previous, token }: Site): ModuleSyntax => ({
  what: 'A colon before a result type',
  hint: 'Without it, the result type follows an arrow, as in `size -> Number`.',
  fix: writing({ from: previous.to, to: token.to }, ' ->'),
});

export const MODULE_KEYWORD: ModuleSyntax = {
  what: '`module`',
  hint: 'Without it, every file is a module, and a `class` makes objects from parameters.',
};

export const DEFINITION_KEYWORD: ModuleSyntax = {
  what: '`definition module`',
  hint: 'Without it, list the methods in `type T = interface { … }`.',
};

export const accessWord = (word: Token): ModuleSyntax => ({
  what: code(word.text),
  hint: 'Without it, list the assignment method itself, as in `size:=(value: Number)`.',
});

export const constWithEquals = (operator: Name): Diagnostic =>
  error(
    'const-needs-assignment',
    operator.span,
    'A `const` is given its value with `:=`, not `=`.',
    '`const c := e` means the same as `def c = e`.',
    writing(operator.span, ':='),
  );

export const constWithoutValue = (site: Site, name: Name): Diagnostic =>
  error(
    'const-needs-assignment',
    site.blamed,
    `The constant ${code(name.text)} must be given its value here, with \`:=\`.`,
    site.token.kind === '('
      ? 'A constant has no parameters. Declare a `method`, or give the constant a block as its value.'
      : `Write ${code(`const ${name.text} := …`)}.`,
  );

export const misplacedExtends = (word: Token, name: Name): Diagnostic =>
  error(
    'misplaced-extends',
    word,
    '`extends` reveals part of an interface, so it stands only in a `definition module`, just before the `{`.',
    `To add methods to another type, write ${code(`type ${name.text} = Other & interface { … }`)}.`,
  );

export const interfaceWithoutBraces = (site: Site): Diagnostic =>
  error(
    'missing-body',
    site.blamed,
    'The signatures of an interface or a definition module must follow its name, in braces.',
    'Write it as in `interface Sized { size: Number }`.',
  );

export const accessToMethod = (word: Token, { selector, span }: Signature): Diagnostic =>
  error(
    'bad-signature',
    span,
    `${code(word.text)} must be followed by a plain name, and ${code(selector)} is not one.`,
    `Write it as in ${code(`${word.text} size: Number`)}.`,
  );

export const implementsOnMethod = (span: Span, form: string): Diagnostic =>
  error(
    'misplaced-implements',
    span,
    `Only a class or a module can say what it implements, and this is a ${form}.`,
    'Give it a result type instead, after `->`.',
  );

export const enclosing = (site: Site, span: Span): Fix =>
  wrapping(`Put ${quote(site, span)} in parentheses`, span, '(', ')');

/** `first` is the primary that the request's chain of dots begins with. */
export function requestNotAtHead(
  site: Site,
  request: ast.Request,
  first: ast.Expression,
  argumentOf: ast.Name | undefined,
  hasLevel = false,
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
    hasLevel
      ? 'This file’s table does not let arguments come first there, so the request needs parentheses around it.'
      : 'Juxtaposition binds loosest of all, so a request with arguments needs parentheses around it unless it is the whole expression.',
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
  const remaining = diagnose(applyFix(text, fix));
  if (remaining.length > others.length || remaining.some(({ code }) => !others.includes(code))) return diagnostics;
  return diagnostics.map((each) => (isMendable(each) ? { ...each, fixes: [...(each.fixes ?? []), fix] } : each));
}
