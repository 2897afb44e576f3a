// Other languages' words and operators, and the parts of Zimbu that this playground leaves out.
import { firstOf, foreignOperator, misspeltKeyword, translate } from '../../../../parsing/foreign-syntax';
import { assignmentAsValue, equalsForComparison } from '../../../../parsing/grammar-messages';
import { code } from '../../../../parsing/quoting';
import { quote, restOfLine, writing } from '../../../../parsing/site';
import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { error, insertion } from '../../../../source/messages';
import { nearest } from '../../../../source/nearest';
import { between, type Span } from '../../../../source/span';
import { facts } from '../facts';
import type { Cursor } from '../grammar/cursor';
import { ASSIGNMENTS, GENERIC_TYPES, KEYWORDS, LEFT_OUT_KEYWORDS, type Token } from '../tokens';
import { foreignForm } from './foreign-forms';

export const foreignNew = (word: Token, name: Token): Diagnostic =>
  error(
    'foreign-form',
    between(word, name),
    GENERIC_TYPES.has(name.text) || /List|Map/.test(name.text)
      ? 'An empty list or dict is made with `NEW()` alone.'
      : `An object is made with \`${name.text}.NEW(…)\`.`,
    undefined,
    replacing(`Change it to \`${name.text}.NEW\``, between(word, name), `${name.text}.NEW`),
  );

function foreignSymbol(site: Cursor): Diagnostic | undefined {
  const opener = site.tokens[site.start];
  const { token } = site;
  const target = site.text.slice(opener.from, site.previous.to);
  const isCondition = /^(IF|ELSEIF|WHILE|UNTIL)$/.test(opener.kind);
  if (token.kind === '=' && isCondition)
    return equalsForComparison(token, 'A single `=` makes an assignment, which is a statement of its own.');
  if (token.kind === '=>' && isCondition) return foreignOperator(facts, token, token.text, '>=');
  if (ASSIGNMENTS.has(token.kind)) return assignmentAsValue(token);
  if (token.kind === '%=')
    return error(
      'foreign-operator',
      token,
      'Zimbu has no `%=`.',
      undefined,
      replacing('Write it out', token, `= ${target} %`),
    );

  const isDeclaredName = /^(VAR|name)$/.test(opener.kind) && site.index - site.start <= 2;
  if (token.kind === ':' && isDeclaredName && site.ahead(1).kind === 'name') {
    const name = site.previous.text;
    const type = site.ahead(1).text;
    return error(
      'foreign-form',
      token,
      'The type comes before the name.',
      undefined,
      replacing(`Write \`${type} ${name}\``, between(opener, site.ahead(1)), `${type} ${name}`),
    );
  }
  if (token.kind === ',' && opener.kind === 'CASE') {
    return error(
      'foreign-form',
      token,
      'A `CASE` has one value.',
      'Several `CASE` lines in a row share one body.',
      replacing('Start another `CASE`', token, `\n${' '.repeat(opener.indent)}CASE`),
    );
  }
  if (token.kind === ',' && site.tokens.slice(site.start, site.index).some(({ kind }) => kind === '=')) {
    return error(
      'unexpected-text',
      token,
      'A declaration with a value declares one variable.',
      'Give each variable a line of its own.',
    );
  }
  if (token.kind === 'IN' || token.text === 'in')
    return error(
      'foreign-operator',
      token,
      '`IN` belongs to `FOR` alone.',
      'To look for an item or a key, write `items.has(x)`.',
    );
  return undefined;
}

function foreignWord(site: Cursor): Diagnostic | undefined {
  const opener = site.tokens[site.start];
  const { token, previous } = site;
  if (previous.text === 'new' || previous.kind === 'NEW')
    return token.kind === 'name' ? foreignNew(previous, token) : undefined;
  if (/^not$/i.test(previous.text))
    return foreignOperator(facts, { from: previous.from, to: token.from }, previous.text, '!');
  if (token.kind === 'name' && /^(to|until|step|is|isa|extends|implements)$/i.test(token.text)) {
    return misspeltKeyword(facts, token, token.text.toUpperCase());
  }
  if (opener.kind !== 'name') return undefined;
  if (previous === opener && KEYWORDS.has(opener.text.toUpperCase()))
    return misspeltKeyword(facts, opener, opener.text.toUpperCase());
  if (opener.text === 'static')
    return error(
      'foreign-form',
      opener,
      'Zimbu has no `static`.',
      'What all the objects of a class share goes in a `SHARED` section.',
    );
  if (/^(public|private|protected|abstract|final)$/.test(opener.text)) {
    return error(
      'foreign-form',
      opener,
      `Zimbu writes \`@${opener.text}\`, after the name or the signature.`,
      'For example `int $count @private`.',
    );
  }
  if (/^[A-Z_]{2,}$/.test(opener.text) && opener.text !== 'IO') return unknownKeyword(opener);
  const last = restOfLine(site).at(-1) as Token;
  if (!/(print|write)$/.test(previous.text) || !/^(name|member|int|float|string\w*)$/.test(token.kind))
    return undefined;
  return error(
    'foreign-form',
    token,
    `The argument of ${quote(site, between(opener, previous))} goes in parentheses.`,
    undefined,
    {
      title: 'Add the parentheses',
      edits: [{ from: previous.to, to: token.from, insert: '(' }, insertion(last.to, ')')],
    },
  );
}

