// The second pass: variables and the signatures of methods. Their values and bodies wait until all are declared.
import type { Diagnostic } from '../../../source/diagnostic';
import type { Span } from '../../../source/span';
import type * as ast from '../syntax/ast';
import { typeText } from '../syntax/tree/reading';
import { checkInitialiser } from './assignments';
import type { Container, Member } from './containers';
import { report, sourceOf, type Context } from './context';
import { checkSpelling, declare, named } from './declare';
import {
  codeInInterface,
  misplacedConstructor,
  misplacedImport,
  misplacedMain,
  misplacedRepeatedParameter,
  missingDefault,
  missingDollar,
  statementOutsideMethod,
  untypedDeclaration,
  unwantedDollar,
  wrongHookSignature,
} from './messages/declarations';
import { checkBody } from './methods';
import {
  bareName,
  callTemplate,
  type ClassEntity,
  type MethodEntity,
  type Parameter,
  type VariableEntity,
} from './model';
import { BASIC, resultOf, typeName } from './types';
import { refuseOwner } from './variants';
import { isInferred, resolveType } from './written-types';

/** The bodies of methods, which are checked when every name is known. */
export type PendingBodies = (() => void)[];

export function newVariable(
  { type: written, owner, name, attributes }: Pick<ast.Variable, 'type' | 'owner' | 'name' | 'attributes'>,
  storage: VariableEntity['storage'],
  context: Context,
): VariableEntity {
  const kind = {
    local: 'variable',
    parameter: 'parameter',
    field: 'field',
    global: context.owner?.role === 'class' ? 'shared variable' : 'variable',
  }[storage];
  const isLocal = storage === 'local' || storage === 'parameter';
  const type = isInferred(written) ? undefined : resolveType(written, context);
  if (owner) refuseOwner(owner, name, context);
  if (isLocal) forbidDollar(name, context);
  checkSpelling(name, kind, context);
  const common = named(
    kind,
    isLocal ? 'local' : 'variable',
    name,
    `${typeText(written)} ${name.text}`,
    attributes,
    context,
  );
  return { ...common, role: 'variable', storage, type, method: isLocal ? context.method : undefined };
}

export function forbidDollar({ text, span }: ast.Word, context: Context, isShared = false): void {
  if (!text.startsWith('$')) return;
  report(context, unwantedDollar({ text, span }, isShared));
}

/** In a class, a name has `$` exactly when it is outside every SHARED section. */
function checkDollar(name: ast.Word, isShared: boolean, context: Context): void {
  if (context.owner?.role !== 'class' || isShared) return forbidDollar(name, context, isShared);
  if (/^\$|^$/.test(name.text)) return;
  report(context, missingDollar(name));
}

function parametersOf(node: ast.Method, context: Context): Parameter[] {
  return node.parameters.map(({ name, type: written, repeated, fallback, span }, index): Parameter => {
    const type = resolveType(written, context);
    if (repeated && (index < node.parameters.length - 1 || fallback)) report(context, misplacedRepeatedParameter(span));
    else if (!fallback && !repeated && node.parameters[index - 1]?.fallback) {
      report(context, missingDefault(name, span));
    }
    const title = { text: `the default of ${name.text}`, span: name.span };
    const supplier: MethodEntity | undefined = fallback && {
      ...named('method', 'local', title, '', [], context),
      role: 'method',
      form: 'static',
      parameters: [],
      result: type,
    };
    return { name: name.text, type, repeated, fallback: supplier };
  });
}

/** The signatures that the language itself calls. `X` is any class. */
const HOOKS: Readonly<Record<string, readonly [RegExp, string]>> = {
  Main: [/^\(\) int$/, 'FUNC Main() int'],
  Init: [/^\(\) (status)?$/, 'FUNC Init() status'],
  $Init: [/^\(\) (status)?$/, 'PROC $Init()'],
  $ToString: [/^\(.*\) string$/, 'FUNC $ToString() string'],
  $Size: [/^\(\) int$/, 'FUNC $Size() int'],
  $Equal: [/^\(X\) bool$/, 'FUNC $Equal(X other) bool'],
  $Compare: [/^\(X\) int$/, 'FUNC $Compare(X other) int'],
};

