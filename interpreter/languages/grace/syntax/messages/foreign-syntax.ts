// Other languages' words and operators, and typos.
import { code } from '../../../../parsing/quoting';
import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { error, wrapping } from '../../../../source/messages';
import { nearest } from '../../../../source/nearest';
import { between, type Span } from '../../../../source/span';
import { isCapitalised, isWord, wantsMore, type Token } from '../tokens';
import { accidentalContinuation, continuationNotIndented } from './blocks';
import { doubled } from './expressions';
import { foreignBlock, foreignControl, foreignDeclaration, pythonBlock, unknownDeclarer } from './foreign-forms';
import { isDottedName, preScan, quote, sourceOf, spanFrom, type Site } from './site';

/**
 * The token where parsing stops is often far from the cause, when the whole statement is in another language's shape.
 * So before a statement gets the grammar's message, it is compared with the shapes that beginners bring.
 */
export const recogniseForeignSyntax = (site: Site): Diagnostic | undefined =>
  foreignBlock(site) ??
  pythonBlock(site) ??
  recogniseTypo(site) ??
  foreignDeclaration(site) ??
  foreignControl(site) ??
  foreignWord(site) ??
  misspeltKeyword(site) ??
  unknownDeclarer(site) ??
  strayIndentation(site);

const WORD_OPERATORS: ReadonlyMap<string, string> = new Map([
  ['and', '&&'],
  ['or', '||'],
  ['not', '!'],
  ['mod', '%'],
]);

const FOREIGN_WORDS: ReadonlyMap<string, string> = new Map([
  ['throw', 'Request `raise` of a kind of exception, as in `ProgrammingError.raise "what went wrong"`.'],
  ['raise', 'Request `raise` of a kind of exception, as in `ProgrammingError.raise "what went wrong"`.'],
  ['lambda', 'A function is a block, as in `{ x -> x + 1 }`.'],
  ['instanceof', 'Ask the type, as in `Number.matches(x)`.'],
  ['in', 'Ask the collection, as in `items.contains(x)`.'],
  ['extends', 'Write `inherit parent` as the first line inside the class.'],
  ['implements', 'Give the class a result type, as in `class cat -> Animal { … }`.'],
  ['from', 'Write `import "math" as math`, and then `math.sqrt(2)`.'],
]);

function foreignWord(site: Site): Diagnostic | undefined {
  const { token, previous, index, start, tokens } = site;
  if (
    site.atEnd ||
    (['def', 'var', 'method', '.'].includes(tokens[index - 2]?.kind) && !isWord(token, ...WORD_OPERATORS.keys()))
  )
    return undefined;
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
  const word = [...(index > start ? [previous] : []), token].find(
    (each) => each.kind === 'name' && (WORD_OPERATORS.has(each.text) || FOREIGN_WORDS.has(each.text)),
  );
  if (!word || tokens[start].kind === 'method' || (word.text === 'from' && word !== tokens[start])) return undefined;
  if (
    word === previous &&
    (token.kind !== 'name' || (word.text === 'in' && !isCapitalised(token.text) && tokens[index - 2]?.kind === ')'))
  )
    return undefined;
  const operator = WORD_OPERATORS.get(word.text);
  if (!operator)
    return error(
      'foreign-word',
      word,
      `${code(word.text)} has no special meaning in Grace.`,
      FOREIGN_WORDS.get(word.text),
    );
  const hint = 'When it is mixed with other operators, use parentheses, as in `(a < b) && (b < c)`.';
  return error(
    'foreign-word',
    word,
    `Grace writes ${code(operator)} for ${code(word.text)}.`,
    hint,
    replacing(`Write ${code(operator)}`, word, operator),
  );
}

const LEADING_KEYWORDS = ['def', 'var', 'method', 'class', 'trait', 'type', 'return', 'import', 'inherit', 'dialect'];

/** Two words that start a statement, of which the first is nearly a keyword. */
function misspeltKeyword(site: Site): Diagnostic | undefined {
  const [word, next] = site.tokens.slice(site.start, site.start + 2);
  if (word.kind !== 'name' || next.first || (next.kind !== 'name' && site.tokens[site.start + 2]?.kind !== 'as'))
    return undefined;
  const [keyword] = nearest(word.text, LEADING_KEYWORDS);
  if (!keyword) return undefined;
  const message = `${code(word.text)} looks like a slip for ${code(keyword)}.`;
  const hint = word.text.toLowerCase() === keyword ? 'Capital letters matter in Grace.' : undefined;
  return error('misspelt-keyword', word, message, hint, replacing(`Write ${code(keyword)}`, word, keyword));
}