export function unknownKeyword(word: Pick<Token, 'text' | 'from' | 'to'>): Diagnostic {
  if (/^(ALIAS|TYPE|PIECE|INCLUDE|LAMBDA|GENERATE_\w+|BUILD_\w+)$/.test(word.text))
    return leftOut(word, code(word.text));
  const [near] = nearest(word.text, KEYWORDS);
  const hint = near ? `Did you mean \`${near}\`?` : /^END/.test(word.text) ? 'Every block ends with `}`.' : undefined;
  const meant = near ?? (hint && '}');
  return error(
    'misspelt-keyword',
    word,
    `${code(word.text)} is not a keyword.`,
    hint,
    meant ? writing(word, meant) : undefined,
  );
}

function foreignToken({ token }: Cursor): Diagnostic | undefined {
  if (LEFT_OUT_KEYWORDS.has(token.kind)) return leftOutKeyword(token);
  return translate(facts, token.kind === 'name' ? 'words' : 'symbols', token, token.text);
}

/** The dots that an outline of a program has in place of the rest. */
export function ellipsis(site: Cursor): Diagnostic | undefined {
  const { token } = site;
  const next = site.ahead(1);
  if (token.kind !== '...' || !(next.first || /^[)\]}]$/.test(next.kind))) return undefined;
  return error(
    'unexpected-text',
    token,
    '`...` stands for something that has been left out, so this is an outline and cannot run yet.',
    'Write the rest in its place, or remove it.',
    replacing('Remove the `...`', { from: token.first ? token.from : site.previous.to, to: token.to }, ''),
  );
}

export const recogniseForeignSyntax = firstOf(
  ellipsis,
  foreignToken,
  foreignSymbolPair,
  foreignWord,
  foreignForm,
  foreignSymbol,
);

export const leftOut = (span: Span, what: string, hint?: string): Diagnostic =>
  error('left-out', span, `${what} is not in this playground's Zimbu.`, hint);

const INSTEAD: Readonly<Record<string, string>> = {
  BITS: 'Use a class with a field for each part.',
  USE: 'Pass the value as a parameter. A lambda needs no `USE` here, and a FOR loop declares its own variable.',
  DEFER: 'Put the call in the `FINALLY` of a `TRY`.',
  STATIC: 'Declare the variable outside the method: in the file, a module or a `SHARED` section.',
  IFNIL: 'Test for `NIL` before the call, or call with `?.`.',
};

export const leftOutKeyword = (token: Token): Diagnostic => leftOut(token, `\`${token.kind}\``, INSTEAD[token.kind]);

const TYPES: readonly (readonly [RegExp, string])[] = [
  [
    /^(u?int(8|16|32|64)|nat(8|16|32|64)?|byte|float(32|64|80|128)|fixed\d+)$/,
    'It has no sized numbers: use `int` or `float`.',
  ],
  [/^tuple$/, 'A FUNC can return several values, and a class can hold them.'],
  [/^array$/, 'Use a `list`.'],
  [/^(set|multiSet|multiDict|sortedList)$/, 'Use a `dict` or a `list`.'],
  [/^(varString|byteString|varByteString)$/, 'Use a `string`, and add to it with `..=`.'],
  [/^dyn$/, 'Give the variable one type, or use an interface.'],
  [/^(thread|pipe|lock|cond|evalThread)$/, 'It has no threads.'],
];

export function leftOutType(name: string, span: Span): Diagnostic | undefined {
  const found = TYPES.find(([pattern]) => pattern.test(name));
  return found && leftOut(span, `The type \`${name}\``, found[1]);
}

const MODULES = /^(THREAD|SYS|TIME|ARG|HTTP|ZUT|ZWT|LOG|RPC|SORT|CHECK|GC|PROTO|INFO|CTX|Z)$/;

export const leftOutModule = (name: string, span: Span): Diagnostic | undefined =>
  MODULES.test(name) ? leftOut(span, `The module \`${name}\``, 'It has `IO`, `E` and `T`.') : undefined;

/** Two symbols that stand together, with spaces around them, and were meant as one. */
export function foreignSymbolPair(site: Cursor): Diagnostic | undefined {
  const { token } = site;
  const next = site.ahead(1);
  const standTogether = !next.spaced && site.ahead(2).spaced;
  return standTogether ? translate(facts, 'symbolPairs', between(token, next), token.text + next.text) : undefined;
}
