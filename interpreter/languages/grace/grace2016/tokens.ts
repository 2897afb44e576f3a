// How `#pragma grace2016` changes the tokens: angle brackets around types, and words that were not yet reserved.
import { isCapitalised } from '../../../parsing/characters';
import type { LexicalProblem } from '../../../parsing/lexical-problems';
import { isKeyword, type Token, type TokenKind } from '../syntax/tokens';

/** No list of types is longer, and the limit keeps a line that is full of `<` from taking quadratic time. */
const LONGEST_TYPE_LIST = 300;

const TYPE_LIST = /^<(?: *[\p{L}_][\p{L}\p{N}_']*(?: *>)* *(?:[,.|&<]|(?<=> *)))+/u;

/** If only types lie between the `<` at this offset and a `>`, the offset of that `>`. */
export function closingAngle(text: string, opening: number): number | undefined {
  const rest = text.slice(opening, opening + LONGEST_TYPE_LIST);
  const [types = ''] = TYPE_LIST.exec(rest) ?? [];
  let depth = 0;
  for (let at = 0; at < types.length; at++) {
    if (types[at] === '<') depth++;
    if (types[at] !== '>' || --depth > 0) continue;
    return isTwoComparisons(rest.slice(1, at), rest.slice(at + 1)) ? undefined : opening + at;
  }
  return undefined;
}

/** As in `f(a<b, c>d)`. Without the comma, two comparisons would need parentheses. */
function isTwoComparisons(inside: string, after: string): boolean {
  if (!inside.includes(',') || /^ *(is|where|alias|exclude)\b/.test(after)) return false;
  const areCapitalised = inside.split(',').every((name) => isCapitalised(name.trim().replace(/^\w+\./, '')));
  return /^=? *[\p{L}\p{N}_]/u.test(after) || (!areCapitalised && /^=? *([("]|-[^>])/.test(after));
}

const DECLARERS: readonly TokenKind[] = ['method', 'class', 'trait', 'type', 'def', 'var'];

/** `[[` is two square brackets, except after a name that no program indexes. There it still encloses types. */
export function takesTypes(tokens: readonly Token[], open: number): boolean {
  const name = tokens[open - 1];
  if (name?.kind !== 'name' || name.to !== tokens[open].from) return false;
  const isFactory = /^(list|set|sequence|dictionary|empty\w*|with(All)?)$/.test(name.text);
  return isFactory || isCapitalised(name.text) || DECLARERS.includes(tokens[open - 2]?.kind);
}

const beginsName = ({ kind, first }: Token): boolean => !first && ['name', 'outer', 'self', 'prefix'].includes(kind);

type Test = (tokens: readonly Token[], index: number) => boolean;

const isBeforeName: Test = (tokens, index) => beginsName(tokens[index + 1]);

const isModifier: Test = (tokens, index) =>
  isBeforeName(tokens, index) || (tokens[index + 1].kind === 'operator' && tokens[index + 2].kind === '(');

/** The words that were reserved later, each with a test of whether it is used here as it is today. */
const LATER_KEYWORDS: Partial<Record<TokenKind, Test>> = {
  alias: isModifier,
  exclude: isModifier,
  inherit: isBeforeName,
  trait: isBeforeName,
  use: isBeforeName,
  where: isBeforeName,
  once: (tokens, index) => DECLARERS.includes(tokens[index + 1].kind) && !tokens[index + 1].first,
  interface: (tokens, index) => tokens[index + 1].kind === '{' && tokens[index - 1]?.kind !== 'method',
  prefix: (tokens, index) =>
    tokens[index + 1].kind === 'operator' &&
    (tokens[index + 2].first || ['→', '{', '}', ';', 'is', '='].includes(tokens[index + 2].kind)),
};

function isDeclaredAt(tokens: readonly Token[], index: number): boolean {
  const before = tokens[index - 1]?.kind;
  const isParameter = ['(', ',', '{'].includes(before) && [':', ',', ')', '→'].includes(tokens[index + 1].kind);
  return isParameter || DECLARERS.includes(before);
}

/** Makes names of `as` outside an import, of a keyword after a dot, and of a later keyword that the file declares. */
export function withOlderNames(tokens: readonly Token[]): Token[] {
  const isUnlikeToday = (index: number): boolean => LATER_KEYWORDS[tokens[index].kind]?.(tokens, index) === false;
  const declared = new Set(
    tokens.filter((_, index) => isUnlikeToday(index) && isDeclaredAt(tokens, index)).map(({ kind }) => kind),
  );
  const isName = ({ kind }: Token, index: number): boolean => {
    if (kind === 'as') return tokens[index - 2]?.kind !== 'import';
    if (tokens[index - 1]?.kind === '.') return isKeyword(kind) && kind !== 'outer' && !tokens[index].first;
    return declared.has(kind) && isUnlikeToday(index);
  };
  return tokens.map((token, index) => (isName(token, index) ? { ...token, kind: 'name' } : token));
}

export const isStillProblem = ({ kind }: LexicalProblem): boolean => kind !== 'leading-underscore' && kind !== 'tab';
