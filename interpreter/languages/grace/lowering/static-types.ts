// Works out before the run which methods an annotation asks for. Checking it then needs no type object.
import { isStandard } from '../names/control';
import type { Definition } from '../names/definition';
import { lookUp } from '../names/lookup';
import type { Scope } from '../names/scope';
import { Structure, type Alternatives } from '../runtime/structures';
import type * as ast from '../syntax/ast';
import { methodsIn } from '../syntax/walk';
import type { Context } from './context';

// `&` multiplies the alternatives of its operands.
const MOST_ALTERNATIVES = 32;

// Each declaration that a type names takes a few calls to follow.
const MOST_DEPTH = 100;

const ANYTHING: Alternatives = [[]];

/** Undefined while a declaration is being worked out, so that one which names itself is left to the run. */
const declarations = new WeakMap<Definition, Alternatives | undefined>();

interface Place {
  readonly scope: Scope;
  readonly context: Context;
  readonly depth: number;
}

function definitionOf(node: ast.Request, { scope, context }: Place): Definition | undefined {
  const { receiver, selector } = node;
  if (!receiver) return (context.module.unit.resolved.meanings.get(node)?.found ?? lookUp(selector, scope))?.definition;
  const isName = receiver.kind === 'request' && !receiver.receiver;
  const statement = isName ? lookUp(receiver.selector, scope)?.definition.statement : undefined;
  const imported = statement?.kind === 'import' ? scope.module.imports.get(statement) : undefined;
  const feature = imported?.composition?.features.get(selector);
  return feature?.visibility === 'public' ? feature.definition : undefined;
}

function ofDeclaration(definition: Definition, node: ast.TypeDeclaration, place: Place): Alternatives | undefined {
  const scope = definition.scope?.module.scopes.get(node);
  const { program } = place.context.module;
  const mayHaveHeirs = definition.scope?.kind === 'object' && !isStandard(definition);
  // A library outlives the program, and so does what is worked out about it here.
  const canBeOverridden =
    mayHaveHeirs && (scope?.module.source.library || (program?.overridden.has(definition) ?? true));
  if (!scope || canBeOverridden || node.spelling) return undefined;
  if (!declarations.has(definition)) {
    declarations.set(definition, undefined);
    declarations.set(definition, alternativesOf(node.value, { ...place, scope }));
  }
  return declarations.get(definition);
}

/** Type arguments make no difference to matching, so they need only be there in the right number, and be sure not to fail. */
function ofName(node: ast.Request, place: Place): Alternatives | undefined {
  const definition = definitionOf(node, place);
  if (definition?.statement?.kind !== 'type') return undefined;
  const given = node.typeArguments;
  const isSound = (argument: ast.Expression): boolean =>
    (argument.kind === 'request' && definitionOf(argument, place)?.kind === 'type parameter') ||
    alternativesOf(argument, place) !== undefined;
  if (given.length > 0 && given.length !== definition.statement.typeParameters.length) return undefined;
  return given.every(isSound) ? ofDeclaration(definition, definition.statement, place) : undefined;
}

function ofOperator({ receiver, selector, parts }: ast.Request, place: Place): Alternatives | undefined {
  const left = receiver && alternativesOf(receiver, place);
  const right = left && alternativesOf(parts[0].arguments[0], place);
  if (!left || !right) return undefined;
  const combined =
    selector === '|(_)'
      ? [...left, ...right]
      : left.flatMap((mine) => right.map((theirs) => [...new Set([...mine, ...theirs])]));
  return combined.length <= MOST_ALTERNATIVES ? combined : undefined;
}

function alternativesOf(type: ast.Expression, outer: Place): Alternatives | undefined {
  if (outer.depth > MOST_DEPTH) return undefined;
  const place = { ...outer, depth: outer.depth + 1 };
  switch (type.kind) {
    case 'unknownType':
    case 'selfType':
      return ANYTHING;
    case 'group':
      return alternativesOf(type.inner, place);
    case 'interface':
      return type.unfinished ? undefined : [type.signatures.flatMap(methodsIn).map(({ selector }) => selector)];
    case 'request':
      return type.selector === '|(_)' || type.selector === '&(_)' ? ofOperator(type, place) : ofName(type, place);
    default:
      return undefined;
  }
}

/** Undefined if it depends on the run: a type parameter, a pattern, or a type that an heir may override. */
export function structureOf(type: ast.Expression, context: Context): Structure | undefined {
  const alternatives = alternativesOf(type, { scope: context.scope, context, depth: 0 });
  return alternatives && new Structure(alternatives);
}
