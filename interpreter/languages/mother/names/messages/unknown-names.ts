import { code } from '../../../../parsing/quoting';
import { replacing, type Diagnostic, type Fix } from '../../../../source/diagnostic';
import { error, inserting, noting } from '../../../../source/messages';
import { nearest } from '../../../../source/nearest';
import { LineMap } from '../../../../source/span';
import { capitalised, didYouMean } from '../../../../source/phrases';
import type * as ast from '../../syntax/ast';
import { WORD_KINDS } from '../../syntax/tokens';
import type { Context, Definition, Scope } from '../model';

/** Other languages' words, with the one that takes their place. */
const REPLACEMENTS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    True: 'true',
    False: 'false',
    None: 'null',
    nil: 'null',
    NULL: 'null',
    self: 'this',
    puts: 'println',
    echo: 'println',
    input: 'readLine',
    raise: 'throw',
    foreach: 'for',
    sqrt: 'Math.sqrt',
    abs: 'Math.abs',
    max: 'Math.max',
    min: 'Math.min',
    pow: 'Math.pow',
    round: 'Math.round',
    random: 'Math.random',
  }),
);

const ADVICE: ReadonlyMap<string, string> = new Map(
  Object.entries({
    len: 'Ask the value itself: `xs.size()`.',
    range: 'A range is written `0..<n` or `1..n`.',
    console: 'To print, write `println`.',
    str: 'Write `x.toString()`, or put `$x` in a string.',
    not: 'Mother writes `!` for it.',
    elif: 'Mother writes `else if`.',
    lambda: 'A closure is written `{ x -> x + 1 }`.',
    then: 'Mother has no `then`: the body follows the condition at once.',
    pass: 'A body that does nothing is `{ }`.',
    J: 'Java’s operators have a capital `J` and no space inside, as in `7 /J 2`.',
    java: 'It needs braces: `java { … }`.',
    it: '`it` is the parameter of a closure that has no arrow.',
    trait: 'Mother has no traits. An interface may give its methods bodies.',
    record: 'Mother has no records. Declare a class.',
  }),
);

const KEYWORDS = [...WORD_KINDS.keys(), 'java', 'syntax'];

const LEFT_OUT =
  /^(Tree(Map|Set)|PriorityQueue|Big(Integer|Decimal)|Thread|Runnable|Itera(ble|tor)|Optional|Stream|File\w*|Path|BufferedReader|Date|Local(Date|Time)\w*|Pattern|Comparator|Function|Objects)$/;

const leftOut = (name: ast.Word): Diagnostic | undefined =>
  LEFT_OUT.test(name.text)
    ? error(
        'not-in-mother',
        name,
        `Java’s ${code(name.text)} is not in Mother’s library.`,
        'Lists, maps and sets can be sorted with `sort`, and a closure stands wherever Java needs a small object of code.',
      )
    : undefined;

const lineOf = ({ text }: Context, offset: number): number => new LineMap(text).position(offset).line;

/** A variable of this name in a scope that cannot be seen from here, or further down in one that can. */
function elsewhere(context: Context, name: ast.Word): { scope: Scope; definition: Definition } | undefined {
  const all = context.resolved.names.scopes.flatMap((scope) =>
    scope
      .own(name.text)
      .filter(({ declaration }) => declaration.role === 'variable' && declaration.signature !== 'def it')
      .map(({ declaration }) => ({ scope, definition: declaration })),
  );
  const around = [...context.scope.outwards()];
  return (
    all.find(({ scope }) => around.includes(scope)) ??
    all.findLast(({ definition }) => (definition.place?.span.from ?? 0) < name.from)
  );
}

function whereItIs(context: Context, name: ast.Word): { hint: string; definition: Definition } | undefined {
  const found = elsewhere(context, name);
  if (!found) return undefined;
  const { scope, definition } = found;
  const word = code(name.text);
  const line = lineOf(context, definition.place?.span.from ?? 0);
  if ([...context.scope.outwards()].includes(scope))
    return { definition, hint: `${word} is declared on line ${line}, and can be used only after that declaration.` };
  if (definition.kind.endsWith('field'))
    return {
      definition,
      hint: `${word} is a ${definition.kind} of ${code(scope.name)}. Outside the class, put ${definition.kind === 'field' ? 'an object' : 'the class'} and a dot before it.`,
    };
  return {
    definition,
    hint: `The ${word} of line ${line} ended with the ${scope.kind} around it. To use it here, declare it outside.`,
  };
}

