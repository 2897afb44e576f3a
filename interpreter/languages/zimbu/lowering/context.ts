import { call, constant, operate, read, requestInside, when } from '../../../core/build';
import type * as core from '../../../core/core';
import { siteAt, textAt, type InstrumentationContext } from '../../../core/instrumentation';
import { slotOf, uniqueName, type ClassEntity, type MethodEntity, type Scope } from '../names/model';
import type { Code } from '../names/typed-tree';
import { nilAccess } from '../runtime/exceptions';
import { NIL } from '../runtime/values';

export const nil = constant(NIL);

export interface Context extends InstrumentationContext {
  /** The one object whose methods are all those of the program that have no `$`. */
  readonly program: core.Variable;
  readonly self?: core.Variable;
  readonly exit: core.Label;
  /** What stands for code whose value has been worked out already. */
  readonly held: Map<Code, core.Expression>;
}

export const deeper = (context: Context, scope = context.scope): Context => ({
  ...context,
  scope,
  depth: context.depth + 1,
});

export function scopeOf(lexical: Scope, global = false): core.Scope {
  const own = lexical.entries.flatMap(({ declaration, origin }) =>
    declaration.role === 'variable' && !origin ? [declaration] : [],
  );
  return { lexical, global, variables: own.map(slotOf) };
}

/** Reaches this very method, whatever replaces it. */
export const directSelector = (method: MethodEntity): string => uniqueName(method);

export const allocator = (entity: ClassEntity): string => `allocate ${uniqueName(entity)}`;

export const sendToProgram = (
  context: Context,
  selector: string,
  args: readonly core.Expression[],
  site?: core.Site,
): core.Expression => requestInside(read(context.program), selector, args, site);

export const isNil = (held: core.Expression): core.Expression => operate('identical', held, nil);

// It is given the NIL so that the failure can say where that came from.
const refuseNil = (_: unknown, what: string): never => nilAccess(what);

/** Goes on with `body` unless `held`, which is the value of `code`, is NIL. */
export function unlessNil(held: core.Expression, code: Code, context: Context, body: core.Expression): core.Expression {
  if (code.kind === 'this') return body;
  return when(
    isNil(held),
    call(refuseNil, [held, constant(`\`${textAt(context, code.span)}\``)], siteAt(context, code.span)),
    body,
  );
}
