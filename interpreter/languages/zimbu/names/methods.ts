import type * as ast from '../syntax/ast';
import { inScope, report, type Context } from './context';
import { checkAs } from './conversions';
import { checkSpelling, declare, named } from './declare';
import { forbidDollar } from './members';
import { unwantedBody } from './messages/declarations';
import { missingReturn } from './messages/statements';
import type { MethodEntity, VariableEntity } from './model';
import { checkStatements } from './statements';
import type { Block, Code, Statement } from './typed-tree';
import { NOTHING, typeName, type Type } from './types';

/** Declares a variable whose type is known without its being written: a parameter, or that of a loop or a CATCH. */
export function declareTyped(
  name: ast.Word,
  type: Type,
  storage: 'local' | 'parameter',
  context: Context,
): VariableEntity {
  const kind = storage === 'local' ? 'variable' : storage;
  forbidDollar(name, context);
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
    const values = [checkAs(written, type, { kind: 'variable', name }, context)];
    context.program.routines.set(fallback, {
      source: context.unit.source,
      scope: context.scope,
      header: written.span,
      statements: [{ kind: 'return', span: written.span, values }],
    });
  });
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
    if (first) report(context, unwantedBody(method, first));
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

const isAlways = (test: Code, value: boolean): boolean => test.kind === 'constant' && test.value === value;

const completes = ({ statements }: Block): boolean => canComplete(statements);

function goesOn(statement: Statement): boolean {
  switch (statement.kind) {
    case 'return':
    case 'throw':
    case 'exit':
    case 'leave':
      return false;
    case 'block':
      return completes(statement.body);
    case 'if':
      return (
        !statement.otherwise || completes(statement.otherwise) || statement.arms.some(({ body }) => completes(body))
      );
    case 'while':
      return statement.end.used || !isAlways(statement.test, true);
    case 'do':
      return (
        statement.end.used || ((statement.next.used || completes(statement.body)) && !isAlways(statement.test, false))
      );
    case 'switch':
      return (
        statement.end.used ||
        statement.cases.length === 0 ||
        statement.cases.some(({ body, proceeds }) => !proceeds && completes(body))
      );
    case 'try': {
      const { body, catches, otherwise, cleanup } = statement;
      if (cleanup && !completes(cleanup)) return false;
      return (completes(body) && (!otherwise || completes(otherwise))) || catches.some((each) => completes(each.body));
    }
    default:
      return true;
  }
}

/** Whether a run can come out at the end of these statements. */
const canComplete = (statements: readonly Statement[]): boolean => statements.every(goesOn);
