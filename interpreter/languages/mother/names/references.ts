// Resolves the uses of names: reading, calling and assigning, and the calls of constructors.
import type { Diagnostic } from '../../../source/diagnostic';
import { methodsOfShape } from '../runtime/defining';
import { takes } from '../runtime/dispatch';
import { types } from '../runtime/types';
import type * as ast from '../syntax/ast';
import { isAbstract } from './classes';
import { resolveType } from './declare';
import {
  acceptsArity,
  findCallee,
  findGetter,
  findMethod,
  findSetter,
  findValue,
  findVariable,
  isFurtherDown,
  shapeHas,
  type Search,
} from './lookup';
import { checkCall } from './members';
import { needsSuperCall } from './messages/inheritance';
import { undeclaredAssignment, unknownName } from './messages/unknown-names';
import {
  cannotCreate,
  finalAssigned,
  misplacedConstructorCall,
  noGetter,
  refusalOf,
  wrongArgumentCount,
} from './messages/uses';
import { classOf, report, type ClassInfo, type Context, type Method, type Variable } from './model';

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
        context,
        call.span,
        node.text,
        call.args.length,
        entries.map(({ declaration }) => declaration),
      ),
    );
  }
  record(context, node, otherArity || search, () => unknownName(context, node, call));
}

export function noteAssignment(context: Context, variable: Variable, target: ast.Node): void {
  const isInOwnConstructor = context.method?.kind === 'constructor' && context.owner === variable.owner;
  const mayInitialise = !variable.owner || isInOwnConstructor;
  if (variable.isFinal && (variable.initialised || !mayInitialise))
    report(context, finalAssigned(context, target.span, variable));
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

/** Named arguments set properties of the new object, unless a constructor is declared to take a `Map`. */
export function propertiesSetBy({ args: [first] }: ast.New, { constructors }: ClassInfo): ast.MapLiteral | undefined {
  const takesMap = constructors.some(({ overload }) => takes(overload, 1) && overload.parameters[0] === types.Map);
  return first?.kind === 'map' && first.isNamed && !takesMap ? first : undefined;
}

export function resolveNew(context: Context, node: ast.New): void {
  const type = resolveType(context, node.type);
  const info = classOf(context, type);
  const arity = node.args.length;
  const { statics } = type;
  if (info && !isAbstract(info) && info.foundation !== 'enum') {
    checkCall(context, node, `new ${type.name}`, info.constructors, propertiesSetBy(node, info) ? 0 : arity);
  } else if (statics && shapeHas(statics.shape, 'new')) {
    const signatures = methodsOfShape(statics.shape)
      .filter(({ name }) => name === 'new')
      .map(({ signature }) => signature.replace('new', type.name));
    if (!shapeHas(statics.shape, 'new', arity))
      report(context, wrongArgumentCount(context, node.span, `new ${node.type.name.text}`, arity, signatures));
  } else if (type !== types.Object || node.type.name.text === type.name) report(context, cannotCreate(node.type, info));
}

/** The `this(…)` or `super(…)` that a constructor starts with. */
export function constructorCallOf({ node }: Method): ast.Call | undefined {
  const first = node.form === 'constructor' ? node.body?.statements[0] : undefined;
  return first?.kind === 'call' && (first.callee.kind === 'this' || first.callee.kind === 'super') ? first : undefined;
}

export function resolveConstructorCall(context: Context, node: ast.Call): void {
  const { owner, method } = context;
  if (!owner || !method || constructorCallOf(method) !== node) return report(context, misplacedConstructorCall(node));
  const next = node.callee.kind === 'this' ? owner : owner.parent;
  const arity = node.args.length;
  if (next) checkCall(context, node, next.type.name, next.constructors, arity);
  else if (arity > (owner.foundation === 'exception' ? 2 : 0))
    report(
      context,
      wrongArgumentCount(context, node.span, 'super', arity, [
        owner.foundation === 'exception' ? 'Exception(message?, cause?)' : 'Object()',
      ]),
    );
}

export function checkImplicitSuperCall(context: Context, constructor: Method): void {
  const parent = constructor.owner?.parent;
  if (parent && !constructorCallOf(constructor) && !acceptsArity(parent.constructors, 0))
    report(context, needsSuperCall(constructor, parent));
}
