// A keyword in lower case, or another language's word for it, is read as the keyword, and gets one message.
import { ASSIGNMENTS, BLOCK_OPENERS, CLAUSES, isBinary, type Token } from './tokens';

const STARTERS = [...BLOCK_OPENERS, ...CLAUSES, 'IMPORT', 'VAR', 'RETURN', 'THROW', 'BREAK', 'CONTINUE'];

const MEANT = new Map([
  ...STARTERS.map((keyword) => [keyword.toLowerCase(), keyword] as const),
  ...['elif', 'elsif', 'ELIF', 'ELSIF'].map((word) => [word, 'ELSEIF'] as const),
  ...['def', 'function', 'fn', 'fun', 'FUNCTION', 'DEF'].map((word) => [word, 'FUNC'] as const),
  ['let', 'VAR'],
  ['except', 'CATCH'],
  ['raise', 'THROW'],
]);

/** Each of these words is also a legal name, so it counts as a keyword only where no name could stand. */
function meantKeyword(token: Token, before: Token | undefined, next: Token): string | undefined {
  const keyword = token.kind === 'name' ? MEANT.get(token.text) : undefined;
  if (!keyword || (!token.first && before?.kind !== '}')) return undefined;
  if (before && (isBinary(before.kind) || ASSIGNMENTS.has(before.kind) || /^[,([:]$|^=>$/.test(before.kind)))
    return undefined;
  if (next.kind === '(' && !next.first)
    return next.spaced || /^(IF|WHILE|FOR|SWITCH)$/.test(keyword) ? keyword : undefined;
  return next.first || /^(name|member|int|float|string\w*|[A-Z]+|[-!{:;])$/.test(next.kind) ? keyword : undefined;
}

export function withForeignKeywords(tokens: readonly Token[]): Token[] {
  const methods = new Set(
    tokens.flatMap(({ kind }, index) => (kind === 'FUNC' || kind === 'PROC' ? [tokens[index + 1].text] : [])),
  );
  let inEnum = false;
  return tokens.map((token, index) => {
    inEnum = token.kind === 'ENUM' || (inEnum && token.kind !== '}');
    const kind =
      inEnum || methods.has(token.text) ? undefined : meantKeyword(token, tokens[index - 1], tokens[index + 1]);
    return kind ? { ...token, kind } : token;
  });
}
