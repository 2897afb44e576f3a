import { code } from '../../../../parsing/quoting';
import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { error, noting } from '../../../../source/messages';
import { listed, withArticle } from '../../../../source/phrases';
import type * as ast from '../../syntax/ast';
import type { ClassInfo, Definition, Method } from '../model';

export function declaredTwice(name: ast.Word, earlier: Definition, heading?: ast.Heading): Diagnostic {
  const hint =
    earlier.role === 'method'
      ? 'Overloads must differ in the number or the types of their parameters.'
      : earlier.role === 'variable'
        ? `To give it a new value, leave out ${heading?.type ? 'the type' : '`def`'}.`
        : 'Give one of them another name.';
  const message = `${code(name.text)} is already declared here, as ${withArticle(earlier.kind)}.`;
  return noting(error('declared-twice', name, message, hint), earlier.place?.span, 'first declared here');
}

export const voidVariable = (name: ast.Word): Diagnostic =>
  error(
    'unknown-type',
    name,
    `${code(name.text)} cannot be \`void\`, which is only for a method that returns nothing.`,
    'A method needs parentheses after its name.',
  );

export function misplacedDeclaration(node: ast.Method | ast.Class): Diagnostic {
  const isMethod = node.kind === 'method' && node.form === 'method';
  const what = node.kind === 'class' ? withArticle(node.form) : isMethod ? 'a method' : 'an operator';
  const hint = isMethod
    ? `Move it out, or make it a closure: ${code(`def ${node.name.text} = { x -> … }`)}.`
    : 'Move it out of these brackets.';
  return error(
    'misplaced-declaration',
    node.name,
    `Only the script itself${what === 'an operator' ? '' : ' or a class'} can declare ${what}.`,
    hint,
  );
}

export function badParent(
  { node }: ClassInfo,
  { name, span }: ast.TypeName,
  isParent: boolean,
  isInterface: boolean,
  other: ClassInfo | undefined,
): Diagnostic {
  const word = code(name.text);
  if (!isParent)
    return error(
      'bad-inheritance',
      span,
      `${word} is not an interface, so ${code(node.name.text)} cannot ${node.form === 'interface' ? 'extend' : 'implement'} it.`,
      'A class is inherited from with `extends`.',
    );
  if (isInterface) {
    const fix =
      node.interfaces.length === 0
        ? replacing('Write `implements`', { from: node.name.to, to: span.from }, ' implements ')
        : undefined;
    return error(
      'bad-inheritance',
      span,
      `${word} is an interface, so a class implements it and does not extend it.`,
      undefined,
      fix,
    );
  }
  const reason = other
    ? other.node.form === 'enum'
      ? 'it is an enum'
      : 'it is `final`'
    : 'of the library’s classes, only the exceptions can be';
  return error(
    'bad-inheritance',
    span,
    `${word} cannot be extended: ${reason}.`,
    `Keep ${withArticle(name.text)} in a field instead.`,
  );
}

export const inheritsItself = ({ type }: ClassInfo, { span }: ast.TypeName, limit: number | undefined): Diagnostic =>
  error(
    'bad-inheritance',
    span,
    limit === undefined
      ? `${code(type.name)} would inherit from itself.`
      : `${code(type.name)} would have more than ${limit} ancestors, which is more than can be followed.`,
  );

export const methodWithoutBody = ({ name }: ast.Method, { type }: ClassInfo): Diagnostic =>
  error(
    'missing-body',
    name,
    `${code(name.text)} has no body in braces.`,
    `Only an interface or an abstract class may leave a method to its heirs. Give it a body, or write ${code(`abstract class ${type.name}`)}.`,
  );

export function unimplemented({ node }: ClassInfo, missing: readonly Method[]): Diagnostic {
  const message = `${code(node.name.text)} must have ${listed(
    missing.map(({ overload }) => overload.signature),
    'and',
  )}, which ${code(missing[0].owner?.type.name ?? '')} leaves without a body.`;
  const hint = 'Declare it with the same types of parameters, or make this class `abstract`.';
  return noting(error('missing-implementation', node.name, message, hint), missing[0].place?.span, 'declared here');
}

export const needsSuperCall = ({ node }: Method, parent: ClassInfo): Diagnostic =>
  error(
    'missing-super-call',
    node.name,
    `${code(node.name.text)} needs a constructor that starts with \`super(…)\`, because every constructor of ${code(parent.type.name)} takes arguments.`,
    `It has ${listed(
      parent.constructors.map(({ signature }) => signature),
      'and',
    )}.`,
  );
