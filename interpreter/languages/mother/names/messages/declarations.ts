import { code } from '../../../../parsing/quoting';
import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { error, warning } from '../../../../source/messages';
import { withArticle } from '../../../../source/phrases';
import type * as ast from '../../syntax/ast';
import type { Context, Definition, Method } from '../model';
import { explain } from './facts';

export function declaredTwice(
  context: Context,
  name: ast.Word,
  declaration: Definition,
  heading?: ast.Heading,
): Diagnostic {
  const { role } = declaration;
  const scope = role === 'type' ? context.resolved.script : context.scope;
  const start = heading?.type ? 'the type' : '`def`';
  const keyword = role === 'variable' ? start : undefined;
  return explain(
    { kind: 'declared-twice', name: name.text, span: name, declaration, scope, keyword, isOverload: role === 'method' },
    context,
  );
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

export const typedConstructor = ({ name }: ast.Method, { span }: ast.TypeName): Diagnostic =>
  error(
    'typed-constructor',
    span,
    `With a type in front, ${code(name.text)} is an ordinary method, and \`new\` does not run it.`,
    'A constructor has no result type, not even `void`.',
    replacing('Remove the type', { from: span.from, to: name.from }, ''),
  );

export const neverStarted = ({ node: { name } }: Method): Diagnostic =>
  warning(
    'never-started',
    name,
    `Nothing calls this ${code(name.text)}, so the program does nothing.`,
    'A file that only declares starts at `static void main(String[] args)`, written exactly like that.',
  );

export const voidResult = ({ span }: ast.Node, { name }: Method): Diagnostic =>
  error(
    'void-result',
    span,
    `${code(name)} is \`void\`, so it cannot return a value.`,
    'Write the type of the result, or `def`, in place of `void`.',
  );

export const mainBesideStatements = ({ node: { name } }: Method): Diagnostic =>
  warning(
    'never-started',
    name,
    'Nothing calls this `main`, because the file has statements of its own, and those are what runs.',
    'Move those statements into `main`, or call it from them.',
  );
