// Mistakes in values, operators and the arguments of requests.
import { badStart, doubled, valueMissingAtEnd, valueMissingBefore } from '../../../../parsing/grammar-messages';
import { pointWithoutDigit } from '../../../../parsing/lexical-messages';
import { code } from '../../../../parsing/quoting';
import { quote, removing, sourceOf } from '../../../../parsing/site';
import { applyFix, replacing, type Diagnostic, type Edit, type Fix } from '../../../../source/diagnostic';
import { error, inserting, insertion, warning, wrapping } from '../../../../source/messages';
import { between } from '../../../../source/span';
import type { Expression, Name } from '../ast';
import { familyOf, tightnessOf, type Table } from '../precedence';
import { isKeyword, isWord, type Token } from '../tokens';
import { braceOnNextLine, continuationNotIndented } from './blocks';
import { increment } from './foreign-syntax';
import { bracingLinesBelow, isDottedName, lineBefore, preScan, spanFrom, type Site } from './site';
import { misplacedKeyword } from './statements';

export function missingExpression(site: Site): Diagnostic {
  const { token, previous, tokens, start, index, atEnd } = site;
  const first = tokens[start];
  if (!atEnd && isKeyword(token.kind)) return misplacedKeyword(site);
  const next = site.ahead(1);
  const isDecimalPoint = !atEnd && token.kind === '.' && next.kind === 'number' && next.from === token.to;
  if (isDecimalPoint) return pointWithoutDigit(token, next.text);
  if (index === start) return unexpectedFirstToken(site);
  const isIncrement = previous.kind === 'operator' && ['++', '--'].includes(previous.text);
  if (atEnd && isIncrement && tokens[index - 2]?.to === previous.from) {
    const target = sourceOf(site, { from: first.from, to: previous.from });
    const isWhole = isDottedName(target);
    const advice = increment(isWhole ? target : tokens[index - 2].text, previous, between(first, previous));
    return isWhole ? advice : { ...advice, fixes: [] };
  }
  if (!atEnd && token.kind === previous.kind) return doubled(site);
  if (previous.kind === 'stringStart' || previous.kind === 'stringMiddle') {
    const brace = { from: previous.to - 1, to: previous.to };
    const hint = 'Put an expression between the braces, or write `\\{` to show a brace itself.';
    return error(
      'missing-value',
      brace,
      'The braces in this string do not start with a value to show.',
      hint,
      inserting('Show the brace itself', brace.from, '\\'),
    );
  }
  if (previous.kind === ':') {
    return error(
      'missing-type',
      previous,
      'A type must follow `:`.',
      'Name one, as in `{ n: Number -> … }`, or leave out the `:`.',
      replacing('Remove the `:`', previous, ''),
    );
  }
  if (!atEnd && token.kind === ':' && (previous.kind === '{' || previous.kind === ',')) {
    return error(
      'missing-name',
      token,
      'The name of a parameter is missing before this colon.',
      'Write it as in `{ n: Number -> … }`, or use `_` for one that is not needed.',
    );
  }
  if (previous.kind === ',' && atEnd) {
    const message = 'Nothing follows this comma.';
    return error(
      'missing-value',
      previous,
      message,
      'Commas go only between values.',
      replacing('Remove the comma', previous, ''),
    );
  }
  if (previous.kind === '(' && token.kind === ')') {
    return error(
      'missing-value',
      between(previous, token),
      'There is nothing between these parentheses.',
      'They need a value inside, as in `(1 + 2)`.',
    );
  }
  if (!atEnd) return valueMissingBefore(site, token.kind === ',' ? removing(site) : undefined);
  const isLevelLineBelow = token.first && token.indent === first.indent && token.line === previous.line + 1;
  if (isLevelLineBelow && !isKeyword(token.kind) && token.kind !== 'end') {
    const { fixes = [] } = continuationNotIndented(token, first.indent);
    const hint = 'If the statement goes on in the next line, indent that line further.';
    return valueMissingAtEnd(site, hint, ...fixes.map((fix) => ({ ...fix, title: 'Indent the next line' })));
  }
  return valueMissingAtEnd(site, previous.kind === 'operator' ? 'An operator needs a value on its right.' : undefined);
}

function unexpectedFirstToken(site: Site): Diagnostic {
  const { token, index, previous } = site;
  const followsStatement = token.first && index > 0 && previous.kind !== '{';
  const above = followsStatement ? lineBefore(site, index) : [];
  const awaitsValue = followsStatement && !above.some(({ kind }) => kind === ':=' || kind === '=');
  const isInitialiser = token.kind === ':=' || token.kind === '=';
  const continuesLineAbove = isInitialiser ? awaitsValue : followsStatement && ['.', '→'].includes(token.kind);
  if (continuesLineAbove) return continuationNotIndented(token, token.indent);
  const hints: Partial<Record<Token['kind'], string>> = {
    '.': 'Write the object that receives the request before the dot, as in `name.size`.',
    ':=': 'Write the variable before it, as in `total := 0`.',
    '=': 'To name a value, write `def limit = 10`.',
    '→': 'An arrow follows the parameters of a block, as in `{ x -> x + 1 }`.',
  };
  return badStart(site, hints[token.kind], [',', '→'].includes(token.kind) ? removing(site) : undefined);
}

export function dotWithoutName(site: Site): Diagnostic {
  const { token, previous, tokens, index, atEnd } = site;
  if (!atEnd && isKeyword(token.kind)) {
    const hint = token.kind === 'outer' ? '`outer` can follow only another `outer`.' : undefined;
    return error('reserved-word', token, `${code(token.text)} is a reserved word, so no method has that name.`, hint);
  }
  if (!atEnd && token.kind === '.') return doubled(site);
  const afterNumeral = tokens[index - 2].kind === 'number';
  return error(
    'dot-without-name',
    previous,
    'The name of a method must follow this dot.',
    afterNumeral
      ? 'A numeral cannot end with its decimal point: write `5` or `5.0`.'
      : 'A dot makes a request of the object before it, as in `word.size`.',
    replacing('Remove the dot', previous, ''),
  );
}