function similar({ scope }: Context, name: string, wanted: (definition: Definition) => boolean): string[] {
  const visible = [...scope.outwards()].flatMap(({ entries }) =>
    entries.filter(({ declaration }) => wanted(declaration)).map((entry) => entry.name),
  );
  return nearest(name, visible);
}

const renamings = (name: ast.Word, others: readonly string[]): Fix[] =>
  others.map((other) => replacing(`Write ${code(other)}`, name, other));

const wordOf = ({ span, text }: ast.Name): ast.Word => ({ ...span, text });

export function unknownName(context: Context, node: ast.Name, call?: ast.Call): Diagnostic {
  const name = wordOf(node);
  const message = call
    ? `There is no method called ${code(name.text)} here.`
    : `${code(name.text)} is not declared here.`;
  const where = whereItIs(context, name);
  if (where)
    return noting(error('unknown-name', name, message, where.hint), where.definition.place?.span, 'declared here');
  const near = similar(context, name.text, ({ role }) => !call || role !== 'type');
  const others = near.length > 0 ? near : nearest(name.text, KEYWORDS, 1);
  const replacement = REPLACEMENTS.get(name.text);
  if (replacement)
    return error(
      'unknown-name',
      name,
      message,
      `Mother writes ${code(replacement)}.`,
      ...renamings(name, [replacement]),
    );
  const asType =
    call?.by.handler === 'adjacency' && context.scope.find(capitalised(name.text))?.entry.declaration.role === 'type';
  if (asType)
    return error(
      'unknown-name',
      name,
      message,
      'Only a capitalised name declares. Any other is called.',
      ...renamings(name, [capitalised(name.text)]),
    );
  const owner =
    call && context.resolved.classes.find(({ methods, statics }) => methods.has(name.text) || statics.has(name.text));
  const fallback = owner
    ? `${code(owner.type.name)} has such a method. Put its receiver and a dot before the name.`
    : call
      ? call.by.handler === 'trailing closure'
        ? `To declare a method, start with \`def\`: ${code(`def ${name.text}(…) { … }`)}.`
        : undefined
      : 'Declare it with `def`, or put it in quotes if it is meant as text.';
  return (
    leftOut(name) ??
    error(
      'unknown-name',
      name,
      message,
      ADVICE.get(name.text) ?? didYouMean(others) ?? fallback,
      ...renamings(name, others),
    )
  );
}

export function undeclaredAssignment(context: Context, node: ast.Name): Diagnostic {
  const name = wordOf(node);
  const others = similar(context, name.text, ({ role }) => role === 'variable');
  const message = `${code(name.text)} is not declared, and there is no setter ${code(`set${capitalised(name.text)}`)} to call.`;
  const guess = didYouMean(others) ?? whereItIs(context, name)?.hint;
  const hint = [guess, `\`=\` never declares: for a new variable, write ${code(`def ${name.text} = …`)}.`]
    .filter(Boolean)
    .join(' ');
  const beginsStatement = /(^|[\n;{(])\s*$/.test(context.text.slice(Math.max(0, name.from - 200), name.from));
  return error(
    'undeclared-assignment',
    name,
    message,
    hint,
    ...renamings(name, others),
    beginsStatement ? inserting('Declare it with `def`', name.from, 'def ') : undefined,
  );
}

export function unknownType(context: Context, name: ast.Word): Diagnostic {
  const lower = name.text[0]?.toLowerCase() + name.text.slice(1);
  const isMethod = ['method', 'library'].includes(context.scope.find(lower)?.entry.declaration.role ?? '');
  const others =
    isMethod || KEYWORDS.includes(lower) ? [lower] : similar(context, name.text, ({ role }) => role === 'type');
  const hint = isMethod
    ? `A capitalised name followed by another name makes a declaration. ${didYouMean(others)}`
    : didYouMean(others);
  return (
    leftOut(name) ??
    error('unknown-type', name, `There is no class called ${code(name.text)}.`, hint, ...renamings(name, others))
  );
}
