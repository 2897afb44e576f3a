import { error, lineAfter } from '../../../source/messages';
import type { MethodEntity, VariableEntity } from './model';
import { NOTHING, typeName, type Type } from './types';
import type * as ast from '../syntax/ast';
import { inScope, report, type Context } from './context';
import { checkAs } from './conversions';
import { canComplete } from './flow';
import { refuseDollar } from './members';
import { checkSpelling, declare, named } from './declare';
import { checkStatements } from './statements';

/** Declares a variable whose type is known without its being written: a parameter, or that of a loop or a CATCH. */
export function declareTyped(
  name: ast.Word,
  type: Type,
  storage: 'local' | 'parameter',
  context: Context,
): VariableEntity {
  const kind = storage === 'local' ? 'variable' : storage;
  refuseDollar(name, context);
  checkSpelling(name, kind, context);
  const common = named(kind, 'local', name, `${typeName(type)} ${name.text}`, [], context);
  return declare({ ...common, role: 'variable', storage, type, method: context.method }, context);
}

/** A default value is worked out at each call, with neither the object nor the other parameters in reach. */
function checkDefaults(method: MethodEntity, node: ast.Method, outer: Context): void {
  method.parameters.forEach(({ name, type, fallback }, index) => {
    const written = node.parameters[index].fallback;
    if (!fallback || !written) return;
    const context = { ...outer, self: undefined, method: fallback };
    const values = [checkAs(written, type, `\`${name}\` is`, context)];
    context.program.routines.set(fallback, {
      source: context.unit.source,
      scope: context.scope,
      header: written.span,
      statements: [{ kind: 'return', span: written.span, values }],
    });
  });
}

function missingReturn(
  { name, result }: MethodEntity,
  { body, header, span }: ast.Method,
  { unit }: Context,
): ReturnType<typeof error> {
  const { lines } = unit.source;
  const last = body.statements.at(-1)?.span ?? header;
  const fix =
    name === 'Main'
      ? {
          title: 'Add `RETURN 0`',
          edits: [lineAfter(lines.text, last, lines.position(span.from).column + 1, 'RETURN 0')],
        }
      : undefined;
  const hint =
    name === 'Main'
      ? 'The result of `Main` is the exit code, and 0 means that all went well.'
      : 'Every way through a `FUNC` must end in `RETURN` or `THROW`.';
  return error(
    'missing-return',
    { from: span.to - 1, to: span.to },
    `\`${name}\` can reach its end without a \`RETURN\`, but it must return \`${typeName(result)}\`.`,
    hint,
    fix,
  );
}

export function checkBody(method: MethodEntity, node: ast.Method, outer: Context): void {
  checkDefaults(method, node, outer);
  const self = method.form === 'static' ? undefined : outer.self;
  const context: Context = {
    ...inScope(outer, 'method', method.name, node.body.reach),
    method,
    self,
    end: undefined,
    next: undefined,
  };
  method.parameters.forEach(({ type, repeated }, index) =>
    declareTyped(node.parameters[index].name, repeated ? { kind: 'list', item: type } : type, 'parameter', context),
  );
  const statements = checkStatements(node.body.statements, context);
  const [first] = node.body.statements;
  if (method.attributes.has('abstract') || method.owner?.kind === 'interface') {
    const why = method.attributes.has('abstract') ? 'is `@abstract`' : 'is in an interface';
    if (first)
      report(
        context,
        error(
          'misplaced',
          first.span,
          `\`${method.name}\` ${why}, so its body must be empty.`,
          'It is still closed by `}`.',
        ),
      );
  } else if (method.result !== NOTHING && canComplete(statements))
    report(context, missingReturn(method, node, context));
  const end = { from: node.span.to - 1, to: node.span.to };
  context.program.routines.set(method, {
    source: context.unit.source,
    scope: context.scope,
    statements,
    header: node.header,
    end,
  });
}