function checkHook({ name, parameters, result }: MethodEntity, header: Span, context: Context): void {
  if (!Object.hasOwn(HOOKS, name)) return;
  const [pattern, form] = HOOKS[name];
  const written = `(${parameters.map(({ type }) => (type.kind === 'object' ? 'X' : typeName(type))).join(', ')}) ${typeName(result)}`;
  if (name === 'Main' && context.scope.kind !== 'file') return report(context, misplacedMain(header));
  if (pattern.test(written) || written.includes('…')) return;
  const proper = form.replace('X', context.owner?.name ?? 'X');
  report(context, wrongHookSignature(name, header, proper));
}

export function declareMethod(node: ast.Method, form: MethodEntity['form'], context: Context): MethodEntity {
  const { owner, name, header } = node;
  if (owner) refuseOwner(owner, name, context);
  const parameters = parametersOf(node, context);
  const kind = form === 'constructor' ? form : context.scope.kind === 'shared scope' ? 'shared method' : 'method';
  const target = context.method ? 'local' : form === 'static' ? 'static method' : 'object method';
  const entity: MethodEntity = {
    ...named(kind, target, name, sourceOf(context, header), node.attributes, context),
    template: callTemplate(name.text, parameters),
    role: 'method',
    form,
    parameters,
    result: resultOf(node.results.map((each) => resolveType(each, context))),
  };
  if (form !== 'constructor') checkSpelling(name, 'method', context);
  checkHook(entity, header, context);
  return declare(entity, context);
}

/** A member that lacks its `$`, or has one too many, is declared as the place where it stands would have it. */
function declareMember({ statement, isShared, items }: Member, outer: Context, bodies: PendingBodies): void {
  const self = outer.owner?.role === 'class' && !isShared ? outer.owner : undefined;
  const context = self ? { ...outer, scope: self.objectScope, self } : { ...outer, items };
  if (statement.kind === 'method') return declareMethodMember(statement, isShared, self, context, bodies);
  if (statement.kind === 'declaration' && self?.kind !== 'interface') {
    for (const variable of statement.variables) {
      if (!variable.owner) checkDollar(variable.name, isShared, outer);
      const entity = declare(newVariable(variable, self ? 'field' : 'global', context), context);
      self?.fields.push(entity);
      context.values.add(entity, () => checkInitialiser(entity, statement, context));
    }
  } else if (statement.kind === 'import' ? outer.owner : !/^(container|enum|error)$/.test(statement.kind))
    report(context, misplaced(statement, context));
}

function declareMethodMember(
  node: ast.Method,
  isShared: boolean,
  self: ClassEntity | undefined,
  context: Context,
  bodies: PendingBodies,
): void {
  const isConstructor = node.keyword.text === 'NEW';
  if (isConstructor && self?.kind !== 'class') return report(context, misplacedConstructor(node));
  if (!isConstructor && !node.owner) checkDollar(node.name, isShared, context);
  // A constructor is reached through the class's name, although its body has an object.
  const declaring = isConstructor && self ? { ...context, scope: self.scope } : context;
  const method = declareMethod(node, isConstructor ? 'constructor' : self ? 'object' : 'static', declaring);
  self?.methods.push(method);
  bodies.push(() => checkBody(method, node, context));
}

/** `$size` or `size = 0` among declarations, for a name that has none. */
function untypedName(statement: ast.Statement, { scope }: Context): ast.Name | undefined {
  const isAssignment = statement.kind === 'assignment' && statement.operator.text === '=';
  const node = isAssignment ? statement.targets[0] : statement.kind === 'evaluation' ? statement.value : undefined;
  return node?.kind === 'name' && /^\$?[a-z]/.test(node.text) && !BASIC.has(node.text) && !scope.find(node.text)
    ? node
    : undefined;
}

function misplaced(statement: ast.Statement, context: Context): Diagnostic {
  const { kind, span } = statement;
  const line = { from: span.from, to: span.from + sourceOf(context, span).search(/[\r\n]|$/) };
  if (kind === 'import') return misplacedImport(line);
  if (context.owner?.kind === 'interface') return codeInInterface(line);
  const name = untypedName(statement, context);
  if (name) {
    context.unit.reportedNames.add(bareName(name.text));
    return untypedDeclaration(line, name);
  }
  return statementOutsideMethod(line);
}

export function declareMembers({ members, context }: Container, bodies: PendingBodies): void {
  for (const member of members) declareMember(member, context, bodies);
}
