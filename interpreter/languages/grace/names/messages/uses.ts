import { replacing, type Diagnostic, type Fix } from '../../../../source/diagnostic';
import { error } from '../../../../source/messages';
import { nearest } from '../../../../source/nearest';
import type * as ast from '../../syntax/ast';
import type { Definition } from '../definition';
import { visibleSelectors } from '../lookup';
import type { Feature, Scope } from '../scope';
import { explain } from './facts';
import { declaredHere, lineOf, nounFor } from './phrases';

function makeItAVar({ statement }: Definition): Fix[] {
  if (statement?.kind !== 'variable' || !statement.operator) return [];
  const edits = [
    { ...statement.keyword.span, insert: 'var' },
    { ...statement.operator, insert: ':=' },
  ];
  return [{ title: 'Make it a var', edits }];
}

export function notAssignable(
  { name: { text: name, span } }: ast.Assignment,
  declaration: Definition,
  scope: Scope,
): Diagnostic {
  const { kind, statement } = declaration;
  if (kind !== 'def') {
    const advice =
      kind === 'parameter'
        ? undefined
        : `Only a \`var\` can be assigned to, or a name for which there is a method \`${name}:=(_)\`.`;
    return explain({ kind: 'not-assignable', name, span, declaration, noun: nounFor(declaration), advice }, scope);
  }
  const keyword = (statement?.kind === 'variable' && statement.spelling) || 'def';
  const fixes = declaration.scope?.module === scope.module ? makeItAVar(declaration) : [];
  return explain({ kind: 'assignment-to-constant', name, span, declaration, keyword, fixes }, scope);
}

export function assignedUndeclared({ name }: ast.Assignment, scope: Scope): Diagnostic {
  const variables = visibleSelectors(scope).flatMap((selector) => /^(.+):=\(_\)$/.exec(selector)?.[1] ?? []);
  const near = nearest(name.text, variables);
  return explain({ kind: 'undeclared-assignment', name: name.text, span: name.span, near, canDeclare: true }, scope);
}

export function ambiguous(node: ast.Request | ast.Assignment, feature: Feature, enclosing: Definition): Diagnostic {
  const { span } = node.kind === 'request' ? node.parts[0].name : node.name;
  const start = { from: span.from, to: span.from };
  const message = `\`${feature.selector}\` is ambiguous here: one is ${feature.origin}, and another is declared on line ${lineOf(enclosing)}.`;
  const problem = error(
    'ambiguous-name',
    span,
    message,
    enclosing.scope?.isObject
      ? 'Write `self.` before it for the first, or `outer.` for the second.'
      : `Write \`self.\` before it for the first, or give the ${nounFor(enclosing)} another name.`,
    replacing('Request it of self', start, 'self.'),
  );
  return declaredHere(problem, enclosing, enclosing.scope);
}
