import { code } from '../../../../parsing/quoting';
import type { Diagnostic } from '../../../../source/diagnostic';
import { error } from '../../../../source/messages';
import { nearest } from '../../../../source/nearest';
import { capitalised } from '../../../../source/phrases';
import type * as ast from '../../syntax/ast';
import { WORD_KINDS } from '../../syntax/tokens';
import type { Context, Definition } from '../model';
import { explain } from './facts';

/** Mother's own words, which mean something only in their proper places. */
const MISPLACED_WORDS: ReadonlyMap<string, string> = new Map([
  ['J', 'Java’s operators have a capital `J` and no space inside, as in `7 /J 2`.'],
  ['java', 'It needs braces: `java { … }`.'],
  ['it', '`it` is the parameter of a closure that has no arrow.'],
]);

const KEYWORDS = [...WORD_KINDS.keys(), 'java', 'syntax'];

/** Java's classes that the library lacks, each with what to use instead. */
const LEFT_OUT: readonly (readonly [RegExp, string])[] = [
  [/^PriorityQueue$/, 'Use a `TreeSet`, whose `pollFirst()` takes out the least element, or sort a list.'],
  [/^ListIterator$/, 'Use `iterator()`, or a loop with an index.'],
  [/^StringBuffer$/, 'Use a `StringBuilder`.'],
  [/^(Decimal|Number)Format$/, 'Use `String.format`, as in `String.format("%.2f", price)`.'],
  [/^BigInteger$/, 'Outside `java { … }`, a `long` keeps every digit, however many there are.'],
  [/^BigDecimal$/, 'Use a `double`, or count cents in a `long`.'],
  [
    /^(Runnable|(Bi)?(Function|Consumer|Predicate)|Supplier)$/,
    'Use the type `Closure`, and call the value as a method is called: `f(x)`.',
  ],
  [/^Optional$/, 'Use `null` for a value that is missing.'],
  [/^(Int)?Stream$/, 'Write a loop, or call `collect`, `findAll` or `sum` on a collection.'],
  [
    /^(File\w*|Path|BufferedReader)$/,
    'A program can read only its input, with `new Scanner(System.in)` or `readLine()`.',
  ],
  [/^(Date|Local(Date|Time)\w*)$/, 'The only clock is `System.currentTimeMillis()`.'],
  [/^Pattern$/, 'A string’s `matches`, `split` and `replaceAll` take patterns.'],
  [/^Thread$/, 'A program does one thing at a time.'],
];

function leftOut(name: ast.Word): Diagnostic | undefined {
  const [, hint] = LEFT_OUT.find(([names]) => names.test(name.text)) ?? [];
  return hint ? error('not-in-mother', name, `Java’s ${code(name.text)} is not in Mother’s library.`, hint) : undefined;
}

/** For a variable that is declared further down, or in a scope that cannot be seen from here. */
function outOfScope(context: Context, { text: name, span }: ast.Name): Diagnostic | undefined {
  const variables = context.resolved.names.scopes.flatMap((scope) =>
    scope
      .own(name)
      .filter(({ declaration }) => declaration.role === 'variable' && declaration.signature !== 'def it')
      .map(({ declaration }) => ({ scope, declaration })),
  );
  const around = [...context.scope.outwards()];
  const later = variables.find(({ scope }) => around.includes(scope));
  if (later) return explain({ kind: 'declared-later', name, span, declaration: later.declaration }, context);
  const earlier = variables.findLast(({ declaration }) => (declaration.place?.span.from ?? 0) < span.from);
  if (!earlier) return undefined;
  const { kind } = earlier.declaration;
  const receiver = kind === 'field' ? 'an object' : 'the class';
  const advice = kind.endsWith('field')
    ? `Outside the class, put ${receiver} and a dot before the ${kind}.`
    : undefined;
  return explain({ kind: 'out-of-scope', name, span, ...earlier, advice }, context);
}

function similar({ scope }: Context, name: string, wanted: (definition: Definition) => boolean): string[] {
  const visible = [...scope.outwards()].flatMap(({ entries }) =>
    entries.filter(({ declaration }) => wanted(declaration)).map((entry) => entry.name),
  );
  return nearest(name, visible);
}

function adviceOnCall({ resolved }: Context, name: string, call: ast.Call): string | undefined {
  const owner = resolved.classes.find(({ methods, statics }) => methods.has(name) || statics.has(name));
  if (owner) return `${code(owner.type.name)} has such a method. Put its receiver and a dot before the name.`;
  const hasBody = call.by.handler === 'trailing closure';
  return hasBody ? `To declare a method, start with \`def\`: ${code(`def ${name}(…) { … }`)}.` : undefined;
}

export function unknownName(context: Context, node: ast.Name, call?: ast.Call): Diagnostic {
  const { text: name, span } = node;
  const known = outOfScope(context, node) ?? leftOut({ ...span, text: name });
  if (known) return known;
  const problem = { kind: 'unknown-name', name, span, use: call ? 'call' : 'value' } as const;
  const type = capitalised(name);
  if (call?.by.handler === 'adjacency' && context.scope.find(type)?.entry.declaration.role === 'type') {
    const advice = 'Only a capitalised name starts a declaration.';
    return explain({ ...problem, near: [type], advice }, context);
  }
  const declared = similar(context, name, ({ role }) => !call || role !== 'type');
  const near = declared.length > 0 ? declared : nearest(name, KEYWORDS, 1);
  const advice =
    MISPLACED_WORDS.get(name) ?? (call && near.length === 0 ? adviceOnCall(context, name, call) : undefined);
  return explain({ ...problem, near, advice }, context);
}

export function undeclaredAssignment(context: Context, node: ast.Name): Diagnostic {
  const { text: name, span } = node;
  const near = similar(context, name, ({ role }) => role === 'variable');
  const elsewhere = near.length === 0 ? outOfScope(context, node) : undefined;
  const advice = elsewhere?.message ?? `There is no setter ${code(`set${capitalised(name)}`)} to call either.`;
  const canDeclare = /(^|[\n;{(])\s*$/.test(context.text.slice(Math.max(0, span.from - 200), span.from));
  return explain({ kind: 'undeclared-assignment', name, span, near, canDeclare, advice }, context);
}

export function unknownType(context: Context, name: ast.Word): Diagnostic {
  const lower = name.text[0]?.toLowerCase() + name.text.slice(1);
  const isMethod = ['method', 'library'].includes(context.scope.find(lower)?.entry.declaration.role ?? '');
  const near =
    isMethod || KEYWORDS.includes(lower) ? [lower] : similar(context, name.text, ({ role }) => role === 'type');
  const advice = isMethod ? 'A capitalised name followed by another name makes a declaration.' : undefined;
  return (
    leftOut(name) ?? explain({ kind: 'unknown-name', name: name.text, span: name, use: 'type', near, advice }, context)
  );
}
