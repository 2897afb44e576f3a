import { LINE_END, WORD, type Scanner } from './scanner';

const ESCAPES: ReadonlyMap<string, string> = new Map(
  Object.entries({ n: '\n', t: '\t', r: '\r', b: '\b', f: '\f', '0': '\0', '\\': '\\', '"': '"', "'": "'", $: '$' }),
);

/** A string that is waiting for the `}` of a `${`. */
export interface OpenString {
  readonly quote: string;
  readonly from: number;
  /** How many braces of the expression's own are open. */
  braces: number;
}

function escape(scanner: Scanner): string {
  const from = scanner.at++;
  const unicode = scanner.take(/u[\da-fA-F]{4}/y);
  if (unicode) return String.fromCharCode(parseInt(unicode.slice(1), 16));
  const meaning = ESCAPES.get(scanner.take(/./uy) ?? '');
  if (meaning === undefined) scanner.complain('escape', from);
  return meaning ?? '';
}

/** After a `$` without braces comes a name, and then any properties of it. */
function path(scanner: Scanner): void {
  for (;;) {
    const from = scanner.at;
    scanner.add(scanner.take(WORD) === 'this' ? 'this' : 'name', from);
    if (!scanner.take(/\.(?=[\p{L}_])/uy)) return;
    scanner.add('.', scanner.at - 1);
  }
}

/** Reads on to the closing quote, or to a `${`. Answers whether the string is still open. */
export function continueString(scanner: Scanner, { quote, from: opening }: OpenString, start: number): boolean {
  const { text } = scanner;
  let from = start;
  let value = '';
  const addPart = (isLast: boolean): void => {
    const [whole, part] = isLast ? (['string', 'stringEnd'] as const) : (['stringStart', 'stringMiddle'] as const);
    scanner.add(from === opening ? whole : part, from, value);
  };
  for (;;) {
    value += scanner.take(/[^"'\\$\r\n\u2028]*/y);
    if (text.startsWith(quote, scanner.at)) {
      scanner.at += quote.length;
      break;
    }
    if (scanner.at === text.length || (quote.length === 1 && scanner.peek(LINE_END))) {
      scanner.complain('unclosedString', opening);
      break;
    }
    if (scanner.take(LINE_END)) {
      value += '\n';
      scanner.line += 1;
    } else if (text[scanner.at] === '\\') {
      value += escape(scanner);
    } else if (quote[0] === '"' && scanner.take(/\$(\{|(?=[\p{L}_]))/uy)) {
      addPart(false);
      if (text[scanner.at - 1] === '{') return true;
      path(scanner);
      [from, value] = [scanner.at, ''];
    } else value += text[scanner.at++];
  }
  addPart(true);
  return false;
}
