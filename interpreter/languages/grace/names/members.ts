// A best guess at what can be requested of an expression, for completion and hover. It never causes an error.
import type { Entry } from '../../../analysis/names';
import type * as ast from '../syntax/ast';
import { methodsIn } from '../syntax/walk';
import { isStandard } from './control';
import { Definition } from './definition';
import { compositionOf } from './inheritance';
import { lookUp } from './lookup';
import { manifestOf } from './manifest';
import { featureEntries, type Scope } from './scope';

// Enough for the types of the standard dialect, and it cuts cycles short.
const MOST_HOPS = 12;

const typesOfLiterals: Partial<Record<ast.Expression['kind'], string>> = {
  number: 'Number',
  string: 'String',
  interpolation: 'String',
  boolean: 'Boolean',
  sequence: 'Sequence',
};

const typesOfFactories: ReadonlyMap<string, string> = new Map([
  ['list', 'List'],
  ['set', 'Set'],
  ['sequence', 'Sequence'],
  ['dictionary', 'Dictionary'],
]);

export const isForClients = ({ visibility }: Entry): boolean =>
  visibility !== 'confidential' && visibility !== 'private';

function membersOfDeclaredType(definition: Definition | undefined, hops: number): Entry[] {
  const { statement, scope: declaringScope } = definition ?? {};
  const inner = statement && declaringScope?.module.scopes.get(statement);
  return statement?.kind === 'type' && inner ? membersOfType(statement.value, inner, hops + 1) : [];
}

export const membersOfNamedType = (name: string, scope: Scope, hops = 0): Entry[] =>
  membersOfDeclaredType(lookUp(name, scope)?.definition, hops);

/** What a request means, if it is implicit or its receiver is known before the run. */
export function definitionRequested({ receiver, selector }: ast.Request, scope: Scope): Definition | undefined {
  if (!receiver) return lookUp(selector, scope)?.definition;
  const target = manifestOf(receiver, scope);
  return target.kind === 'known' ? compositionOf(target.object).features.get(selector)?.definition : undefined;
}

export function membersOfType(type: ast.Expression, scope: Scope, hops = 0): Entry[] {
  if (hops > MOST_HOPS) return [];
  if (type.kind === 'group') return membersOfType(type.inner, scope, hops + 1);
  if (type.kind === 'interface') {
    return type.signatures.flatMap(methodsIn).map((signature) => ({
      name: signature.selector,
      declaration: new Definition('method', signature.selector, signature.span, scope, { signature }),
    }));
  }
  if (type.kind !== 'request') return [];
  if (!type.receiver || type.selector !== '&(_)') return membersOfDeclaredType(definitionRequested(type, scope), hops);
  return [type.parts[0].arguments[0], type.receiver].flatMap((side) => membersOfType(side, scope, hops + 1));
}

function factoryType(node: ast.Expression | undefined, scope: Scope): string | undefined {
  if (node?.kind !== 'request' || node.receiver) return undefined;
  const found = lookUp(node.selector, scope);
  return found && isStandard(found.definition) ? typesOfFactories.get(node.parts[0].name.text) : undefined;
}

function membersOfResult(node: ast.Request, scope: Scope, hops: number): Entry[] {
  const made = factoryType(node.parts[0].arguments.length > 0 && !node.receiver ? node : node.receiver, scope);
  if (made) return membersOfNamedType(made, scope, hops);
  if (factoryType(node, scope)) return membersOfNamedType('CollectionFactory', scope, hops);
  const declaration = node.receiver
    ? membersOf(node.receiver, scope, hops + 1).find((entry) => entry.name === node.selector)?.declaration
    : lookUp(node.selector, scope)?.definition;
  if (!(declaration instanceof Definition) || !declaration.scope) return [];
  const { statement, scope: declaringScope } = declaration;
  const implemented = statement?.kind === 'method' ? statement.implemented : undefined;
  if (implemented) return implemented.flatMap((each) => membersOfType(each, declaringScope, hops + 1));
  const type = declaration.type ?? declaration.header?.result;
  if (type) return membersOfType(type, declaration.scope, hops + 1);
  return declaration.value ? membersOf(declaration.value, declaration.scope, hops + 1) : [];
}

export function membersOf(node: ast.Expression, scope: Scope, hops = 0): Entry[] {
  if (hops > MOST_HOPS) return [];
  if (node.kind === 'group') return membersOf(node.inner, scope, hops + 1);
  const literal = typesOfLiterals[node.kind];
  if (literal) return membersOfNamedType(literal, scope, hops);
  const manifest = manifestOf(node, scope);
  if (manifest.kind === 'known') {
    const inside = node.kind === 'self' || node.kind === 'outer';
    return featureEntries(compositionOf(manifest.object)).filter(
      (entry) => isForClients(entry) || (inside && !entry.sealed),
    );
  }
  return node.kind === 'request' ? membersOfResult(node, scope, hops) : [];
}
