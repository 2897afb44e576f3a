import { code } from '../../../../parsing/quoting';
import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { error, noting, warning } from '../../../../source/messages';
import { nearest } from '../../../../source/nearest';
import type * as ast from '../../syntax/ast';
import type { Method } from '../model';

export const typedConstructor = ({ name }: ast.Method, { span }: ast.TypeName): Diagnostic =>
  error(
    'typed-constructor',
    span,
    `With a type in front, ${code(name.text)} is an ordinary method, and \`new\` does not run it.`,
    'A constructor has no result type, not even `void`.',
    replacing('Remove the type', { from: span.from, to: name.from }, ''),
  );

export const finalOverridden = ({ name }: ast.Method, { owner, place }: Method): Diagnostic =>
  noting(
    error(
      'bad-override',
      name,
      `${code(name.text)} is \`final\` in ${code(owner?.type.name ?? '')}, so no heir can override it.`,
    ),
    place?.span,
    'declared here',
  );

export function nothingToOverride(
  { name }: ast.Method,
  namesake: Method | undefined,
  names: readonly string[],
): Diagnostic {
  const message = `${code(name.text)} is marked \`@Override\`, but this class inherits no such method.`;
  if (namesake)
    return error('bad-override', name, message, `The inherited one is ${code(namesake.overload.signature)}.`);
  const [meant] = nearest(name.text, names);
  return meant
    ? error(
        'bad-override',
        name,
        message,
        `Did you mean ${code(meant)}?`,
        replacing(`Write ${code(meant)}`, name, meant),
      )
    : error('bad-override', name, message, 'If it is a new method, leave out `@Override`.');
}

export const neverStarted = ({ node: { name } }: Method): Diagnostic =>
  warning(
    'never-started',
    name,
    `Nothing calls this ${code(name.text)}, so the program does nothing.`,
    'A file that only declares starts at `static void main(String[] args)`, written just so.',
  );

export const voidResult = ({ span }: ast.Node, { name }: Method): Diagnostic =>
  error(
    'void-result',
    span,
    `${code(name)} is \`void\`, so it cannot return a value.`,
    'Write the type of the result, or `def`, in place of `void`.',
  );
