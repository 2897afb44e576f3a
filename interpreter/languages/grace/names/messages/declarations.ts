import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { nearest } from '../../../../source/nearest';
import type { Span } from '../../../../source/span';
import type * as ast from '../../syntax/ast';
import type { Definition } from '../definition';
import type { Scope } from '../scope';
import { declaredHere, describeScope, didYouMean, error, lineOf, nounFor, warning } from './phrases';

/** For a `var x := e` that was meant to be `x := e`. */
function assignInstead(definition: Definition, earlier: Definition): Diagnostic['fixes'] {
  const { statement } = definition;
  if (earlier.kind !== 'var' || statement?.kind !== 'variable' || !statement.operator) return [];
  const declaration = { from: statement.span.from, to: statement.operator.to };
  return [replacing(`Assign to the existing ${earlier.selector}`, declaration, `${earlier.selector} :=`)];
}

export function declaredTwice(definition: Definition, earlier: Definition, scope: Scope): Diagnostic {
  const [first, second] = earlier.span.from < definition.span.from ? [earlier, definition] : [definition, earlier];
  const fixes = assignInstead(second, first);
  const hint =
    first.selector !== second.selector
      ? 'A `var` comes with its own assignment method, so the two would have the same name. Rename the variable.'
      : fixes?.length
        ? `To give it a new value, write \`${first.selector} := …\` without \`${second.kind}\`.`
        : first.kind === second.kind || !scope.isObject || [first.kind, second.kind].includes('import')
          ? 'Give one of the two another name.'
          : 'Fields and methods share one set of names, so give one of the two another name.';
  const message = `\`${second.selector}\` is already declared in ${describeScope(scope)}, on line ${lineOf(first)}.`;
  return error('declared-twice', second.span, message, { hint, notes: declaredHere(first, scope), fixes });
}

export function shadowing(definition: Definition, hidden: Definition): Diagnostic {
  const name = `\`${definition.selector}\``;
  const message = `The ${nounFor(definition)} ${name} would shadow the ${nounFor(hidden)} ${name} declared on line ${lineOf(hidden)}.`;
  return error('shadowing', definition.span, message, {
    hint: `Grace does not let a parameter or a local name hide a name around it. Give one of the two another name, such as \`${definition.selector}'\`.`,
    notes: declaredHere(hidden, definition.scope),
    fixes: assignInstead(definition, hidden),
  });
}

export function typeParameterHides(parameter: Definition, hidden: Definition): Diagnostic {
  const name = `\`${parameter.selector}\``;
  const message = `The type parameter ${name} hides the ${nounFor(hidden)} ${name} declared on line ${lineOf(hidden)}.`;
  return warning('shadowing', parameter.span, message, {
    hint: `Inside this declaration, ${name} means only the type parameter. Give one of the two another name.`,
    notes: declaredHere(hidden, parameter.scope),
  });
}

export function outsideObject(node: ast.Method | ast.TypeDeclaration, scope: Scope): Diagnostic {
  const [noun, span] = node.kind === 'type' ? ['type', node.name.span] : [node.form, node.signature.span];
  return error('misplaced-declaration', span, `A ${noun} cannot be declared inside ${describeScope(scope)}.`, {
    hint: `Every ${noun} belongs to an object. Move it out, to the top level of the file or of an object or class.`,
  });
}

export const reuseOutsideObject = ({ form, span }: ast.Reuse, scope: Scope): Diagnostic =>
  error('misplaced-reuse', span, `\`${form}\` cannot stand inside ${describeScope(scope)}.`, {
    hint: 'It says what an object is made from, so it goes directly inside an `object`, a `class` or a `trait`.',
  });

export const nestedImport = ({ span }: ast.Import): Diagnostic =>
  error('misplaced-import', span, 'An `import` must stand at the top level of the file.', {
    hint: 'Move it to the first lines. Its name can then be used everywhere in the file.',
  });

export const returnOutsideMethod = ({ span }: ast.Return, around: Scope | undefined): Diagnostic =>
  error('misplaced-return', span, 'This `return` is not inside a method, so there is nothing to return from.', {
    hint: around
      ? `A ${around.kind} always answers the object that it makes.`
      : 'A block answers the value of its last expression, with no `return`.',
  });

export function describeObstacle(obstacle: ast.Statement): string {
  if (obstacle.kind === 'variable') return `a field, \`${obstacle.name.text}\``;
  return obstacle.kind === 'reuse' ? 'an `inherit` statement' : 'code outside its methods';
}

export const notAllowedInTrait = (obstacle: ast.Statement, trait: Scope): Diagnostic =>
  error('trait-with-state', obstacle.span, `The trait \`${trait.name}\` cannot have ${describeObstacle(obstacle)}.`, {
    hint: 'A trait holds only methods, types and `use` statements. For anything more, make it a class and inherit from it.',
  });

export const selfInParent = (span: Span, name: string): Diagnostic =>
  error(
    'parent-needs-self',
    span,
    `\`${name}\` cannot be used to make the parent, because the object does not exist yet.`,
    {
      hint: 'A parent must be manifest, so what follows `inherit` or `use` can mention only names from outside the object, such as the parameters of its class.',
    },
  );

export const noOuter = ({ span }: ast.Outer): Diagnostic =>
  error('no-outer', span, 'There is no object as far out as this `outer` reaches.', {
    hint: 'Each `outer` steps out of one object. The last one is the dialect around the file.',
  });

export const notWritable = (annotation: ast.Name, definition: Definition): Diagnostic =>
  error(
    'annotation-does-not-apply',
    annotation.span,
    `Only a \`var\` can be \`${annotation.text}\`, and \`${definition.selector}\` is a \`${definition.kind}\`.`,
  );

export const contradictoryAnnotations = ({ span, text }: ast.Name, other: string): Diagnostic =>
  error('annotation-does-not-apply', span, `A declaration cannot be both \`${other}\` and \`${text}\`.`, {
    hint: 'Keep one of the two.',
  });

const foreignAnnotations: ReadonlyMap<string, string> = new Map([['protected', 'confidential']]);

export function unknownAnnotation({ text, span }: ast.Name, known: readonly string[]): Diagnostic {
  const meant = foreignAnnotations.get(text) ?? nearest(text, known, 1)[0];
  return error('unknown-annotation', span, `Grace has no annotation called \`${text}\`.`, {
    hint: meant ? didYouMean([meant]) : `To make one, declare \`def ${text} is annotation\`.`,
    fixes: meant ? [replacing(`Change it to ${meant}`, span, meant)] : [],
  });
}
