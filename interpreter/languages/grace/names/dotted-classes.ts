import type * as ast from '../syntax/ast';

type DottedClass = ast.Method & { readonly owner: ast.Name };

export const isDottedClass = (statement: ast.Statement): statement is DottedClass =>
  statement.kind === 'method' && statement.owner !== undefined;

/** Stands for the classes that share an owner: `class c.new { … }` is `def c is public = object { class new { … } }`. */
function ownerOf(classes: readonly DottedClass[]): ast.Variable {
  const [{ owner, span, comment }] = classes;
  const whole = { from: span.from, to: classes[classes.length - 1].span.to };
  const statements = classes.map((each) => ({ ...each, owner: undefined }));
  return {
    kind: 'variable',
    span,
    keyword: { text: 'def', span: owner.span },
    name: owner,
    annotations: [{ text: 'public', span: owner.span }],
    comment,
    value: { kind: 'object', span: whole, annotations: [], body: { span: whole, statements } },
  };
}

/** The owners come first, because a class can be requested above its declaration. They run no code. */
export function withoutDottedClasses(statements: readonly ast.Statement[]): readonly ast.Statement[] {
  const byOwner = new Map<string, DottedClass[]>();
  for (const each of statements.filter(isDottedClass)) {
    byOwner.set(each.owner.text, [...(byOwner.get(each.owner.text) ?? []), each]);
  }
  if (byOwner.size === 0) return statements;
  return [...[...byOwner.values()].map(ownerOf), ...statements.filter((statement) => !isDottedClass(statement))];
}
