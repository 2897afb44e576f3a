import { type Diagnostic, replacing } from '../../../../source/diagnostic';
import { error, inserting, wrapping } from '../../../../source/messages';
import { between } from '../../../../source/span';
import { isKeyword, isWord, type Token } from '../lexing/tokens';
import { braceOnNextLine } from './layout';
import { bracingLinesBelow, code, quote, type Site, sourceOf, stretch } from './site';
import { surveyOf } from './survey';

export const takesOneArgument = (word: Token): boolean =>
  isWord(word, 'print', 'if', 'elseif', 'for', 'match', 'repeat');

export function emptyParentheses(site: Site): Diagnostic {
  const { token, previous } = site;
  const span = between(token, site.ahead(1));
  const isPrint = isWord(previous, 'print');
  const needsOne = takesOneArgument(previous);
  return error(
    'empty-parentheses',
    span,
    needsOne
      ? `${code(previous.text)} needs an argument between these parentheses.`
      : 'A request without arguments has no parentheses in Grace.',
    isPrint
      ? 'To print an empty line, write `print ""`.'
      : needsOne
        ? undefined
        : `Write just ${code(previous.text)}, or put its arguments between them.`,
    isPrint ? replacing('Print an empty line', span, ' ""') : undefined,
    needsOne ? undefined : replacing('Remove the parentheses', { from: previous.to, to: span.to }, ''),
  );
}

const BLOCK_PARTS = ['then', 'else', 'do', 'times', 'case', 'catch', 'finally', 'try', 'while'];

/** The token before the site is a part of a method's name, and no delimited argument follows it. */
export function missingArgument(site: Site): Diagnostic {
  const { token, previous, atEnd } = site;
  const part = code(previous.text);
  const needsBlock = BLOCK_PARTS.includes(previous.text);
  if (token.kind === '{') return braceOnNextLine(site);
  if (needsBlock) {
    const rest = atEnd || token.first ? undefined : stretch(site, site.index, (each) => isWord(each, ...BLOCK_PARTS));
    const fix = rest ? wrapping('Add the braces', rest, '{ ', ' }') : bracingLinesBelow(site);
    return error(
      'missing-block',
      previous,
      `${part} must be followed by a block in braces.`,
      `Write ${code(`${previous.text} { … }`)}.`,
      fix,
    );
  }
  if (!atEnd && ['name', 'object', 'interface', 'Self', 'Unknown', '...'].includes(token.kind))
    return bareArgument(site);
  if (!atEnd && token.kind === 'operator' && site.ahead(1).from === token.to) return bareArgument(site);
  const before = site.tokens[site.index - 2];
  return error(
    'missing-argument',
    previous,
    `${part} follows an argument, so it is read as the next part of the method's name, but it has no argument of its own.`,
    `If ${part} is a method of what comes before it, put a dot before it. If it is a value, an operator or a comma is missing.`,
    atEnd && before.kind === ')' && before.to === previous.from
      ? inserting('Add the dot', previous.from, '.')
      : undefined,
  );
}

export function bareArgument(site: Site): Diagnostic {
  const { previous, token } = site;
  const { values, declared } = surveyOf(site.tokens);
  if (token.kind === 'name' && values.has(previous.text) && !declared.has(`method${previous.text}`))
    return afterValue(site, values.has(token.text));
  if (isWord(previous, 'print') && token.kind === 'name' && isProse(site)) return unquotedText(site);
  // In `at i put x` the argument stops at the next word; in `print a + b` it runs on.
  const stops = ({ kind }: Token, before: Token): boolean =>
    (kind === 'name' || isKeyword(kind)) && !['.', 'operator'].includes(before.kind);
  const argument = stretch(site, site.index, stops);
  return error(
    'argument-needs-parentheses',
    argument,
    `If ${quote(site, argument)} is an argument of ${code(previous.text)}, it needs parentheses around it.`,
    `Write ${code(`${previous.text}(${sourceOf(site, argument)})`)}. Only numerals, strings, blocks, sequences in \`[ ]\`, \`true\`, \`false\` and \`self\` can do without them.`,
    {
      title: 'Add the parentheses',
      edits: [
        { from: previous.to, to: argument.from, insert: '(' },
        { from: argument.to, to: argument.to, insert: ')' },
      ],
    },
  );
}

/** A variable takes no arguments, so the name after it is a method of it, or a second value. */
function afterValue({ previous, token }: Site, isValue: boolean): Diagnostic {
  const pair = `${code(previous.text)} and ${code(token.text)}`;
  if (isValue)
    return error(
      'missing-operator',
      token,
      `Something is missing between ${pair}.`,
      'Two values need an operator between them.',
    );
  return error(
    'missing-operator',
    token,
    `A dot or an operator is missing between ${pair}.`,
    `To request a method of ${code(previous.text)}, write ${code(`${previous.text}.${token.text}`)}.`,
    token.first ? undefined : replacing('Add the dot', { from: previous.to, to: token.from }, '.'),
  );
}

function isProse(site: Site): boolean {
  const next = site.ahead(1);
  return next.kind === 'name' && !next.first && !surveyOf(site.tokens).values.has(site.token.text);
}

function unquotedText(site: Site): Diagnostic {
  const words = stretch(site, site.index);
  return error(
    'missing-quotes',
    words,
    `If ${quote(site, words)} is text to print, it needs double quotes around it.`,
    'Words outside quotes are read as the names of methods and variables.',
    wrapping('Add the quotes', words, '"', '"'),
  );
}
