// Other languages' words, operators and lambdas, and typos.
import { isCapitalised } from '../../../../parsing/characters';
import type { Translation } from '../../../../parsing/facts';
import { firstOf, misspeltKeyword, translate } from '../../../../parsing/foreign-syntax';
import { doubled } from '../../../../parsing/grammar-messages';
import { foreignComment } from '../../../../parsing/lexical-messages';
import { code } from '../../../../parsing/quoting';
import { quote, sourceOf, writing } from '../../../../parsing/site';
import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { error, replacement, wrapping } from '../../../../source/messages';
import { nearest } from '../../../../source/nearest';
import { between, type Span } from '../../../../source/span';
import { facts } from '../facts';
import { isWord, wantsMore, type Token } from '../tokens';
import { accidentalContinuation, continuationNotIndented } from './blocks';
import { bracketsAfterValue, nameForBrackets } from './bracket-arguments';
import { colonInHeading, nameAfterName } from './colons';
import { foreignControl, foreignDeclaration, pythonBlock, unknownDeclarer } from './foreign-forms';
import { proposedSpelling } from './proposed-spellings';
import { isDottedName, openerAround, preScan, spanFrom, type Site } from './site';

/**
 * When a whole statement is in another language's shape, the token where parsing stops is often far from the cause.
 * So a statement is compared with these shapes before it gets the grammar's message.
 */
export const recogniseForeignSyntax = firstOf<Site>(
  proposedSpelling,
  foreignBlock,
  pythonBlock,
  typo,
  foreignDeclaration,
  foreignControl,
  foreignWord,
  nearlyKeyword,
  unknownDeclarer,
  strayIndentation,
  colonInHeading,
  nameAfterName,
  nameForBrackets,
  bracketsAfterValue,
);

function foreignWord(site: Site): Diagnostic | undefined {
  const { token, previous, index, start, tokens } = site;
  const translationOf = ({ kind, text }: Token): Translation | undefined =>
    kind === 'name' ? facts.foreign.words.get(text) : undefined;
  const followsName = ['def', 'var', 'method', '.'].includes(tokens[index - 2]?.kind);
  const isWordOperator = translationOf(token)?.write.length === 1;
  if (site.atEnd || (followsName && !isWordOperator)) return undefined;
  if (index > start && isWord(previous, 'new') && token.kind === 'name') {
    const span = between(previous, token);
    const hint = `A class is a method that makes an object, so request it by its name alone: ${code(token.text)}.`;
    const hasEmptyArguments = site.ahead(1).kind === '(' && site.ahead(2).kind === ')';
    return error(
      'foreign-word',
      previous,
      'Grace has no `new`.',
      hint,
      replacing('Remove `new`', hasEmptyArguments ? between(span, site.ahead(2)) : span, token.text),
    );
  }
  const word = (index > start ? [previous, token] : [token]).find(translationOf);
  if (!word || tokens[start].kind === 'method' || (word.text === 'from' && word !== tokens[start])) return undefined;
  // In `put(x) in box`, the word is a part of a method's name, and its argument lacks parentheses.
  const isNamePart = word.text === 'in' && tokens[index - 2]?.kind === ')' && !isCapitalised(token.text);
  if (word === previous && (token.kind !== 'name' || isNamePart)) return undefined;
  return translate(facts, 'words', word, word.text);
}

const LEADING_KEYWORDS = ['def', 'var', 'method', 'class', 'trait', 'type', 'return', 'import', 'inherit', 'dialect'];

/** Two words that start a statement, of which the first is nearly a keyword. */
function nearlyKeyword(site: Site): Diagnostic | undefined {
  const [word, next] = site.tokens.slice(site.start, site.start + 2);
  if (word.kind !== 'name' || next.first || (next.kind !== 'name' && site.tokens[site.start + 2]?.kind !== 'as'))
    return undefined;
  const [keyword] = nearest(word.text, LEADING_KEYWORDS);
  return keyword ? misspeltKeyword(facts, word, keyword) : undefined;
}

// prettier-ignore
const STATEMENT_STARTS = [
  'name', 'def', 'var', 'method', 'class', 'trait', 'type', 'return', 'self', 'import', 'inherit', 'use', 'once',
  'string', 'stringStart', 'number',
];
const PART_NAMES = ['then', 'else', 'elseif', 'do', 'times', 'case', 'catch', 'finally', 'try'];

/** The parser stopped on a continuation line that looks like a statement, under a line that looks complete. */
function strayIndentation(site: Site): Diagnostic | undefined {
  const { tokens, start, index } = site;
  let lineStart: number | undefined;
  let at = start;
  for (; at < index || (at === index && !site.atEnd); at = site.after(at))
    if (at > start && tokens[at].first) lineStart = at;
  if (lineStart === undefined) return undefined;
  const stoppedInsideBrackets = at > index + 1 && index !== lineStart && at !== site.after(index);
  if (stoppedInsideBrackets) return undefined;
  const before = tokens[lineStart - 1];
  const first = tokens[lineStart];
  const isComplete =
    !wantsMore(before.kind) &&
    !isWord(before, ...PART_NAMES) &&
    (before.kind === '}' || !['method', 'class', 'trait', 'once'].includes(tokens[start].kind)) &&
    before.kind !== 'object';
  const isStatement =
    STATEMENT_STARTS.includes(first.kind) && !isWord(first, ...PART_NAMES) && first.indent > tokens[start].indent;
  return isComplete && isStatement ? accidentalContinuation(site, lineStart, tokens[start].indent) : undefined;
}

