import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { error, noting, warning } from '../../../../source/messages';
import { between, type Span } from '../../../../source/span';
import { joinedName } from '../../selectors';
import type * as ast from '../../syntax/ast';
import { needsPragma } from '../../syntax/messages/variants';
import type { Definition } from '../definition';
import { compositionOf, privateInParent } from '../inheritance';
import { lookUp, searchPath } from '../lookup';
import { manifestOf } from '../manifest';
import type { Feature, Scope } from '../scope';
import { declaredHere } from './phrases';

export const misplacedConstructor = ({ signature }: ast.Method): Diagnostic =>
  error(
    'misplaced-constructor',
    signature.span,
    'A `constructor` must stand directly inside a class with a dot.',
    `It goes beside the primary one in \`class c.new(…) { … }\`. Anywhere else, write \`method\`.`,
  );

export function skipsPrimary(
  secondary: ast.Method,
  ending: ast.Statement | undefined,
  primary: ast.Method,
): Diagnostic {
  const [name, wanted] = [secondary, primary].map(({ signature }) => `\`${signature.selector}\``);
  const message = `The secondary constructor ${name} must end by requesting the primary one, ${wanted}.`;
  const problem = error(
    'constructor-skips-primary',
    (ending ?? secondary.signature).span,
    message,
    'Then every object of the class is made in one place, whichever constructor was asked for it.',
  );
  return noting(problem, primary.signature.span, 'the primary constructor');
}

/** For `c.new(7)` when classes are methods. `owner` is the last name before the dot. */
export function dotInMethodName(owner: ast.Name, { selector, parts: [{ name }] }: ast.Request): Diagnostic {
  const word = joinedName(owner.text, name.text);
  const message = `Under \`classesAsMethods\` there is no object \`${owner.text}\`: the class is the method \`${joinedName(owner.text, selector)}\`.`;
  const span = between(owner.span, name.span);
  return error(
    'class-is-a-method',
    span,
    message,
    'The dot is written only where the class is declared.',
    replacing(`Write ${word}`, span, word),
  );
}

export const noOwnerObject = (owner: ast.Name, method: Definition): Diagnostic =>
  error(
    'class-is-a-method',
    owner.span,
    `Under \`classesAsMethods\` there is no object \`${owner.text}\`, only methods such as \`${method.selector}\`.`,
    'A method is not a value. To give it another name, declare a method that requests it.',
  );

/** For `cNew(7)` when classes are objects. */
export function classIsAnObject(text: string, { text: word, span }: ast.Name, dotted: string): Diagnostic {
  const fix = replacing(`Write ${dotted}`, span, dotted);
  return {
    ...needsPragma(text, span, `Requesting the class \`${dotted}\` as \`${word}\``, 'classesAsMethods', fix),
    hint: `Without it, the name before the dot is an object, so write \`${dotted}\`.`,
  };
}

export const privateWithoutPragma = (text: string, { span }: ast.Name): Diagnostic => ({
  ...needsPragma(text, span, '`is private`', 'private', replacing('Change it to `confidential`', span, 'confidential')),
  hint: 'Without it, the most hidden level is `confidential`, which keeps clients out but lets heirs in.',
});

export function privateToParent(span: Span, { selector, definition }: Feature, scope: Scope): Diagnostic {
  const message = `\`${selector}\` is private to \`${definition.scope?.name}\`, so its heirs cannot request, rename or override it.`;
  const problem = error(
    'private-feature',
    span,
    message,
    'To share it with heirs but not with clients, declare it `is confidential`.',
  );
  return declaredHere(problem, definition, scope);
}

export const privateBoundLate = ({ span }: ast.Name, other: string): Diagnostic =>
  error(
    'annotation-does-not-apply',
    span,
    `A declaration cannot be both \`private\` and \`${other}\`.`,
    'A private feature is bound early, so it overrides nothing and no heir can supply it.',
  );

export const privateOverridesNothing = ({ span, selector }: Definition, { origin }: Feature): Diagnostic =>
  warning(
    'private-overrides-nothing',
    span,
    `This \`${selector}\` is private, so it does not override the one ${origin}.`,
    'Only the code written in this object reaches it. To override, declare it `is public` or `is confidential`.',
  );

// Below, a name is unknown because of a pragma: it is private, or it belongs to the other encoding of classes.

const objectsAround = (scope: Scope): Scope[] =>
  [...searchPath(scope)].filter((step) => step.scope.isObject && !step.underConstruction).map((step) => step.scope);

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
