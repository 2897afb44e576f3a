// Attributes, and who may reach what they mark.
import { replacing } from '../../../source/diagnostic';
import { error, noting } from '../../../source/messages';
import { nearest } from '../../../source/nearest';
import type { Span } from '../../../source/span';
import { didYouMean } from '../../../source/phrases';
import type { ClassEntity, Entity, Named, Namespace, Visibility } from './model';
import type { Word } from '../syntax/ast';
import { placeIn, report, type Context } from './context';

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
} satisfies Record<string, string[]>;

export type Markable = keyof typeof ALLOWED;

const KNOWN: string[] = Object.values(ALLOWED).flat();

const NOUNS: Readonly<Record<Markable, string>> = {
  local: 'something inside a method',
  variable: 'a variable',
  'static method': 'a method without `$`',
  'object method': 'a method',
  class: 'a class',
  module: 'a module or an interface',
  enum: 'an enum',
};

const CLASHES = [VISIBILITIES, ['abstract', 'final'], ['abstract', 'default'], ['replace', 'define']];

function checkAttribute(
  { text, span }: Word,
  markable: Markable,
  earlier: ReadonlySet<string>,
  context: Context,
): boolean {
  const name = text.slice(1);
  const allowed: string[] = ALLOWED[markable];
  const clash = CLASHES.find((group) => group.includes(name) && group.some((each) => earlier.has(each)))?.find((each) =>
    earlier.has(each),
  );
  const removal = replacing(`Remove \`${text}\``, { from: span.from - 1, to: span.to }, '');
  if (!KNOWN.includes(name)) {
    const near = (name === 'override' ? ['replace'] : name === 'virtual' ? ['default'] : nearest(name, allowed, 1)).map(
      (each) => `@${each}`,
    );
    const hint = name === 'static' ? 'What a class shares goes in a `SHARED` section.' : didYouMean(near);
    report(
      context,
      error(
        'bad-attribute',
        span,
        `There is no attribute \`${text}\`.`,
        hint,
        ...near.map((each) => replacing(`Change it to \`${each}\``, span, each)),
      ),
    );
  } else if (!allowed.includes(name))
    report(context, error('bad-attribute', span, `\`${text}\` cannot mark ${NOUNS[markable]}.`, undefined, removal));
  else if (clash)
    report(
      context,
      error('bad-attribute', span, `\`${text}\` cannot stand together with \`@${clash}\`.`, undefined, removal),
    );
  else return true;
  return false;
}

const valueOf = (attributes: ReadonlySet<string> | undefined, name: string): Visibility | undefined =>
  VISIBILITIES.find((each) => attributes?.has(name + each)) as Visibility | undefined;

export function marksOf(
  written: readonly Word[],
  markable: Markable,
  context: Context,
): Pick<Named, 'attributes' | 'visibility' | 'readers'> {
  const attributes = new Set<string>();
  for (const word of written) {
    // A misspelt attribute has its message, and counts as what was meant.
    const name = word.text === '@override' ? 'replace' : word.text.slice(1);
    attributes.add(
      checkAttribute(word, markable, attributes, context) ? name : (nearest(name, ALLOWED[markable], 1)[0] ?? name),
    );
  }
  const { owner } = context;
  const usual = !owner
    ? 'directory'
    : owner.kind === 'interface'
      ? 'public'
      : (valueOf(owner.attributes, 'items=') ?? 'file');
  return { attributes, visibility: valueOf(attributes, '') ?? usual, readers: valueOf(attributes, 'read=') };
}

const folderOf = (file: string): string => file.slice(0, file.lastIndexOf('/') + 1);

function isWithin(visibility: Visibility, { owner, place }: Entity, context: Context): boolean {
  const around: Namespace[] = [];
  for (let each: Namespace | undefined = context.owner; each; each = each.owner) around.push(each);
  const { file } = context.unit.source;
  const isInside = owner ? around.includes(owner) : place?.file === file;
  const isChild = around.some((each) => each.role === 'class' && each.supertypes.has(owner as ClassEntity));
  switch (visibility) {
    case 'public':
      return true;
    case 'directory':
      return folderOf(place?.file ?? '') === folderOf(file);
    case 'file':
      return place?.file === file;
    case 'local':
      return isInside || (place?.file === file && !isChild);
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
  // Whatever is written has been looked up, and so has had any message about reading it.
  if (writing ? !reachable || isWithin(entity.visibility, entity, context) : reachable) return;
  const { name, owner, visibility, place } = entity;
  const home = `\`${owner?.fullName ?? place?.file}\``;
  const who = {
    private: home,
    protected: `${home} and its children`,
    local: `${home}'s file, outside its children,`,
    file: `\`${place?.file}\``,
    directory: `the folder of \`${place?.file}\``,
    public: '',
  }[visibility];
  const hint =
    visibility === 'file'
      ? `That is the default for a member. Mark it \`@public\`, or mark ${home} \`@items=public\`.`
      : undefined;
  const problem = error(
    'not-visible',
    span,
    `\`${name}\` is \`@${visibility}\`, so only code in ${who} may ${writing ? 'assign to' : 'use'} it.`,
    hint,
  );
  report(context, noting(problem, placeIn(context, entity), `\`${name}\` is declared here`));
}