const STATEMENT_STARTS = [
  'name',
  'def',
  'var',
  'method',
  'class',
  'trait',
  'type',
  'return',
  'self',
  'import',
  'inherit',
  'use',
  'once',
  'string',
  'stringStart',
  'number',
];
const PART_NAMES = ['then', 'else', 'elseif', 'do', 'times', 'case', 'catch', 'finally', 'try'];

/** The parser stopped on a continuation line that looks like a statement, under a line that looks complete. */
function strayIndentation(site: Site): Diagnostic | undefined {
  const { tokens, start, index } = site;
  let lineStart: number | undefined;
  let at = start;
  for (; at < index || (at === index && !site.atEnd); at = site.after(at))
    if (at > start && tokens[at].first) lineStart = at;
  if (lineStart === undefined || (at > index + 1 && tokens[index] !== tokens[lineStart] && at !== site.after(index)))
    return undefined;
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

const recogniseTypo = (site: Site): Diagnostic | undefined =>
  site.atEnd || site.token.first ? undefined : (splitSymbol(site) ?? keywordAfterName(site) ?? repeatedWord(site));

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
    const writing = (meant: string) => replacing(`Write ${code(meant)}`, span, meant);
    if (right.first || (isInitialiser && left.kind === '=')) continue;
    if (symbol === '=!' && left.to === right.from) {
      return error('foreign-operator', span, 'Grace has no `=!`: it writes `!=`.', undefined, writing('!='));
    }
    if (TWO_CHARACTER_SYMBOLS.includes(symbol)) {
      return error(
        'split-symbol',
        span,
        `${code(symbol)} is written without a space in it.`,
        undefined,
        writing(symbol),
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
    replacing(`Write ${code(swapped)}`, between(previous, token), swapped),
  );
}

function repeatedWord(site: Site): Diagnostic | undefined {
  const { previous, token } = site;
  const isRepeat = previous.kind === token.kind && previous.text === token.text;
  return isRepeat && (token.kind === 'name' || token.kind === '→') ? doubled(site) : undefined;
}

/** Operators of other languages, and slips, with the Grace for each. */
const MEANT: ReadonlyMap<string, string> = new Map([
  ['===', '=='],
  ['!==', '!='],
  ['<>', '!='],
  ['=<', '<='],
  ['=:', ':='],
  ['−', '-'],
  ['×', '*'],
  ['<-', ':='],
  ['←', ':='],
]);

const UPDATES = ['+=', '-=', '*=', '/=', '%=', '++='];
const ONLY_BINARY = ['++', '--', '&&', '||', '*', '/', '+', '%', '..', '@', '::', '^', '&', '|'];
const RUN_TOGETHER = /^(?:[+*/%^@<>]|\.\.|==|[<>!]=|\+\+|&&|\|\|)(?=[-!]$)/;

/**
 * Any run of symbols is a valid operator, so `x += 1` is Grace, though nothing standard answers it. It is an error when
 * the file declares no such operator, and only a warning when another module might.
 */
export function foreignOperator(site: Site, form: 'binary' | 'prefix'): Diagnostic | undefined {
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
  if (text === '#') {
    return error(
      'foreign-comment',
      token,
      'A comment in Grace starts with `//`, not with `#`.',
      undefined,
      replacing('Use `//`', token, '//'),
    );
  }
  if (text === '=>') {
    const hint = 'A function is a block, as in `{ x -> x + 1 }`, and "greater or equal" is `>=`.';
    return error('foreign-operator', token, 'Grace has no `=>`.', hint, replacing('Write `->`', token, '->'));
  }
  if (text === '?') {
    const hint = '`if` answers a value, so write `if (test) then { this } else { that }`.';
    return error('foreign-operator', token, 'Grace has no `? :` operator.', hint);
  }
  const meant = MEANT.get(text);
  if (meant) return misspelt(token, meant);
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

const misspelt = (token: Token, meant: string): Diagnostic =>
  error(
    'foreign-operator',
    token,
    `Grace has no ${code(token.text)}: it writes ${code(meant)}.`,
    undefined,
    replacing(`Write ${code(meant)}`, token, meant),
  );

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
  if (token.text === '−') return misspelt(token, '-');
  if (token.text === '#') return foreignBinary(site);
  if (!ONLY_BINARY.includes(token.text)) return undefined;
  const next = site.ahead(1);
  if (
    index === start &&
    (token.text === '++' || token.text === '--') &&
    next.kind === 'name' &&
    next.from === token.to
  ) {
    return increment(next.text, token, { from: token.from, to: next.to });
  }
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
  return error(
    'foreign-update',
    operator,
    message,
    `Write ${code(assignment)}.`,
    replacing(`Write ${code(assignment)}`, whole, assignment),
  );
}
