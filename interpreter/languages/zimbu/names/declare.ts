// Zimbu's rules on how names are spelt, and on declaring one twice.
import type { Fix } from '../../../source/diagnostic';
import { error, noting } from '../../../source/messages';
import { capitalised } from '../../../source/phrases';
import { bareName, selectorOf, type Entity, type Named } from './model';
import type { Word } from '../syntax/ast';
import { leftOut } from '../syntax/messages/foreign-syntax';
import { marksOf, type Markable } from './attributes';
import { placeIn, report, type Context } from './context';

const HOOKS = new Set(['Main', 'Init', '$Init', '$ToString', '$Size', '$Equal', '$Compare']);

/** Changes every mention of the name in the file, after a dot as well as with its `$`. */
function renaming({ unit }: Context, name: string, better: string): Fix {
  const mentions = unit.parsed.lexed.tokens.filter(
    ({ kind, text }) => (kind === 'name' || kind === 'member') && bareName(text) === name,
  );
  return {
    title: `Rename it to \`${better}\``,
    edits: mentions.map(({ to }) => ({ from: to - name.length, to, insert: better })),
  };
}

const camelCase = (name: string): string =>
  name.toLowerCase().replace(/_+([a-z\d])/g, (_, letter: string) => letter.toUpperCase());

/** What is wrong with the spelling, and a name that is right. */
function misspelling(name: string, noun: string): readonly [string, string] | undefined {
  const isType = /^(class|exception class|interface|module|enum)$/.test(noun);
  const prefix = noun === 'interface' ? 'I_' : noun === 'exception class' ? 'E_' : '';
  const stem = name.replace(/^[IE]_/, '');
  if (name.includes('__')) return ['No name may have `__` in it.', name.replace(/_+/g, '_')];
  if (!/[a-z]/.test(name)) {
    return [
      `\`${name}\` has no lower-case letter, and all such words are reserved.`,
      isType ? prefix + capitalised(camelCase(stem)) : camelCase(name),
    ];
  }
  if (!isType)
    return /^[a-z]/.test(name)
      ? undefined
      : [
          `The name of this ${noun} must start with a lower-case letter.`,
          name.replace(/^_*./, (start) => start.slice(-1).toLowerCase()),
        ];
  if (prefix)
    return name.startsWith(prefix)
      ? undefined
      : [`The name of an ${noun} must start with \`${prefix}\`.`, prefix + capitalised(stem)];
  if (stem !== name)
    return [
      `Only the name of ${name[0] === 'I' ? 'an interface' : 'a class that extends an exception'} may start with \`${name.slice(0, 2)}\`.`,
      capitalised(stem),
    ];
  return /^[A-Z]/.test(name)
    ? undefined
    : [`The name of this ${noun} must start with a capital.`, capitalised(name.replace(/^_+/, ''))];
}

export function checkSpelling({ text, span }: Word, noun: string, context: Context): void {
  // A hook that only lacks its `$` has had the message about that.
  const lacksDollar = context.scope.kind === 'object scope' && HOOKS.has(`$${text}`);
  if (text === '' || (noun === 'method' && (HOOKS.has(text) || lacksDollar))) return;
  if (noun === 'method' && /^\$?(Finish|EarlyInit|Iterator|KeyIterator)$/.test(text))
    return report(context, leftOut(span, `The method \`${text}\``));
  const name = bareName(text);
  const [message, better] = misspelling(name, noun) ?? [];
  const hint =
    noun === 'method' ? 'Names with a capital, such as `Main` and `$ToString`, belong to the language.' : undefined;
  if (message && better !== undefined)
    report(context, () =>
      error('name-spelling', span, message, hint, better ? renaming(context, name, better) : undefined),
    );
}

/** The `#` lines just above a declaration. */
function commentAbove({ unit: { source } }: Context, offset: number): string | undefined {
  const { lines } = source;
  const found: string[] = [];
  for (let line = lines.position(offset).line - 1; line > 0; line--) {
    const { from, to } = lines.lineSpan(line);
    const [, words] = /^ *#[#=]? ?(.*)/.exec(lines.text.slice(from, to)) ?? [];
    if (words === undefined) break;
    found.unshift(words);
  }
  return found.join(' ') || undefined;
}

/** What every kind of declaration has. */
export function named(
  kind: string,
  markable: Markable,
  { text: name, span }: Word,
  signature: string,
  attributes: readonly Word[],
  context: Context,
): Named {
  const comment = kind === 'parameter' || kind === 'enum value' ? undefined : commentAbove(context, span.from);
  const owner = markable === 'local' ? undefined : context.owner;
  return {
    kind,
    name,
    signature,
    comment,
    owner,
    template: [name],
    place: { file: context.unit.source.file, span },
    ...marksOf(attributes, markable, context),
  };
}

const areOverloads = (a: Entity, b: Entity): boolean =>
  a.role === 'method' && b.role === 'method' && selectorOf(a) !== selectorOf(b);

/** Inside a method, whether this scope or one around it has the name within reach. */
function visibleNamesake(entity: Entity, context: Context): Entity | undefined {
  const found = context.scope.find(entity.name);
  if (!found || (found.scope.kind === 'shared scope' && found.scope !== context.owner?.scope)) return undefined;
  const other = found.entry.declaration;
  const isOutOfReach = other.role === 'variable' && other.method && other.method !== context.method;
  return isOutOfReach || areOverloads(entity, other) ? undefined : other;
}

/** The variable of a file or a module that one of a module or a SHARED section would hide. */
function outerVariable({ name, role }: Entity, { scope }: Context): Entity | undefined {
  const found = role === 'variable' ? scope.parent?.find(name) : undefined;
  const other = found && /^(file|module)$/.test(found.scope.kind) ? found.entry.declaration : undefined;
  return other?.role === 'variable' ? other : undefined;
}

/** Enters a name in the context's scope, unless that would hide another. */
export function declare<Declared extends Entity>(entity: Declared, context: Context): Declared {
  const { name, place, visibility } = entity;
  if (name === '' || !place) return entity;
  const { scope, unit } = context;
  const twin = scope
    .own(name)
    .find(
      ({ declaration, origin }) => !origin?.startsWith('inherited') && !areOverloads(entity, declaration),
    )?.declaration;
  const hidden = /^(method|block|lambda)$/.test(scope.kind)
    ? visibleNamesake(entity, context)
    : outerVariable(entity, context);
  const other = twin ?? hidden;
  if (other) {
    const problem = twin
      ? error(
          'declared-twice',
          place.span,
          `\`${name}\` is already declared here${entity.role === 'method' && twin.role === 'method' ? ', with the same types of parameters' : ''}.`,
          entity.role === 'variable' && entity.storage === 'local'
            ? 'To give it a new value, leave out the type.'
            : undefined,
        )
      : error(
          'shadowed-name',
          place.span,
          `There is already a ${other.kind} called \`${name}\` in reach, and Zimbu lets no name hide another.`,
          'Give one of them another name.',
        );
    report(context, noting(problem, placeIn(context, other), `\`${name}\` is declared here`));
  }
  const isMarked = entity.owner !== undefined && visibility !== 'file' && entity.role !== 'constant';
  unit.names.declare(scope, { name, declaration: entity, visibility: isMarked ? visibility : undefined }, place.span);
  return entity;
}