export const nestedInterpolation = (token: Token): Diagnostic =>
  warning(
    'nested-interpolation',
    token,
    'A string inside an interpolation should not have interpolations of its own.',
    'It works here, but it is not standard Grace. Give the inner string a name with `def`.',
  );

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
    const rest = atEnd || token.first ? undefined : spanFrom(site, site.index, (each) => isWord(each, ...BLOCK_PARTS));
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
  const { values, declared } = preScan(site.tokens);
  if (token.kind === 'name' && values.has(previous.text) && !declared.has(`method${previous.text}`))
    return afterValue(site, values.has(token.text));
  if (isWord(previous, 'print') && token.kind === 'name' && isProse(site)) return unquotedText(site);
  // In `at i put x` the argument stops at the next word; in `print a + b` it runs on.
  const stops = ({ kind }: Token, before: Token): boolean =>
    (kind === 'name' || isKeyword(kind)) && !['.', 'operator'].includes(before.kind);
  const argument = spanFrom(site, site.index, stops);
  return error(
    'argument-needs-parentheses',
    argument,
    `If ${quote(site, argument)} is an argument of ${code(previous.text)}, it needs parentheses around it.`,
    `Write ${code(`${previous.text}(${sourceOf(site, argument)})`)}. Only numerals, strings, blocks, sequences in \`[ ]\`, \`true\`, \`false\` and \`self\` can do without them.`,
    {
      title: 'Add the parentheses',
      edits: [{ from: previous.to, to: argument.from, insert: '(' }, insertion(argument.to, ')')],
    },
  );
}

/** A variable takes no arguments, so the name after it is a method of it, or a second value. */
function afterValue(site: Site, isValue: boolean): Diagnostic {
  const { previous, token, tokens } = site;
  const pair = `${code(previous.text)} and ${code(token.text)}`;
  const next = site.ahead(1);
  if (token.text === 'x' && !next.first && (next.kind === 'name' || next.kind === 'number')) {
    const message = `An operator is missing between ${code(previous.text)} and ${code(next.text)}.`;
    return error(
      'missing-operator',
      token,
      message,
      'Multiplication is written `*`.',
      replacing('Write `*`', token, '*'),
    );
  }
  // A method at the top level belongs to no value, so a dot would not help.
  const isTopLevel = tokens.some(
    ({ kind, indent }, at) => kind === 'method' && indent === 0 && tokens[at + 1].text === token.text,
  );
  if (isValue || isTopLevel)
    return error(
      'missing-operator',
      token,
      `Something is missing between ${pair}.`,
      'Two values need an operator between them, such as `*` or `+`.',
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
  return next.kind === 'name' && !next.first && !preScan(site.tokens).values.has(site.token.text);
}

function unquotedText(site: Site): Diagnostic {
  const words = spanFrom(site, site.index);
  return error(
    'missing-quotes',
    words,
    `If ${quote(site, words)} is text to print, it needs double quotes around it.`,
    'Words outside quotes are read as the names of methods and variables.',
    wrapping('Add the quotes', words, '"', '"'),
  );
}

const MOST_BRACKETINGS = 4;

/** `groupedWith` returns the tree in which the given family of operators is applied last. */
export function mixedOperators(
  site: Site,
  operators: readonly Name[],
  clash: Name,
  groupedWith: (loosest: string) => Expression,
  table?: Table,
): Diagnostic {
  const before = operators[operators.indexOf(clash) - 1];
  const families = [...new Set(operators.map(({ text }) => familyOf(text, table)))];
  // Nobody means `x > (0 && y)`, so where there is a logical operator, it is the one applied last.
  const logical = families.filter((family) => family === '&&' || family === '||');
  const likeliestFirst = (logical.length > 0 ? logical : families)
    .sort((a, b) => tightnessOf(a) - tightnessOf(b))
    .slice(0, MOST_BRACKETINGS);
  const bracketings = likeliestFirst.map((family) => bracketing(site, groupedWith(family), table));
  const ordered = table
    ? 'This file’s table orders only the operators that it lists.'
    : 'Grace orders only `*` and `/` before `+` and `-`.';
  return error(
    'mixed-operators',
    clash.span,
    `${quote(site, before.span)} and ${quote(site, clash.span)} have no order between them, so parentheses must say which comes first.`,
    `${ordered} Write ${bracketings
      .map(({ shown }) => shown)
      .slice(0, 2)
      .join(' or ')}.`,
    ...bracketings.map(({ fix }) => fix),
  );
}

/** Adds parentheses wherever one family of operators meets another. */
function bracketing(site: Site, root: Expression, table?: Table): { readonly shown: string; readonly fix: Fix } {
  const edits: Edit[] = [];
  const pending: [Expression, string | undefined][] = [[root, undefined]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, around] = next;
    if (node.kind !== 'request' || node.form !== 'binary' || !node.receiver) continue;
    const family = familyOf(node.parts[0].name.text, table);
    if (around !== undefined && family !== around)
      edits.push(insertion(node.span.from, '('), insertion(node.span.to, ')'));
    pending.push([node.receiver, family], [node.parts[0].arguments[0], family]);
  }
  const { from } = root.span;
  const visible = edits.map((edit) => insertion(edit.from - from, edit.insert)).filter((edit) => edit.from <= 200);
  const shown = code(applyFix(sourceOf(site, root.span).slice(0, 200), { title: '', edits: visible }));
  return { shown, fix: { title: `Write ${shown}`, edits } };
}
