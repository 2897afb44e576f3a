// A name can be unknown because of a pragma: it is private, or it belongs to the other encoding of classes.
import type { Diagnostic } from '../../../../source/diagnostic';
import type { Span } from '../../../../source/span';
import { joinedName } from '../../selectors';
import type * as ast from '../../syntax/ast';
import { compositionOf, privateInParent } from '../inheritance';
import { lookUp, searchPath } from '../lookup';
import { manifestOf } from '../manifest';
import type { Scope } from '../scope';
import { classIsAnObject, dotInMethodName, noOwnerObject, privateToParent } from './variants';

const objectsAround = (scope: Scope): Scope[] =>
  [...searchPath(scope)].filter((step) => step.scope.isObject && !step.unbuilt).map((step) => step.scope);

export function privateName(selector: string, span: Span, scope: Scope): Diagnostic | undefined {
  const feature = objectsAround(scope)
    .map((object) => privateInParent(object, selector))
    .find(Boolean);
  return feature && privateToParent(span, feature, scope);
}

/** For a request that names a class as the encoding that is not on would. `enclosing` has it as its receiver. */
export function otherEncoding(
  node: ast.Request,
  scope: Scope,
  enclosing: ast.Request | undefined,
): Diagnostic | undefined {
  const [{ name }] = node.parts;
  const { rules, source } = scope.module;
  if (rules.has('classesAsMethods')) {
    if (enclosing && lookUp(joinedName(node.selector, enclosing.selector), scope))
      return dotInMethodName(name, enclosing);
    const method = objectsAround(scope)
      .flatMap((object) => [...object.definitions.values()])
      .find(({ statement }) => statement?.kind === 'method' && statement.owner?.text === node.selector);
    return method && noOwnerObject(name, method);
  }
  for (const object of objectsAround(scope)) {
    for (const { selector: owner, statement } of object.definitions.values()) {
      // The `def` that stands for a dotted class has no keyword of its own.
      const isOwner = statement?.kind === 'variable' && statement.keyword.span === statement.name.span;
      if (!isOwner || statement.value?.kind !== 'object') continue;
      const meant = statement.value.body.statements
        .filter((each) => each.kind === 'method')
        .find(({ signature }) => joinedName(owner, signature.selector) === node.selector);
      if (meant) return classIsAnObject(source.lines.text, name, `${owner}.${meant.signature.parts[0].name.text}`);
    }
  }
  return undefined;
}

/** For `shapes.c.new(7)`, where the imported module's classes are methods. */
export function importedClassAsObject(node: ast.Request, owner: ast.Request, scope: Scope): Diagnostic | undefined {
  const { receiver } = owner;
  if (receiver?.kind !== 'request' || receiver.receiver || scope.module.imports.size === 0) return undefined;
  if (lookUp(receiver.selector, scope)?.definition.kind !== 'import') return undefined;
  const module = manifestOf(receiver, scope);
  if (module.kind !== 'known' || !module.object.module.rules.has('classesAsMethods')) return undefined;
  const { features } = compositionOf(module.object);
  const isJoined = !features.has(owner.selector) && features.has(joinedName(owner.selector, node.selector));
  return isJoined ? dotInMethodName(owner.parts[0].name, node) : undefined;
}
