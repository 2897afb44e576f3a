import { type Diagnostic, replacing } from '../../../../source/diagnostic';
import { error } from '../../../../source/messages';
import { nearest } from '../../../../source/nearest';
import { between } from '../../../../source/span';
import { isCapitalised, isWord, wantsMore } from '../lexing/tokens';
import { blockHabit } from './block-habits';
import { controlHabit } from './control-habits';
import { declarationHabit, unknownDeclarer } from './declaration-habits';
import { accidentalContinuation } from './layout';
import { pythonBlock } from './python-blocks';
import { code, type Site } from './site';
import { recogniseSlip } from './slips';

/**
 * The token where parsing stops is often far from the cause, when the whole statement is in another language's shape.
 * So before a statement gets the grammar's message, it is compared with the shapes that beginners bring.
 */
export const recogniseHabit = (site: Site): Diagnostic | undefined =>
  blockHabit(site) ??
  pythonBlock(site) ??
  recogniseSlip(site) ??
  declarationHabit(site) ??
  controlHabit(site) ??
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
