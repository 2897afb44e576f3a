// Zimbu's rules on how names are spelt, and on declaring one twice.
import type { Word } from '../syntax/ast';
import { attributesOf, type AttributeTarget } from './attributes';
import { report, rulesOf, type Context } from './context';
import { badSpelling, declaredTwice, leftOutMethod, shadowing } from './messages/declarations';
import { bareName, selectorOf, type Entity, type Named } from './model';

const HOOKS = new Set(['Main', 'Init', '$Init', '$ToString', '$Size', '$Equal', '$Compare']);

export type SpellingRule =
  'double-underscore' | 'reserved' | 'lower-case' | 'upper-case' | 'missing-prefix' | 'unwanted-prefix';

export const namesType = (noun: string): boolean =>
  /^(class|exception class|interface|module|namespace|enum)$/.test(noun);

export const prefixFor = (noun: string): string =>
  noun === 'interface' ? 'I_' : noun === 'exception class' ? 'E_' : '';

function brokenRule(name: string, noun: string): SpellingRule | undefined {
  if (name.includes('__')) return 'double-underscore';
  if (!/[a-z]/.test(name)) return 'reserved';
  if (!namesType(noun)) return /^[a-z]/.test(name) ? undefined : 'lower-case';
  if (prefixFor(noun)) return name.startsWith(prefixFor(noun)) ? undefined : 'missing-prefix';
  if (/^[IE]_/.test(name)) return 'unwanted-prefix';
  return /^[A-Z]/.test(name) ? undefined : 'upper-case';
}

export function checkSpelling({ text, span }: Word, noun: string, context: Context): void {
  // A hook that only lacks its `$` has been reported already.
  const lacksDollar = context.scope.kind === 'object scope' && HOOKS.has(`$${text}`);
  if (text === '' || (noun === 'method' && (HOOKS.has(text) || lacksDollar))) return;
  if (noun === 'method' && /^\$?(Finish|EarlyInit|Iterator|KeyIterator)$/.test(text))
    return report(context, leftOutMethod({ text, span }));
  const rule = brokenRule(bareName(text), noun);
  if (rule) report(context, () => badSpelling({ text, span }, noun, rule, context));
}

/** The `#` lines just above a declaration. */
function commentAbove({ unit: { source } }: Context, offset: number): string | undefined {
  const { lines } = source;
  const found: string[] = [];
  for (let line = lines.position(offset).line - 1; line > 0; line--) {
    const { from, to } = lines.lineSpan(line);
    const [, words] = /^ *#(?!pragma )[#=]? ?(.*)/.exec(lines.text.slice(from, to)) ?? [];
    if (words === undefined) break;
    found.unshift(words);
  }
  return found.join(' ') || undefined;
}

/** What every kind of declaration has. */
export function named(
  kind: string,
  target: AttributeTarget,
  { text: name, span }: Word,
  signature: string,
  attributes: readonly Word[],
  context: Context,
): Named {
  const comment = kind === 'parameter' || kind === 'enum value' ? undefined : commentAbove(context, span.from);
  const owner = target === 'local' ? undefined : context.owner;
  return {
    kind,
    name,
    signature,
    comment,
    owner,
    template: [name],
    place: { file: context.unit.source.file, span },
    ...attributesOf(attributes, target, context),
  };
}

const areOverloads = (a: Entity, b: Entity): boolean =>
  a.role === 'method' && b.role === 'method' && selectorOf(a) !== selectorOf(b);

/** Inside a method, whether this scope or one around it has the name within reach. */
function hiddenDeclaration(entity: Entity, context: Context): Entity | undefined {
  const found = context.scope.find(entity.name);
  if (!found) return undefined;
  const isOuterShared = found.scope.kind === 'shared scope' && found.scope !== context.owner?.scope;
  if (isOuterShared && !rulesOf(context).has('noSharedShadowing')) return undefined;
  const other = found.entry.declaration;
  const isOutOfReach = other.role === 'variable' && other.method && other.method !== context.method;
  return isOutOfReach || areOverloads(entity, other) ? undefined : other;
}

/** The variable of a file or a module that one of a module or a SHARED section would hide. */
function outerVariable({ name, role }: Entity, { scope }: Context): Entity | undefined {
  const found = role === 'variable' && scope.kind !== 'entry' ? scope.parent?.find(name) : undefined;
  const other = found && /^(file|module)$/.test(found.scope.kind) ? found.entry.declaration : undefined;
  return other?.role === 'variable' ? other : undefined;
}

/** Enters a name in the context's scope, unless that would hide another. It may share the name with its `companion`. */
export function declare<Declared extends Entity>(entity: Declared, context: Context, companion?: Entity): Declared {
  const { name, place, visibility } = entity;
  if (name === '' || !place) return entity;
  const { scope, unit } = context;
  const duplicate = scope
    .own(name)
    .find(
      ({ declaration, origin }) =>
        declaration !== companion && !origin?.startsWith('inherited') && !areOverloads(entity, declaration),
    )?.declaration;
  const hidden = /^(method|block|lambda)$/.test(scope.kind)
    ? hiddenDeclaration(entity, context)
    : outerVariable(entity, context);
  const other = duplicate ?? hidden;
  if (other) {
    report(
      context,
      duplicate ? declaredTwice(entity, place.span, duplicate, context) : shadowing(place.span, other, context),
    );
  }
  const isMarked = entity.owner !== undefined && visibility !== 'file' && entity.role !== 'constant';
  unit.names.declare(scope, { name, declaration: entity, visibility: isMarked ? visibility : undefined }, place.span);
  return entity;
}