/** Typos can happen in any construct. */
function typo(site: Site): Diagnostic | undefined {
  if (site.atEnd || site.token.first) return undefined;
  return splitSymbol(site) ?? keywordAfterName(site) ?? repeatedWord(site);
}

const TWO_CHARACTER_SYMBOLS = [':=', '==', '<=', '>=', '!='];

function splitSymbol(site: Site): Diagnostic | undefined {
  const { previous, token, tokens, start, index } = site;
  const isInitialiser = ['def', 'var', 'type'].includes(tokens[start].kind) && index <= start + 3;
  for (const [left, right] of [
    [previous, token],
    [token, site.ahead(1)],
  ]) {
    const span = between(left, right);
    const symbol = sourceOf(site, left) + sourceOf(site, right);

    if (right.first || (isInitialiser && left.kind === '=')) continue;
    const foreign = left.to === right.from && translate(facts, 'symbolPairs', span, symbol);
    if (foreign) return foreign;
    if (TWO_CHARACTER_SYMBOLS.includes(symbol)) {
      return error(
        'split-symbol',
        span,
        `${code(symbol)} is written without a space in it.`,
        undefined,
        writing(span, symbol),
      );
    }
  }
  return undefined;
}

function keywordAfterName(site: Site): Diagnostic | undefined {
  const { previous, token, index, start } = site;
  const declares = ['def', 'var', 'method', 'class', 'trait', 'type'].includes(token.kind);
  const isRestOfDeclaration = ['=', ':=', ':', '(', '{', '⟦'].includes(site.ahead(1).kind);
  if (index !== start + 1 || previous.kind !== 'name' || !declares || !isRestOfDeclaration) return undefined;
  const swapped = `${token.text} ${previous.text}`;
  return error(
    'misplaced-keyword',
    token,
    `${quote(site, token)} is a reserved word, and comes before the name that it declares.`,
    `To declare ${code(previous.text)}, write ${code(swapped)}.`,
    writing(between(previous, token), swapped),
  );
}

function repeatedWord(site: Site): Diagnostic | undefined {
  const { previous, token } = site;
  const isRepeat = previous.kind === token.kind && previous.text === token.text;
  return isRepeat && (token.kind === 'name' || token.kind === '→') ? doubled(site) : undefined;
}

const UPDATES = ['+=', '-=', '*=', '/=', '%=', '++='];
const ONLY_BINARY = ['++', '--', '&&', '||', '*', '/', '+', '%', '..', '@', '::', '^', '&', '|'];
const RUN_TOGETHER = /^(?:[+*/%^@<>]|\.\.|==|[<>!]=|\+\+|&&|\|\|)(?=[-!]$)/;

/**
 * Any run of symbols is a valid operator, so `x += 1` is Grace, though nothing standard answers it. It is an error when
 * the file declares no such operator, and only a warning when another module might.
 */
export function suspiciousOperator(site: Site, form: 'binary' | 'prefix'): Diagnostic | undefined {
  const diagnostic = form === 'binary' ? foreignBinary(site) : foreignPrefix(site);
  if (!diagnostic) return undefined;
  const { declared, usesModules } = preScan(site.tokens);
  if (declared.has(`${form === 'prefix' ? 'prefix' : 'method'}${site.token.text}`)) return undefined;
  // With no operand, or with prose after it, the statement is wrong whatever the operator means.
  const isProse = site.ahead(1).kind === 'name' && site.ahead(2).kind === 'name' && !site.ahead(2).first;
  const mayBeMeant = usesModules && !site.ahead(1).first && !isProse;
  return mayBeMeant ? { ...diagnostic, severity: 'warning' } : diagnostic;
}

function foreignBinary(site: Site): Diagnostic | undefined {
  const { token } = site;
  const { text } = token;
  if (UPDATES.includes(text)) return update(site);
  if (text === '#') return foreignComment(token, text, facts);
  const foreign = translate(facts, 'symbols', token, text);
  if (foreign) return foreign;
  const first = text.length > 1 ? RUN_TOGETHER.exec(text)?.[0] : undefined;
  if (!first) return undefined;
  const apart = `${first} ${text.slice(first.length)}`;
  const message = `Symbols that touch make one operator, and there is none called ${code(text)}.`;
  return error(
    'foreign-operator',
    token,
    message,
    `Put a space between them: ${code(apart)}.`,
    replacing('Add the space', token, apart),
  );
}

