// The failures that the engine and lowered code detect, in words.
import { respondsTo, shapeOf } from '../../../engine/calls';
import {
  abridgedMessage,
  foreignNameHint,
  withKindName,
  withoutBackticks,
  type ForeignNames,
} from '../../../engine/messages';
import type { Explanation } from '../../../engine/runtime';
import type { Shape, Value } from '../../../engine/values';
import { MAX_CALL_DEPTH } from '../../../source/limits';
import { counted, didYouMean, listed } from '../../../source/phrases';
import { arityOf, nearestSelectors, partsOf, writerOf } from '../selectors';
import { blockArity, sampleBlock } from './arguments';
import { blaming, described, ExceptionPacket, fail, failure, kinds, shown } from './exceptions';
import { Reference } from './type-checks';
import { done } from './values';

export function explain(exception: Value): Explanation {
  if (!(exception instanceof ExceptionPacket)) {
    return { code: 'uncaught-exception', message: `${shown(exception)} was raised, and nothing caught it` };
  }
  const { kind, message, explanation } = exception;
  if (explanation) return withKindName(kind.name, explanation);
  return {
    code: 'uncaught-exception',
    message: `${kind.name}: ${abridgedMessage(message)}`,
    hint: 'This exception was raised, and no `try { … } catch { … }` around it caught it.',
  };
}

export const uninitialised = (name: string): ExceptionPacket =>
  failure(
    kinds.UninitializedVariable,
    'uninitialised-variable',
    `\`${name}\` is used before it has been given a value`,
    `Declarations run in order, from the top. Give \`${name}\` its value before this line runs.`,
  );

export const tooDeep = (routine: string): ExceptionPacket =>
  failure(
    kinds.ResourceException,
    'endless-recursion',
    `\`${routine}\` keeps requesting itself: the recursion went ${MAX_CALL_DEPTH.toLocaleString('en')} requests deep`,
    'A recursive method needs a case that answers without recursing, and each request must come closer to that case.',
  );

export const outOfMemory = ({ code, message, hint }: Explanation): ExceptionPacket =>
  failure(kinds.ResourceException, code, message, hint);

export const returnedTwice = (routine: string): ExceptionPacket =>
  failure(
    kinds.ProgrammingError,
    'returned-twice',
    `this \`return\` would leave \`${routine}\`, but that method has already returned`,
    'A `return` in a block leaves the method that the block is written in. A block answers its last line without one.',
  );

export function failMatch(subject: Value, count: number): never {
  if (count === 0) {
    const hint = 'Add a `case` for it, or end the `match` with `else { … }`.';
    fail(kinds.MatchError, 'no-case-matched', `no case matches ${described(subject)}`, hint);
  }
  fail(
    kinds.MatchError,
    'several-cases-matched',
    `${count} cases match ${described(subject)}, and only one may`,
    'Grace tries every case, not just the first that fits. Make the patterns exclusive, and use `else` for the rest.',
  );
}

export function unimplemented(self: Value, selector: string, marker: string): never {
  const { name } = shapeOf(self);
  fail(
    kinds.UnimplementedMethod,
    'unimplemented-method',
    `the method \`${selector}\` is ${marker}, and \`${name}\` does not supply it`,
    `Write \`${selector}\` with a body, in the object that inherits it or uses its trait.`,
  );
}

export function parentOverridden(name: string): never {
  fail(
    kinds.ProgrammingError,
    'parent-overridden',
    `\`${name}\` is used as a parent here, but an object that inherits this code has overridden it`,
    'A parent must be known before the program runs. Give the overriding method another name.',
  );
}

const FOREIGN_NAMES: ForeignNames = {
  language: 'Grace',
  methods: {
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
  },
};

const MUTATING_METHOD =
  /^(add|addFirst|addLast|addAll|push|append|pop|remove\w*|insert|clear|sort|sortBy|reverse|set)$/;

