import { describeScope, missingModule, respellings } from '../../../../analysis/name-messages';
import { replacing, type Diagnostic, type Fix } from '../../../../source/diagnostic';
import { error, warning } from '../../../../source/messages';
import { nearest } from '../../../../source/nearest';
import { didYouMean } from '../../../../source/phrases';
import type { Span } from '../../../../source/span';
import type * as ast from '../../syntax/ast';
import type { Definition } from '../definition';
import type { Scope } from '../scope';
import { explain } from './facts';
import { declaredHere, lineOf, nounFor } from './phrases';

/** For a `var x := e` that was meant to be `x := e`. */
function assignInstead(definition: Definition, earlier: Definition): Fix[] {
  const { statement } = definition;
  if (earlier.kind !== 'var' || statement?.kind !== 'variable' || !statement.operator) return [];
  const declaration = { from: statement.span.from, to: statement.operator.to };
  return [replacing(`Assign to the existing ${earlier.selector}`, declaration, `${earlier.selector} :=`)];
}

export function declaredTwice(definition: Definition, earlier: Definition, scope: Scope): Diagnostic {
  const [first, second] = [earlier, definition].sort((a, b) => a.span.from - b.span.from);
  const fixes = assignInstead(second, first);
  const mixesFieldAndMethod =
    scope.isObject && first.kind !== second.kind && ![first.kind, second.kind].includes('import');
  let advice: string | undefined;
  if (first.selector !== second.selector)
    advice = 'A `var` comes with its own assignment method, so the two would have the same name. Rename the variable.';
  else if (fixes.length > 0)
    advice = `To give it a new value, write \`${first.selector} := …\` without \`${second.kind}\`.`;
  else if (mixesFieldAndMethod)
    advice = 'Fields and methods share one set of names, so give one of the two another name.';
  return explain(
    { kind: 'declared-twice', name: second.selector, span: second.span, declaration: first, scope, advice, fixes },
    scope,
  );
}

export function shadowing(definition: Definition, hidden: Definition): Diagnostic {
  const name = `\`${definition.selector}\``;
  const message = `The ${nounFor(definition)} ${name} would shadow the ${nounFor(hidden)} ${name} declared on line ${lineOf(hidden)}.`;
  const problem = error(
    'shadowing',
    definition.span,
    message,
    `Grace does not let a parameter or a local name hide a name around it. Give one of the two another name, such as \`${definition.selector}'\`.`,
    ...assignInstead(definition, hidden),
  );
  return declaredHere(problem, hidden, definition.scope);
}

export function typeParameterHides(parameter: Definition, hidden: Definition): Diagnostic {
  const name = `\`${parameter.selector}\``;
  const message = `The type parameter ${name} hides the ${nounFor(hidden)} ${name} declared on line ${lineOf(hidden)}.`;
  const problem = warning(
    'shadowing',
    parameter.span,
    message,
    `Inside this declaration, ${name} means only the type parameter. Give one of the two another name.`,
  );
  return declaredHere(problem, hidden, parameter.scope);
}

export function outsideObject(node: ast.Method | ast.TypeDeclaration, scope: Scope): Diagnostic {
  const [noun, span] = node.kind === 'type' ? ['type', node.name.span] : [node.form, node.signature.span];
  return error(
    'misplaced-declaration',
    span,
    `A ${noun} cannot be declared inside ${describeScope(scope)}.`,
    `Every ${noun} belongs to an object. Move it out, to the top level of the file or of an object or class.`,
  );
}

export const reuseOutsideObject = ({ form, span }: ast.Reuse, scope: Scope): Diagnostic =>
  error(
    'misplaced-reuse',
    span,
    `\`${form}\` cannot stand inside ${describeScope(scope)}.`,
    'It says what an object is made from, so it goes directly inside an `object`, a `class` or a `trait`.',
  );

export const nestedImport = ({ span }: ast.Import): Diagnostic =>
  error(
    'misplaced-import',
    span,
    'An `import` must stand at the top level of the file.',
    'Move it to the first lines. Its name can then be used everywhere in the file.',
  );

export const returnOutsideMethod = ({ span }: ast.Return, around: Scope | undefined): Diagnostic =>
  error(
    'misplaced-return',
    span,
    'This `return` is not inside a method, so there is nothing to return from.',
    around
      ? `A ${around.kind} always answers the object that it makes.`
      : 'A block answers the value of its last expression, with no `return`.',
  );

export function describeObstacle(obstacle: ast.Statement): string {
  if (obstacle.kind === 'variable') return `a field, \`${obstacle.name.text}\``;
  return obstacle.kind === 'reuse' ? 'an `inherit` statement' : 'code outside its methods';
}

export const notAllowedInTrait = (obstacle: ast.Statement, trait: Scope): Diagnostic =>
  error(
    'trait-with-state',
    obstacle.span,
    `The trait \`${trait.name}\` cannot have ${describeObstacle(obstacle)}.`,
    'A trait holds only methods, types and `use` statements. For anything more, make it a class and inherit from it.',
  );

export const selfInParent = (span: Span, name: string): Diagnostic =>
  error(
    'parent-needs-self',
    span,
    `\`${name}\` cannot be used to make the parent, because the object does not exist yet.`,
    'A parent must be manifest, which means known before the program runs. So what follows `inherit` or `use` can mention only names from outside the object, such as the parameters of its class.',
  );

export const noOuter = ({ span }: ast.Outer): Diagnostic =>
  error(
    'no-outer',
    span,
    'There is no object as far out as this `outer` reaches.',
    'Each `outer` steps out of one object. The last one is the dialect around the file.',
  );

export const notWritable = (annotation: ast.Name, definition: Definition): Diagnostic =>
  error(
    'annotation-does-not-apply',
    annotation.span,
    `Only a \`var\` can be \`${annotation.text}\`, and \`${definition.selector}\` is a \`${definition.kind}\`.`,
  );

export const contradictoryAnnotations = ({ span, text }: ast.Name, other: string): Diagnostic =>
  error(
    'annotation-does-not-apply',
    span,
    `A declaration cannot be both \`${other}\` and \`${text}\`.`,
    'Keep one of the two.',
  );

const foreignAnnotations: ReadonlyMap<string, string> = new Map([['protected', 'confidential']]);

export function unknownAnnotation({ text, span }: ast.Name, known: readonly string[]): Diagnostic {
  const meant = foreignAnnotations.get(text) ?? nearest(text, known, 1)[0];
  return error(
    'unknown-annotation',
    span,
    `Grace has no annotation called \`${text}\`.`,
    meant ? didYouMean([meant]) : `To make one, declare \`def ${text} is annotation\`.`,
    ...(meant ? respellings(span, [meant]) : []),
  );
}

export const importCycle = ({ span }: ast.StringLiteral, files: readonly string[]): Diagnostic =>
  error(
    'import-cycle',
    span,
    `These imports go round in a circle: ${files.map((file) => `\`${file}\``).join(' imports ')}.`,
    'A module runs before the one that imports it, so none of these can go first. Move what they share into a file of its own.',
  );

export function moduleNotFound(
  { value, span }: ast.StringLiteral,
  path: string,
  library: readonly string[],
): Diagnostic {
  const near = nearest(value, library, 1);
  const file = /\.\w+$/.test(path) ? path : `${path}.grace`;
  const hint = didYouMean(near) ?? `The project has no file \`${file}\`, and the library has no module of that name.`;
  return missingModule(
    span,
    value,
    hint,
    ...near.map((name) => replacing(`Change it to \`${name}\``, span, `"${name}"`)),
  );
}
