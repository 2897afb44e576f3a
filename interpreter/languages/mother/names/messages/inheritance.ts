// Messages about superclasses, interfaces and overriding.
import { respellings } from '../../../../analysis/name-messages';
import { code } from '../../../../parsing/quoting';
import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { error, noting } from '../../../../source/messages';
import { nearest } from '../../../../source/nearest';
import { listed, withArticle } from '../../../../source/phrases';
import type * as ast from '../../syntax/ast';
import type { ClassInfo, Context, Method } from '../model';
import { explain } from './facts';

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
  let reason = 'the exceptions are the only classes of the library that can be';
  if (other) reason = other.node.form === 'enum' ? 'it is an enum' : 'it is `final`';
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
      : `${code(type.name)} would have more than ${limit} ancestors, which is the limit.`,
  );

export const methodWithoutBody = ({ name }: ast.Method, { type }: ClassInfo): Diagnostic =>
  error(
    'missing-body',
    name,
    `${code(name.text)} has no body in braces.`,
    `Only an interface or an abstract class may leave a method to its subclasses. Give it a body, or write ${code(`abstract class ${type.name}`)}.`,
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

export const finalOverridden = ({ name }: ast.Method, { owner, place }: Method): Diagnostic =>
  noting(
    error(
      'bad-override',
      name,
      `${code(name.text)} is \`final\` in ${code(owner?.type.name ?? '')}, so no subclass can override it.`,
    ),
    place?.span,
    'declared here',
  );

export function nothingToOverride(
  context: Context,
  { name }: ast.Method,
  sameName: Method | undefined,
  inherited: readonly string[],
): Diagnostic {
  const near = sameName ? [] : nearest(name.text, inherited, 1);
  const advice = sameName && `The inherited one is ${code(sameName.overload.signature)}.`;
  const fixes = respellings(name, near);
  return explain(
    { kind: 'nothing-to-override', name: name.text, span: name, mark: '@Override', near, advice, fixes },
    context,
  );
}
