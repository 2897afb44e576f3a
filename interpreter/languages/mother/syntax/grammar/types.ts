import { isCapitalised } from '../../../../parsing/characters';
import type { TypeName } from '../ast';
import { missingType } from '../messages/declarations';
import { isOperator, type Token } from '../tokens';
import type { Cursor } from './cursor';

// No type that a person writes is longer, and `A < B < C …` must not be searched to its end from every name in it.
const LONGEST_TYPE_ARGUMENTS = 100;

const beginsType = ({ kind, text }: Token): boolean => kind === 'primitive' || (kind === 'name' && isCapitalised(text));

/** The index just past the `<…>` at this index, or the same index if there is none. */
export function endOfTypeArguments({ tokens }: Cursor, start: number): number {
  if (!isOperator(tokens[start], '<')) return start;
  let open = 0;
  for (let index = start; index < start + LONGEST_TYPE_ARGUMENTS; index++) {
    const token = tokens[index];
    if (isOperator(token, '<')) open += 1;
    else if (token.kind === 'operator' && /^>+$/.test(token.text)) open -= token.text.length;
    else if (
      !beginsType(token) &&
      !isOperator(token, '?') &&
      ![',', '.', '[', ']', 'extends', 'super'].includes(token.kind)
    )
      break;
    if (open <= 0) return open === 0 ? index + 1 : start;
  }
  return start;
}

function endOfName({ tokens }: Cursor, start: number): number {
  let index = start + 1;
  while (tokens[index].kind === '.' && beginsType(tokens[index + 1])) index += 2;
  return index;
}

/** The index just past the type that starts at this one, if any does. */
export function endOfType(cursor: Cursor, start: number): number | undefined {
  const { tokens } = cursor;
  if (!beginsType(tokens[start])) return undefined;
  let index = endOfTypeArguments(cursor, endOfName(cursor, start));
  while (tokens[index].kind === '[' && tokens[index + 1].kind === ']' && !tokens[index].first) index += 2;
  return index;
}

/** Whether a type and then a name lie ahead, as in `String x`. */
export function atTypedName(cursor: Cursor): boolean {
  const end = endOfType(cursor, cursor.index);
  return end !== undefined && cursor.tokens[end].kind === 'name' && !cursor.tokens[end].first;
}

/** Reads the tokens of a `<…>` whose brackets are known to match. `? extends Shape` counts as `Shape`. */
function typeArguments(tokens: readonly Token[]): TypeName[] | undefined {
  const open: TypeName[][] = [];
  const amendLast = (change: (last: TypeName) => Partial<TypeName>): void => {
    const last = open.at(-1)?.pop();
    if (last) open.at(-1)?.push({ ...last, ...change(last) });
  };
  let args: TypeName[] | undefined;
  tokens.forEach((token, index) => {
    const continuesName = ['.', 'extends', 'super'].includes(tokens[index - 1]?.kind);
    if (isOperator(token, '<')) open.push([]);
    else if (token.kind === '[') amendLast(({ dimensions }) => ({ dimensions: dimensions + 1 }));
    else if (continuesName) amendLast(() => ({ name: token }));
    else if (beginsType(token) || isOperator(token, '?'))
      open.at(-1)?.push({ name: token, dimensions: 0, span: token });
    else if (token.kind === 'operator') {
      for (let closed = 0; closed < token.text.length; closed++) {
        args = open.pop();
        amendLast(() => ({ args }));
      }
    }
  });
  return args;
}

export function typeName(cursor: Cursor): TypeName {
  const { token: first, index: start, tokens } = cursor;
  const end = endOfType(cursor, start);
  if (end === undefined) {
    cursor.report(missingType(cursor));
    const name = cursor.accept('name') ?? { text: '', ...cursor.gap };
    return { name, dimensions: 0, span: name };
  }
  const afterName = endOfName(cursor, start);
  const afterArguments = endOfTypeArguments(cursor, afterName);
  const dimensions = (end - afterArguments) / 2;
  const args = typeArguments(tokens.slice(afterName, afterArguments));
  while (cursor.index < end) cursor.advance();
  return { name: tokens[afterName - 1], dimensions, args, span: cursor.since(first) };
}

export function typeNames(cursor: Cursor): TypeName[] {
  const types = [typeName(cursor)];
  while (cursor.accept(',')) types.push(typeName(cursor));
  return types;
}
