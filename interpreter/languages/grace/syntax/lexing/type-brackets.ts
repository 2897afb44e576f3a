import { isCapitalised, type Token } from './tokens';

const touching = (left: Token, right: Token): boolean => left.to === right.from;

/**
 * `[[` spells `⟦`, but it also begins a sequence of sequences. It is a type bracket when `]]` closes it, and it stands
 * where type arguments can, around something that looks like a type.
 */
export function joinTypeBrackets(tokens: Token[]): Token[] {
  const open: number[] = [];
  const joined = new Map<number, '⟦' | '⟧'>();
  for (let index = 0; index < tokens.length; index++) {
    if (tokens[index].kind === '[') open.push(index);
    if (tokens[index].kind !== ']') continue;
    const inner = open.pop() ?? 0;
    const isDoubled =
      open.at(-1) === inner - 1 &&
      touching(tokens[inner - 1], tokens[inner]) &&
      tokens[index + 1].kind === ']' &&
      touching(tokens[index], tokens[index + 1]);
    if (isDoubled && enclosesTypes(tokens, inner - 1, index + 1)) joined.set(inner - 1, '⟦').set(index, '⟧');
  }
  if (joined.size === 0) return tokens;
  return tokens.flatMap((token, index) => {
    const kind = joined.get(index);
    if (kind) return { ...token, kind, text: kind, to: token.to + 1 };
    return joined.has(index - 1) ? [] : token;
  });
}

function enclosesTypes(tokens: readonly Token[], open: number, close: number): boolean {
  const before = tokens[open - 1];
  if (!before || tokens[open].first) return false;
  const [first, second, third] = tokens.slice(open + 2, open + 5);
  const named = first.kind === 'name' && second.kind === '.' ? third : first;
  const isType =
    ['Unknown', 'Self', 'interface'].includes(first.kind) || (named.kind === 'name' && isCapitalised(named.text));
  if (before.kind === 'name') return isType || (first.kind === 'name' && touching(before, tokens[open]));
  const after = tokens[close + 1];
  const operandFollows = !after.first && ['(', '{', '→', 'name', 'number', 'string'].includes(after.kind);
  return isType && operandFollows && ['operator', ':=', ')'].includes(before.kind);
}
