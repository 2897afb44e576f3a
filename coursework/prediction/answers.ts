// Compares what a student typed with what the run did. Spelling may vary wherever that cannot change the meaning.
import { state } from '../../interpreter/engine/state';
import type { Value } from '../../interpreter/engine/values';

/** A right answer, as plain data. */
export type AnswerKey =
  | { readonly kind: 'word'; readonly spellings: readonly string[] } // A number, a boolean, or a marker such as `null`.
  | { readonly kind: 'string'; readonly text: string; readonly literal: string }
  | { readonly kind: 'items'; readonly title: string; readonly ordered: boolean; readonly items: readonly AnswerKey[] }
  | { readonly kind: 'entry'; readonly items: readonly [key: AnswerKey, value: AnswerKey] }
  | { readonly kind: 'line'; readonly line: number }
  | { readonly kind: 'output'; readonly text: string };

// Nobody types a larger value. This also ends the description of a collection that contains itself.
const MAX_TYPED_VALUES = 40;

/** Returns undefined for a value that cannot be typed, such as an object or a block. No code of the program runs. */
export function keyOf(root: Value | undefined): AnswerKey | undefined {
  let room = MAX_TYPED_VALUES;

  function all<Item>(
    items: Iterable<Item>,
    describeItem: (item: Item) => AnswerKey | undefined,
  ): AnswerKey[] | undefined {
    const keys = [];
    for (const item of items) {
      const key = describeItem(item);
      if (!key) return undefined;
      keys.push(key);
    }
    return keys;
  }

  function entry([first, second]: readonly [Value, Value]): AnswerKey | undefined {
    const key = describe(first);
    const value = describe(second);
    return key && value && { kind: 'entry', items: [key, value] };
  }

  function describe(value: Value | undefined): AnswerKey | undefined {
    if (value === undefined || room-- <= 0) return undefined;
    if (typeof value === 'string') return { kind: 'string', text: value, literal: state.runtime.literal(value) };
    if (typeof value !== 'object') return { kind: 'word', spellings: [state.runtime.literal(value), String(value)] };
    const view = value.debugView();
    if (view?.kind === 'simple') {
      const { text } = view;
      if (/^(["']).*\1$/.test(text)) return { kind: 'string', text: text.slice(1, -1), literal: text };
      return /^[\p{L}\p{N}_.+-]+$/u.test(text) ? { kind: 'word', spellings: [text] } : undefined;
    }
    if (view?.kind !== 'collection' && view?.kind !== 'mapping') return undefined;
    const items = view.kind === 'mapping' ? all(view.entries, entry) : all(view.elements, describe);
    const ordered = view.kind === 'collection' && view.firstIndex !== undefined;
    return items && { kind: 'items', title: view.title, ordered, items };
  }

  return describe(root);
}

/** The answer as it is shown once the student has had their try. */
export function showKey(key: AnswerKey): string {
  switch (key.kind) {
    case 'word':
      return key.spellings[0];
    case 'string':
      return key.literal;
    case 'items':
      return `[${key.items.map(showKey).join(', ')}]`;
    case 'entry':
      return key.items.map(showKey).join(': ');
    case 'line':
      return `line ${key.line}`;
    case 'output':
      return key.text.trimEnd();
  }
}

/** Numerals are compared as text, so that two long integers never round to the same one. */
function canonical(word: string): string {
  const numeral = /^([+-]?)0*(\d*)(?:\.(\d*?)0*)?$/.exec(word.replace('−', '-'));
  if (!numeral || !/\d/.test(word)) return word.toLowerCase();
  const [, sign, whole, fraction] = numeral;
  const digits = `${whole || 0}${fraction ? `.${fraction}` : ''}`;
  return sign === '-' && digits !== '0' ? `-${digits}` : digits;
}

/** Without its quotes, a string such as these would be the answer of a student who expected another kind of value. */
const looksLikeOtherValue = (text: string): boolean =>
  /^([+−-]?\.?\d[\d.e+-]*|true|false|null|nil|done|nan|-?infinity|(\w+\s*)?[[{].*|["'“‘].*)$/is.test(text);

const QUOTED = /^(?:["“”](.*)["“”]|['‘’](.*)['‘’])$/s;

function isString(answer: string, { text, literal }: AnswerKey & { kind: 'string' }): boolean {
  const quoted = QUOTED.exec(answer);
  if (!quoted) return answer === text && !looksLikeOtherValue(text);
  const inner = quoted[1] ?? quoted[2];
  return inner === literal.slice(1, -1) || (inner === text && !text.includes('\\'));
}

const PIECES = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|“[^”]*”|‘[^’]*’|::|=>|./gs;

/** Splits at the separators that are in no string and no brackets. */
function split(text: string, separators: readonly string[]): string[] {
  const parts = [''];
  let depth = 0;
  for (const piece of text.match(PIECES) ?? []) {
    if (piece === '[' || piece === '{') depth++;
    if (piece === ']' || piece === '}') depth--;
    if (depth === 0 && separators.includes(piece)) parts.push('');
    else parts[parts.length - 1] += piece;
  }
  return parts.map((part) => part.trim());
}

function hasItems(answer: string, { title, ordered, items }: AnswerKey & { kind: 'items' }): boolean {
  const bracketed = /^([\p{L} ]*)(?:\[(.*)\]|\{(.*)\})$/su.exec(answer);
  const kind = bracketed?.[1].trim().toLowerCase();
  if (!bracketed || (kind && kind !== title.toLowerCase())) return false;
  const inner = (bracketed[2] ?? bracketed[3]).trim();
  const given = inner === '' ? [] : split(inner, [',']);
  if (given.length !== items.length) return false;
  if (ordered) return items.every((item, index) => isValue(given[index], item));
  return items.every((item) => {
    const index = given.findIndex((each) => isValue(each, item));
    return index >= 0 && given.splice(index, 1);
  });
}

function isValue(answer: string, key: AnswerKey): boolean {
  if (answer === '') return false;
  if (key.kind === 'word') return key.spellings.some((spelling) => canonical(spelling) === canonical(answer));
  if (key.kind === 'string') return isString(answer, key);
  if (key.kind === 'items') return hasItems(answer, key);
  const parts = split(answer, [':', '::', '=>']);
  return key.kind === 'entry' && parts.length === 2 && key.items.every((item, index) => isValue(parts[index], item));
}

/** Nobody can see the spaces at the end of a line, or the blank lines around an output. */
const visible = (output: string): string =>
  output
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n')
    .replace(/^\n+/, '')
    .trimEnd();

export function isRightAnswer(answer: string, key: AnswerKey): boolean {
  if (key.kind === 'output') return visible(answer) === visible(key.text);
  if (key.kind === 'line') return Number(/^(?:line\s*)?(\d+)\.?$/i.exec(answer.trim())?.[1]) === key.line;
  return isValue(answer.trim(), key);
}
