// Attributes, and who may reach what they mark.
import type { Diagnostic } from '../../../source/diagnostic';
import { nearest } from '../../../source/nearest';
import type { Span } from '../../../source/span';
import type { Word } from '../syntax/ast';
import { ownersOf, report, type Context } from './context';
import { clashingAttributes, misplacedAttribute, unknownAttribute } from './messages/declarations';
import { localThroughChild, notVisible } from './messages/uses';
import type { ClassEntity, Entity, Named, Namespace, Visibility } from './model';

const VISIBILITIES = ['public', 'directory', 'file', 'local', 'protected', 'private'];
const qualified = (name: string): string[] => VISIBILITIES.map((each) => `${name}=${each}`);

const ALLOWED = {
  local: [],
  variable: [...VISIBILITIES, ...qualified('read')],
  'static method': VISIBILITIES,
  'object method': [...VISIBILITIES, 'default', 'replace', 'abstract', 'define'],
  class: [...VISIBILITIES, ...qualified('items'), 'abstract', 'final'],
  module: [...VISIBILITIES, ...qualified('items')],
  enum: VISIBILITIES,
  section: qualified('items'),
} satisfies Record<string, string[]>;

export type AttributeTarget = keyof typeof ALLOWED;

const KNOWN: string[] = Object.values(ALLOWED).flat();

const CLASHES = [VISIBILITIES, ['abstract', 'final'], ['abstract', 'default'], ['replace', 'define']];

function attributeProblem(word: Word, target: AttributeTarget, earlier: ReadonlySet<string>): Diagnostic | undefined {
  const name = word.text.slice(1);
  const allowed: string[] = ALLOWED[target];
  if (!KNOWN.includes(name)) return unknownAttribute(word, allowed);
  if (!allowed.includes(name)) return misplacedAttribute(word, target);
  const clash = CLASHES.filter((group) => group.includes(name))
    .flat()
    .find((each) => earlier.has(each));
  return clash === undefined ? undefined : clashingAttributes(word, clash);
}

const valueOf = (attributes: ReadonlySet<string> | undefined, name: string): Visibility | undefined =>
  VISIBILITIES.find((each) => attributes?.has(name + each)) as Visibility | undefined;

/** What a `SHARED` section's `@items` says. */
export const itemsOf = (written: readonly Word[], context: Context): Visibility | undefined =>
  valueOf(attributesOf(written, 'section', context).attributes, 'items=');

function defaultVisibility({ owner, items }: Context): Visibility {
  if (items) return items;
  if (!owner) return 'directory';
  return owner.kind === 'interface' ? 'public' : (valueOf(owner.attributes, 'items=') ?? 'file');
}

export function attributesOf(
  written: readonly Word[],
  target: AttributeTarget,
  context: Context,
): Pick<Named, 'attributes' | 'visibility' | 'readers'> {
  const attributes = new Set<string>();
  for (const word of written) {
    // A misspelt attribute counts as the one that was meant, to avoid cascading errors.
    const name = word.text === '@override' ? 'replace' : word.text.slice(1);
    const problem = attributeProblem(word, target, attributes);
    if (problem) report(context, problem);
    attributes.add(problem ? (nearest(name, ALLOWED[target], 1)[0] ?? name) : name);
  }
  return {
    attributes,
    visibility: valueOf(attributes, '') ?? defaultVisibility(context),
    readers: valueOf(attributes, 'read='),
  };
}

const folderOf = (file: string): string => file.slice(0, file.lastIndexOf('/') + 1);

function isWithin(visibility: Visibility, { owner, place }: Entity, context: Context): boolean {
  const around = ownersOf(context);
  // An entry of a prompt is also part of the file that it stands in.
  const files = [...context.unit.scope.outwards()].flatMap((scope) => scope.place?.file ?? []);
  const isInFile = place !== undefined && files.includes(place.file);
  // A class beside its module counts as inside it, as its scope is.
  const isInside = owner ? around.some((each) => each === owner || each.scope.parent === owner.scope) : isInFile;
  const isChild = around.some((each) => each.role === 'class' && each.supertypes.has(owner as ClassEntity));
  switch (visibility) {
    case 'public':
      return true;
    case 'directory':
      return files.some((file) => folderOf(place?.file ?? '') === folderOf(file));
    case 'file':
      return isInFile;
    case 'local':
      return isInside || (isInFile && !isChild);
    case 'protected':
      return isInside || isChild;
    case 'private':
      return isInside;
  }
}

export const canReach = (entity: Entity, context: Context): boolean =>
  isWithin(entity.visibility, entity, context) || (!!entity.readers && isWithin(entity.readers, entity, context));

export function checkAccess(entity: Entity, span: Span, context: Context, writing = false): void {
  const reachable = canReach(entity, context);
  // A variable is looked up before it is assigned to, so one that cannot even be read has its message already.
  const isRefused = writing ? reachable && !isWithin(entity.visibility, entity, context) : !reachable;
  if (isRefused) report(context, notVisible(entity, span, writing, context));
}

/** `through` is the class that the member is asked of. It is only a warning, because such programs have always run. */
export function checkInherited(entity: Entity, through: Namespace, span: Span, context: Context): void {
  const isInherited = through.role === 'class' && entity.owner?.role === 'class' && entity.owner !== through;
  if (isInherited && entity.visibility === 'local' && canReach(entity, context))
    report(context, localThroughChild(entity, through, span, context));
}
