// For the tests: everything public in each language's library, found in the library itself.
import type { Declaration, LexicalScope } from '../analysis/names';
import { libraryNames } from './grace/library';
import { Loader } from './grace/modules';
import { isForClients, membersOfType } from './grace/names/members';
import { entriesOfShape, library as motherLibrary } from './mother/names/library';
import { libraryTypes } from './mother/runtime';
import { shapeOfType } from './mother/runtime/defining';
import { FOUNDATIONS } from './mother/runtime/objects';
import { collectionConstructors, enumMethods, libraryMethodsOf } from './zimbu/library/methods';
import { library as zimbuLibrary } from './zimbu/library/modules';
import { exceptions } from './zimbu/names/built-in';
import type { EnumEntity } from './zimbu/names/model';
import { FLOAT, INT, STRING, type DictType, type ListType } from './zimbu/names/types';

/** These serve only the playground. */
const HIDDEN_MODULES = ['exerciseChecks'];

/** A student meets the objects of these only through their types, which list what is public. */
const IMPLEMENTATION_MODULES = ['components', 'figures', 'colours', 'graphixScene'];

/** The modules that only a file of 2016 can import, and those that have more in them there. */
const OLDER_MODULES = Object.keys(import.meta.glob('./grace/grace2016/library/*.grace')).map((path) =>
  path.replace(/^.*\/|\.grace$/g, ''),
);

async function inGraceModule(name: string, pragma = ''): Promise<Declaration[]> {
  const { imports } = await new Loader(() => undefined).read('main.grace', `${pragma}import "${name}" as it`);
  const scopes = [...imports.values()].flatMap(({ resolved }) => [...resolved.scope.module.scopes]);
  return scopes
    .flatMap(([node, scope]) => {
      const isType = 'kind' in node && node.kind === 'type' && 'value' in node;
      if (isType) return membersOfType(node.value as Parameters<typeof membersOfType>[0], scope);
      const hasFeatures = scope.kind === 'object' || scope.kind === 'module';
      return hasFeatures && !IMPLEMENTATION_MODULES.includes(name) ? scope.entries.filter(isForClients) : [];
    })
    .map(({ declaration }) => declaration);
}

function inMother(): Declaration[] {
  const shapes = [...libraryTypes.values()].flatMap((type) => [shapeOfType(type), type.statics?.shape]);
  const members = [...shapes, ...Object.values(FOUNDATIONS)].flatMap(entriesOfShape);
  return [...motherLibrary.entries, ...members].map(({ declaration }) => declaration);
}

const inZimbuScope = ({ entries }: LexicalScope): Declaration[] =>
  entries.flatMap(({ declaration }) => [
    declaration,
    ...('scope' in declaration ? inZimbuScope(declaration.scope as LexicalScope) : []),
  ]);

function inZimbu(): Declaration[] {
  const list: ListType = { kind: 'list', item: INT };
  const dict: DictType = { kind: 'dict', key: INT, item: INT };
  const entity = { fullName: 'Suit' } as EnumEntity;
  const types = [
    INT,
    FLOAT,
    STRING,
    list,
    dict,
    { kind: 'enum', entity },
    { kind: 'object', entity: exceptions.Error },
  ] as const;
  return [
    ...inZimbuScope(zimbuLibrary),
    ...inZimbuScope(exceptions.Exception.objectScope),
    ...types.flatMap((type) => libraryMethodsOf(type)),
    ...[list, dict].flatMap(collectionConstructors),
    ...enumMethods(entity),
  ];
}

export async function libraryDeclarations(language: string): Promise<Declaration[]> {
  if (language === 'mother') return inMother();
  if (language === 'zimbu') return inZimbu();
  const modules = libraryNames.filter((name) => !HIDDEN_MODULES.includes(name));
  const older = OLDER_MODULES.map((name) => inGraceModule(name, '#pragma grace2016\n'));
  return (await Promise.all([...modules.map((name) => inGraceModule(name)), ...older])).flat();
}
