// Resolves the uses of bare names: to read, to call, and to assign.
import type { Diagnostic } from '../../../source/diagnostic';
import type * as ast from '../syntax/ast';
import {
  findCallee,
  findGetter,
  findMethod,
  findSetter,
  findValue,
  findVariable,
  isFurtherDown,
  type Search,
} from './lookup';
import { finalAssigned, noGetter, refusalOf, wrongArgumentCount } from './messages/uses';
import { undeclaredAssignment, unknownName } from './messages/unknown-names';
import { report, type Context, type Variable } from './model';

function record(context: Context, node: ast.Name, search: Search | undefined, explain: () => Diagnostic): void {
  const { resolved, scope, unknown } = context;
  const near = search ? search.found : scope.find(node.text);
  const refusal = !search && near ? refusalOf(context, node, near) : undefined;
  if (search && !near) resolved.names.refer('member', node.text, node.span, undefined);
  else resolved.names.refer('lexical', node.text, node.span, near, refusal?.message);
  if (search) resolved.meanings.set(node, search.meaning);
  else if (!unknown.has(node.text)) unknown.set(node.text, refusal ? () => refusal : explain);
}

/** `call` is the call whose callee the name is. */
export function resolveName(context: Context, node: ast.Name, call?: ast.Call): void {
  const search = call ? findCallee(context, node.text, call.args.length) : findValue(context, node.text);
  const otherArity = call && !search && findMethod(context, node.text);
  if (otherArity) {
    const entries = otherArity.found?.scope.own(node.text) ?? [];
    report(
      context,
      wrongArgumentCount(
        call.span,
        node.text,
        call.args.length,
        entries.map(({ declaration }) => declaration.signature),
      ),
    );
  }
  record(context, node, otherArity || search, () => unknownName(context, node, call));
}

export function noteAssignment(context: Context, variable: Variable, target: ast.Node): void {
  const isBeingMade = variable.owner
    ? context.method?.kind === 'constructor' && context.owner === variable.owner
    : true;
  if (variable.isFinal && (variable.initialised || !isBeingMade)) report(context, finalAssigned(target.span, variable));
  variable.assigned = true;
}

/** `x = 23` assigns the nearest `x`, else calls `setX(23)`, and never declares. `reads` is for `+=` and its kin. */
export function resolveTarget(context: Context, node: ast.Name, reads: boolean): void {
  const variable = findVariable(context, node.text);
  const setter = !variable || isFurtherDown(context, variable.meaning) ? findSetter(context, node.text) : undefined;
  let search: Search | undefined;
  if (setter) {
    const getter = findGetter(context, node.text)?.meaning;
    if (reads && !getter) report(context, noGetter(node));
    search = { ...setter, meaning: { kind: 'accessors', getter, setter: setter.meaning } };
  } else if (variable) {
    noteAssignment(context, variable.meaning, node);
    search = { ...variable, meaning: { kind: 'variable', variable: variable.meaning } };
  }
  record(context, node, search, () => (reads ? unknownName(context, node) : undeclaredAssignment(context, node)));
}