function adviceByKind(receiver: Value, selector: string, name: string): string | undefined {
  const shape = shapeOf(receiver);
  const kind = shape.kind === 'native' ? shape.name : shape.kind;
  const changes = MUTATING_METHOD.test(name) || selector === 'at(_)put(_)';
  if (receiver === done) {
    return '`done` is what a method answers when it ends in an assignment, a `print` or an `if` with no `else`. End that method with the value that it should answer.';
  }
  if (kind === 'string' && selector === '+(_)') return 'Strings are joined with `++`, or by writing `"{a}{b}"`.';
  if (kind === 'string' && /^[-/%]$/.test(name)) return 'Request `asNumber` on a string before doing arithmetic.';
  if (kind === 'string' && changes) return 'A string never changes. Make a new one, with `++` for example.';
  if ((kind === 'sequence' || kind === 'range') && changes) {
    return `A ${kind} never changes. For a collection that can, make a list: \`list [1, 2, 3]\` or \`list.empty\`.`;
  }
  if (kind === 'lazy collection' && /^(hasNext|havemore|next)$/.test(name)) {
    return `The playground leaves out \`${name}\` on what \`map\`, \`filter\`, \`keys\`, \`values\` and \`bindings\` answer. Request \`iterator\` first.`;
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
  if (kind === 'block' && (changes || /^(at|size|isEmpty|contains\w*|keys\w*|values\w*|do)$/.test(name))) {
    return 'Braces make a block, not a collection. For an empty one, write `dictionary.empty`, `list.empty` or `set.empty`.';
  }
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

/** What a student who knows another language, or another kind of collection, probably meant. */
function likelyIntention(receiver: Value, selector: string): string | undefined {
  const { name } = partsOf(selector)[0];
  return (
    foreignNameHint(FOREIGN_NAMES, name, (own) => respondsTo(receiver, own)) ??
    accessorAdvice(receiver, name) ??
    adviceByKind(receiver, selector, name)
  );
}

// With more methods than this, a list of them all is too long to be a hint.
const MOST_METHODS_LISTED = 8;

const publicSelectors = ({ features }: Shape): string[] =>
  [...features.values()].filter((feature) => feature.visibility === 'public').map((feature) => feature.selector);

const assignedName = (selector: string): string | undefined => /^(\p{L}.*):=\(_\)$/u.exec(selector)?.[1];

function confidential(receiver: Value, selector: string): ExceptionPacket {
  // This stood for a method of a parent that was not known before the run, and that turned out to lack it.
  const late = shapeOf(receiver).layout?.members.find((member) => member.isLate && member.selector === selector);
  if (late)
    return failure(
      kinds.NoSuchMethod,
      'no-such-method',
      `the parent of this object has no method \`${late.original}\``,
    );
  const assigned = assignedName(selector);
  const remedy = assigned
    ? `To let others assign to \`${assigned}\`, declare it \`is public\` or \`is writable\`.`
    : 'To let others use it, declare it `is public`. Fields and aliases are confidential unless declared otherwise.';
  const message = `\`${selector}\` is confidential in ${described(receiver)}, so only that object itself can request it`;
  const rule =
    'The receiver must be written as `self` or `outer`, or left out: another name for the object will not do.';
  return failure(kinds.NoSuchMethod, 'confidential-method', message, `${remedy} ${rule}`);
}

/** For a method that is there, but that a variant's rules keep from this request. */
function hiddenByVariant(receiver: Value, selector: string): ExceptionPacket | undefined {
  if (receiver instanceof Reference && shapeOf(receiver.target).features.has(selector)) {
    const { name } = receiver.type;
    const message = `\`${selector}\` is not revealed: this reference answers only what \`${name}\` lists`;
    return failure(kinds.NoSuchMethod, 'not-revealed', message, `To let clients request it, add it to \`${name}\`.`);
  }
  const { members = [], parts = [] } = shapeOf(receiver).layout ?? {};
  const sealed = members.find(({ visibility, original }) => visibility === 'private' && original === selector);
  if (!sealed) return undefined;
  const message = `\`${selector}\` is private to \`${parts[sealed.part ?? 0].name}\`, so only code written there can request it, and only of \`self\``;
  return failure(kinds.NoSuchMethod, 'private-method', message, 'To let others use it, declare it `is public`.');
}

function wrongBlockArity(arity: number, args: readonly Value[]): ExceptionPacket {
  const given = args.length === 0 ? 'none' : `${args.length}: ${args.map(described).join(', ')}`;
  return failure(
    kinds.NoSuchMethod,
    'block-parameter-count',
    `this block takes ${counted(arity, 'argument')}, but was given ${given}`,
    `A block that takes ${counted(args.length, 'argument')} is written like this: ${sampleBlock(args.length)}.`,
  );
}

function suggestion(shape: Shape, selector: string): string | undefined {
  const assigned = assignedName(selector);
  if (assigned && shape.features.has(assigned)) {
    return `\`${assigned}\` can be read but not assigned. Only a \`var\` can change, or a name that has a method \`${writerOf(assigned)}\`.`;
  }
  if (shape.kept?.some(([name]) => name === selector)) {
    return `\`${selector}\` is a parameter, which only the code inside can see. To share it, rename it \`${selector}'\` and add \`def ${selector} is public = ${selector}'\`.`;
  }
  const near = nearestSelectors(selector, publicSelectors(shape));
  const question = didYouMean(near);
  if (!question) return undefined;
  const words = (each: string): string =>
    partsOf(each)
      .map((part) => part.name)
      .join(' ');
  if (words(near[0]) !== words(selector)) return question;
  return `${question} \`${near[0]}\` takes ${counted(arityOf(near[0]), 'argument')}, and this request has ${arityOf(selector)}.`;
}

function availableMethods(shape: Shape): string | undefined {
  const defaults = (shape.layout?.members ?? [])
    .filter(({ part }) => part === undefined)
    .map(({ selector }) => selector);
  const own = publicSelectors(shape).filter(
    (selector) => !/^as(Debug)?String$/.test(selector) && !defaults.includes(selector),
  );
  return own.length > 0 && own.length <= MOST_METHODS_LISTED ? `It has ${listed(own, 'and')}.` : undefined;
}

export function notUnderstood(receiver: Value, selector: string, args: readonly Value[]): ExceptionPacket {
  const shape = shapeOf(receiver);
  if (shape.features.has(selector)) return confidential(receiver, selector);
  const hidden = hiddenByVariant(receiver, selector);
  if (hidden) return hidden;
  const isBlock = shape.kind === 'native' && shape.name === 'block';
  if (isBlock && /^(apply|matches)(\([_,]+\))?$/.test(selector))
    return wrongBlockArity(blockArity(receiver) ?? 0, args);
  const message = `there is no method \`${selector}\` on ${described(receiver)}`;
  const hint = likelyIntention(receiver, selector) ?? suggestion(shape, selector) ?? availableMethods(shape);
  // A program that catches this sees only `message`, so the advice goes there too.
  const text = withoutBackticks(hint ? `${message}. ${hint}` : message);
  return blaming(
    receiver,
    new ExceptionPacket(kinds.NoSuchMethod, text, undefined, { code: 'no-such-method', message, hint }),
  );
}
