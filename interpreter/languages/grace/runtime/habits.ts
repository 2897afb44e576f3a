// What a student who knows another language, or another kind of collection, probably meant.
import { respondsTo, shapeOf } from '../../../engine/calls';
import type { Value } from '../../../engine/values';
import { partsOf, writerOf } from '../selectors';
import { done } from './done';

/** For each of Grace's methods, the names that Python, Java and JavaScript have for it. */
const foreignNames: Readonly<Record<string, string>> = {
  size: 'length len count',
  asString: 'toString str',
  asNumber: 'toInt toNumber parseInt parseFloat asInteger int float',
  isEmpty: 'empty',
  '==(_)': 'equals',
  'compare(_)': 'compareTo localeCompare',
  hash: 'hashCode',
  'add(_)': 'append push',
  'addAll(_)': 'extend update putAll',
  'addFirst(_)': 'unshift prepend',
  removeFirst: 'shift poll',
  removeLast: 'pop',
  'removeKey(_)': 'remove delete pop',
  'remove(_)': 'delete discard',
  'at(_)': 'get charAt',
  'at(_)put(_)': 'set put',
  'at(_)ifAbsent(_)': 'getOrDefault',
  'containsKey(_)': 'has hasKey',
  'contains(_)': 'includes has',
  'indexOf(_)': 'index',
  bindings: 'items entries entrySet',
  keys: 'keySet',
  'do(_)': 'forEach each',
  'fold(_)startingWith(_)': 'reduce sum',
  'do(_)separatedBy(_)': 'join',
  'anySatisfy(_)': 'some any anyMatch',
  'allSatisfy(_)': 'every all allMatch',
  '++(_)': 'concat union',
  '**(_)': 'intersection',
  '--(_)': 'difference',
  copy: 'clone',
  asUpper: 'toUpperCase upper',
  asLower: 'toLowerCase lower',
  capitalized: 'capitalize title',
  trim: 'strip',
  'substringFrom(_)to(_)': 'substring substr slice',
  'replace(_)with(_)': 'replaceAll',
  startsWithDigit: 'isDigit isdigit',
  startsWithLetter: 'isLetter isalpha',
  ord: 'charCodeAt codePointAt',
  rounded: 'round',
  ceiling: 'ceil',
  truncated: 'trunc toInt int',
  'asStringDecimals(_)': 'toFixed',
  ln: 'log',
  '^(_)': '** pow',
  '%(_)': 'mod',
  '&&(_)': 'and',
  '||(_)': 'or',
  'visible:=(_)': 'hide show',
  'moveBy(_,_)': 'move translate',
  'raise(_)': 'new throw',
  empty: 'new',
  'withAll(_)': 'of from',
  apply: 'call run',
  'apply(_)': 'call run',
};

const changing = /^(add|addFirst|addLast|addAll|push|append|pop|remove\w*|insert|clear|sort|sortBy|reverse|set)$/;

function adviceByKind(receiver: Value, selector: string, name: string): string | undefined {
  const shape = shapeOf(receiver);
  const kind = shape.kind === 'native' ? shape.name : shape.kind;
  const changes = changing.test(name) || selector === 'at(_)put(_)';
  if (receiver === done) {
    return '`done` is what a method answers when it ends in an assignment, a `print` or an `if` with no `else`.';
  }
  if (kind === 'string' && selector === '+(_)') return 'Strings are joined with `++`, or by writing `"{a}{b}"`.';
  if (kind === 'string' && /^[-/%]$/.test(name)) return 'Request `asNumber` on a string before doing arithmetic.';
  if (kind === 'string' && changes) return 'A string never changes. Make a new one, with `++` for example.';
  if ((kind === 'sequence' || kind === 'range') && changes) {
    return `A ${kind} never changes. For a collection that can, make a list: \`list [1, 2, 3]\` or \`list.empty\`.`;
  }
  if (kind === 'lazy collection' && (changes || /^(at|last|second|reversed|indexOf|hash)$/.test(name))) {
    return 'It does not store its elements. Put them in a list first, with `>> list`.';
  }
  if (kind.endsWith(' factory') && respondsTo(receiver, 'empty') && (changes || /^(at|size|do)$/.test(name))) {
    const factory = kind.split(' ')[0];
    return `\`${factory}\` alone only makes collections. Write \`${factory}.empty\` to get one.`;
  }
  if (selector === 'hash' && /^(list|set|dictionary)$/.test(kind)) {
    return `A ${kind} can change, so it cannot be a dictionary's key or a set's element. A sequence can.`;
  }
  if (kind === 'object' && ['==(_)', '≠(_)', 'hash', '::(_)'].includes(selector)) {
    return 'An object has no equality until you give it one. Add `use identityEquality`, or `use equality` with your own `==(_)` and `hash`.';
  }
  if (selector === 'matches(_)' && respondsTo(receiver, 'prefix=='))
    return 'It is not a pattern. To match whatever equals it, put `==` before it, as in `{ ==(3@4) -> … }`.';
  if (kind === 'block' && ['==(_)', '≠(_)', 'hash'].includes(selector)) return 'Blocks cannot be compared.';
  if (kind === 'block')
    return 'A block does nothing until it is applied. Use `apply`, or parentheses in place of the braces.';
  if (selector === '+(_)' && respondsTo(receiver, '++(_)')) return 'Collections are joined with `++`.';
  if (/^(&&|\|\||prefix!|not)$/.test(name)) return 'It needs `true` or `false`. Put each comparison in parentheses.';
  if (typeof receiver === 'boolean' && /^[<>≤≥]$/.test(name)) {
    return 'Comparisons cannot be chained. Write `(a < b) && (b < c)`.';
  }
  if (name === 'apply') return 'A block was needed here. Code that is to run later goes between braces: `{ … }`.';
  if (selector === 'do(_)' || selector === 'iterator') {
    return `A collection was needed here.${kind === 'number' ? ' To count, use a range such as `1..10`.' : ''}`;
  }
  return undefined;
}

/** Java's `getColor` and `setColor(c)`. */
function accessorAdvice(receiver: Value, name: string): string | undefined {
  const [, verb, initial, rest] = /^([gs]et)(\p{Lu})(.*)/u.exec(name) ?? [];
  const field = verb && initial.toLowerCase() + rest;
  if (!field || !respondsTo(receiver, verb === 'set' ? writerOf(field) : field)) return undefined;
  return `In Grace, write \`.${field}${verb === 'set' ? ' := …' : ''}\`.`;
}

export function habitAdvice(receiver: Value, selector: string): string | undefined {
  const { name } = partsOf(selector)[0];
  const [meant] =
    Object.entries(foreignNames).find(([own, names]) => respondsTo(receiver, own) && names.split(' ').includes(name)) ??
    [];
  return meant
    ? `In Grace, use \`${meant}\`.`
    : (accessorAdvice(receiver, name) ?? adviceByKind(receiver, selector, name));
}