function update(site: Site): Diagnostic {
  const { token, tokens, start, previous } = site;
  const target = sourceOf(site, { from: tokens[start].from, to: previous.to });
  const operator = token.text.slice(0, -1);
  const isSimple = isDottedName(target) && !site.ahead(1).first;
  const message = `Grace has no ${code(token.text)}.`;
  if (!isSimple)
    return error('foreign-update', token, message, `Write the assignment in full, as in \`x := x ${operator} 1\`.`);
  const value = spanFrom(site, site.index + 1);
  const isCompound = spanFrom(site, site.index + 1, ({ kind }) => kind === 'operator').to < value.to;
  const { edits } = wrapping('', value, isCompound ? '(' : '', isCompound ? ')' : '');
  const written = sourceOf(site, value);
  const whole = code(`${target} := ${target} ${operator} ${isCompound ? `(${written})` : written}`);
  return error('foreign-update', token, message, `Write the assignment in full: ${whole}.`, {
    title: `Write ${whole}`,
    edits: [{ from: token.from, to: token.to, insert: `:= ${target} ${operator}` }, ...edits],
  });
}

function foreignPrefix(site: Site): Diagnostic | undefined {
  const { token, index, start, previous } = site;
  if (token.text === '−' || token.text === '#') return foreignBinary(site);
  if (!ONLY_BINARY.includes(token.text)) return undefined;
  const next = site.ahead(1);
  const isIncrement = (token.text === '++' || token.text === '--') && next.kind === 'name' && next.from === token.to;
  if (index === start && isIncrement) return increment(next.text, token, between(token, next));
  const bars = token.text === '|' && previous.kind === '{' && foreignBlock(site);
  if (bars) return bars;
  if (index === start && token.first && index > 0 && previous.kind !== '{')
    return continuationNotIndented(token, token.indent);
  return error(
    'missing-operand',
    token,
    `${code(token.text)} needs a value on its left as well as on its right.`,
    previous.kind === 'operator' && index > start ? 'Here two operators follow one another.' : undefined,
    previous.text === token.text
      ? replacing(`Remove one ${code(token.text)}`, { from: previous.to, to: token.to }, '')
      : undefined,
  );
}

export function increment(target: string, operator: Token, whole: Span): Diagnostic {
  const assignment = `${target} := ${target} ${operator.text[0]} 1`;
  const message =
    operator.text === '++'
      ? 'In Grace `++` joins two strings or collections; it does not add one.'
      : 'Grace has no `--` for taking one away.';
  return error('foreign-update', operator, message, `Write ${code(assignment)}.`, writing(whole, assignment));
}

const PARAMETER = String.raw`[\p{L}_][\p{L}\d_']*(?: *: *\p{Lu}[\p{L}\d_'.]*)?`;
const PARAMETERS = `${PARAMETER}(?: *, *${PARAMETER})*`;
const ARROW = '(?:->|→|=>)';

const OPENINGS: readonly (readonly [shape: RegExp, message: string])[] = [
  [new RegExp(String.raw`^\{\s*\| *(${PARAMETERS}) *\|`, 'u'), "A block's parameters do not go between bars."],
  [
    new RegExp(String.raw`^\{\s*\( *(${PARAMETERS}) *\) *${ARROW}`, 'u'),
    "A block's parameters have no parentheses around them.",
  ],
  [/^\{\s*((?::\p{L}+ *)+)\|/u, "A block's parameters have no colon before them, and no bar after them."],
];

const BARE_LAMBDA = new RegExp(String.raw`^\( *(?:(${PARAMETER})|\( *(${PARAMETERS}) *\)) *${ARROW}`, 'u');

// No opening that is worth recognising is longer.
const MOST_CHARACTERS = 200;

function atOpener(site: Site, index: number): Diagnostic | undefined {
  const { from } = site.tokens[index];
  const text = site.text.slice(from, from + MOST_CHARACTERS);
  const covering = (match: RegExpExecArray | null): RegExpExecArray | undefined =>
    match && site.token.from < from + match[0].length ? match : undefined;
  for (const [shape, message] of OPENINGS) {
    const match = covering(shape.exec(text));
    if (!match) continue;
    const names = match[1].startsWith(':') ? match[1].slice(1).trim().replace(/ *:/g, ', ') : match[1];
    const span = { from, to: from + match[0].length };
    const fix = replacing("Write it Grace's way", span, `{ ${names} ->`);
    return error('bad-block-parameter', span, message, `Write ${code(`{ ${names} -> … }`)}.`, fix);
  }
  const match = covering(BARE_LAMBDA.exec(text));
  if (!match) return undefined;
  const names = match[1] ?? match[2];
  const span = { from, to: from + match[0].length };
  const closer = site.tokens[site.after(index) - 1];
  const edits = [{ ...span, insert: ` { ${names} ->` }, replacement(closer, ' }')];
  const hint = `Write ${code(`{ ${names} -> … }`)}, which needs no parentheses around it.`;
  return error('stray-arrow', span, 'A function in Grace is a block, between braces.', hint, {
    title: 'Make it a block',
    edits,
  });
}

/** The parser may have stopped inside parentheses around the parameters, so two brackets are looked at. */
function foreignBlock(site: Site): Diagnostic | undefined {
  const inner = openerAround(site, site.index);
  if (inner < 0) return undefined;
  const outer = openerAround(site, inner);
  return (outer === inner - 1 && outer >= 0 ? atOpener(site, outer) : undefined) ?? atOpener(site, inner);
}
