// Walks a script, and finds what each name in it means.
import { NameTable } from '../../../analysis/name-table';
import { MOST_DIAGNOSTICS } from '../../../parsing/token-cursor';
import { LineMap } from '../../../source/span';
import { agreedType, guessed, type MaybeTypes } from '../runtime/static-types';
import { types } from '../runtime/types';
import { isIncrement } from '../syntax/ast';
import type * as ast from '../syntax/ast';
import { childrenOf, leftOf, outermostOf, spineOf } from '../syntax/walk';
import { declareClasses, insideClass } from './classes';
import { declareMethod, declareVariable, open, resolveType } from './declare';
import { guessedType, lambdaParameters, noteType } from './declared-types';
import { checkJavaHabits } from './java-habits';
import { library } from './library';
import { checkAssignment, checkCalled, checkDropped, checkLeftOperand } from './likely-mistakes';
import { findMethod, findVariable } from './lookup';
import { checkCall, resolveMember } from './members';
import { misplacedDeclaration, voidResult } from './messages/declarations';
import { cannotAssign, misplacedJump, noObject } from './messages/uses';
import { checkMain } from './methods';
import {
  classOf,
  operatorName,
  ownClasses,
  ownMethods,
  report,
  type ClassInfo,
  type Context,
  type Definition,
  type Method,
  type Resolved,
  type Surroundings,
} from './model';
import {
  checkImplicitSuperCall,
  noteAssignment,
  resolveConstructorCall,
  resolveName,
  resolveNew,
  resolveTarget,
} from './references';

function statements(context: Context, nodes: readonly ast.Node[], givesValue = true): void {
  for (const node of nodes) {
    visit(context, node);
    if (!givesValue || node !== nodes.at(-1)) checkDropped(context, node);
  }
}

function block(context: Context, node: ast.Block, givesValue = true): void {
  const declares = node.statements.some(({ kind }) => kind === 'variables');
  statements(
    declares ? open(context, node, node.form === 'parentheses' ? 'parentheses' : 'block') : context,
    node.statements,
    givesValue,
  );
}

function declareParameters(context: Context, parameters: readonly ast.Parameter[]): void {
  for (const parameter of parameters) {
    if (parameter.fallback) visit(context, parameter.fallback);
    declareVariable(context, { kind: 'parameter', heading: parameter, name: parameter.name });
  }
}

/** A closure may call itself, so it can see the variable that it is given to. No other value can. */
function variables(context: Context, node: ast.Variables): void {
  if (node.unpacked) visit(context, node.unpacked);
  for (const { name, value } of node.declarators) {
    if (value && value.kind !== 'closure') visit(context, value);
    const variable = declareVariable(context, {
      kind: 'variable',
      heading: node,
      name,
      initialised: (value ?? node.unpacked) !== undefined,
    });
    variable.guess = value?.kind === 'closure' ? types.Closure : value && guessedType(context, value);
    if (value?.kind === 'closure') visit(context, value);
  }
}

function closure(outer: Context, node: ast.Closure, given: MaybeTypes = []): void {
  const context = { ...open(outer, node, 'closure'), loop: undefined, breakable: undefined, returnsFrom: undefined };
  const it = { text: 'it', from: node.span.from, to: node.span.from };
  declareParameters(context, node.parameters ?? [{ modifiers: [], name: it, span: it }]);
  node.parameters?.forEach(({ name }, index) => {
    const variable = context.resolved.variables.get(name);
    if (variable) variable.staticType ??= given[index];
  });
  statements(context, node.body.statements);
}

function target(context: Context, node: ast.Node, reads: boolean): void {
  if (node.kind === 'name') resolveTarget(context, node, reads);
  else visit(context, node);
  const meaning = context.resolved.meanings.get(node);
  if (node.kind === 'member' && meaning?.kind === 'variable') noteAssignment(context, meaning.variable, node);
  else if (node.kind === 'member' && meaning) report(context, cannotAssign(node.name));
  noteType(context, node);
}

/** An enum's constant may stand alone after `case`. */
function caseLabel(context: Context, label: ast.Node, subject: ast.Node): void {
  const declared = classOf(context, context.resolved.declared.get(subject)?.type);
  const name = label.kind === 'name' && !findVariable(context, label.text) ? label.text : '';
  const constants = (declared?.foundation === 'enum' ? [declared] : context.resolved.classes).flatMap(
    ({ foundation, fields }) => (foundation === 'enum' && fields.get(name)?.isStatic ? [fields.get(name)] : []),
  );
  const [variable] = constants;
  if (variable && constants.length === 1) context.resolved.meanings.set(label, { kind: 'variable', variable });
  else visit(context, label);
}

function control(outer: Context, node: ast.Loop | ast.ForIn | ast.Switch | ast.Catch): void {
  if (node.kind === 'switch') {
    visit(outer, node.subject);
    for (const { labels, body } of node.cases) {
      labels.forEach((label) => caseLabel(outer, label, node.subject));
      block({ ...outer, breakable: node }, body);
    }
    return;
  }
  if (node.kind === 'forIn') visit(outer, node.source);
  const declares = node.kind !== 'loop' || node.start.some(({ kind }) => kind === 'variables');
  const context = declares ? open(outer, node, node.kind === 'catch' ? 'catch clause' : 'loop') : outer;
  if (node.kind === 'catch') {
    const [type] = node.types.map((each) => resolveType(context, each));
    declareVariable(context, {
      kind: 'parameter',
      heading: { modifiers: [], isInferred: node.types.length > 0 },
      name: node.name,
    }).guess = type;
    return statements(context, node.body.statements);
  }
  if (node.kind === 'forIn') declareParameters(context, [node.variable]);
  else for (const part of childrenOf(node)) if (part !== node.body) visit(context, part);
  if (node.kind === 'loop' && node.test) checkCalled(context, node.test);
  block({ ...context, loop: node, breakable: node }, node.body, false);
}

function call(context: Context, node: ast.Call): void {
  const { callee, args } = node;
  if (callee.kind === 'name') resolveName(context, callee, node);
  else if (callee.kind === 'member') resolveMember(context, callee, args.length);
  else if (callee.kind === 'this' || callee.kind === 'super') resolveConstructorCall(context, node);
  for (const argument of args) {
    if (argument.kind !== 'closure' || !argument.isLambda) visit(context, argument);
    else {
      closure(context, argument, lambdaParameters(context, callee));
      noteType(context, argument);
    }
  }
}

function operation(context: Context, node: ast.Unary | ast.Binary): void {
  if (node.by.added) {
    const search = findMethod(context, operatorName(node.kind, node.operator.text));
    context.resolved.names.refer('lexical', node.operator.text, node.operator, search?.found);
    if (search) context.resolved.meanings.set(node, search.meaning);
  }
  if (node.kind === 'infix') visit(context, node.right);
  else if (isIncrement(node)) target(context, node.operand, true);
  else if (node.kind === 'prefix') visit(context, node.operand);
}

/** Resolves a node whose left operand, if it has one, has been resolved already. */
function link(context: Context, node: ast.Node, parent: ast.Node | undefined): void {
  switch (node.kind) {
    case 'name':
      return resolveName(context, node);
    case 'this':
    case 'super':
      if (!context.hasObject || (node.kind === 'super' && parent?.kind !== 'member' && parent?.kind !== 'call'))
        report(context, noObject(context, node));
      return;
    case 'block':
      return block(context, node);
    case 'closure':
      return closure(context, node);
    case 'variables':
      return variables(context, node);
    case 'assignment':
      checkAssignment(context, node);
      target(context, node.target, node.operator.text !== '=');
      return visit(context, node.value);
    case 'prefix':
    case 'postfix':
    case 'infix':
      return operation(context, node);
    case 'member':
      return resolveMember(context, node);
    case 'call':
      return call(context, node);
    case 'loop':
    case 'forIn':
    case 'switch':
    case 'catch':
      return control(context, node);
    case 'break':
    case 'continue': {
      const owner = node.kind === 'break' ? context.breakable : context.loop;
      return owner ? void context.resolved.jumps.set(node, owner) : report(context, misplacedJump(context, node));
    }
    case 'method':
    case 'class':
      return context.outermost.has(node) ? undefined : report(context, misplacedDeclaration(node));
    case 'return':
      context.returnsFrom?.returned.push(...node.operands);
      if (node.operands.length > 0 && context.returnsFrom?.result === types.void)
        report(context, voidResult(node.operands[0], context.returnsFrom));
      break;
    case 'new':
      resolveNew(context, node);
      break;
    case 'cast':
    case 'typeTest':
    case 'newArray':
      resolveType(context, node.type);
  }
  for (const child of childrenOf(node)) if (child !== leftOf(node)) visit(context, child);
  if (node.kind === 'if') for (const { test } of node.arms) checkCalled(context, test);
}

function visit(context: Context, whole: ast.Node): void {
  const spine = spineOf(whole);
  for (let index = 0; index < spine.length; index++) {
    link(context, spine[index], spine[index + 1]);
    noteType(context, spine[index]);
    if (index + 1 < spine.length) checkLeftOperand(context, spine[index], spine[index + 1]);
  }
}

function methodBody(script: Context, method: Method): void {
  const { owner, node } = method;
  const outer = owner ? insideClass(script, owner, !method.isStatic) : script;
  const context = {
    ...open(outer, node, method.kind, node.name.text),
    method,
    returnsFrom: method,
    typeParameters: node.typeParameters,
  };
  declareParameters(context, node.parameters);
  if (node.form === 'constructor') checkImplicitSuperCall(context, method);
  statements(context, node.body?.statements ?? []);
  const last = node.body?.statements.slice(-1).filter(({ kind }) => kind !== 'return') ?? [];
  method.overload.result ??= agreedType(
    [...method.returned, ...last].map((each) => script.resolved.declared.get(each)),
  );
}

function fieldValues(script: Context, info: ClassInfo): void {
  for (const member of info.node.members) {
    if (member.kind === 'constant') {
      const context = insideClass(script, info, false);
      statements(context, member.args);
      checkCall(context, member, info.type.name, info.constructors, member.args.length);
    }
    for (const { name, value } of member.kind === 'variables' ? member.declarators : []) {
      const field = script.resolved.variables.get(name);
      if (!field || !value) continue;
      visit(insideClass(script, info, !field.isStatic), value);
      field.guess = guessedType(script, value);
      field.staticType ??= guessed(script.resolved.declared.get(value));
    }
  }
}

/** Methods and classes can be used above their declarations, and they see all the variables of the script. */
export function resolve(file: string, text: string, tree: ast.Block, around?: Surroundings): Resolved {
  const names = new NameTable<Definition>(file);
  const script = names.open('script', file, tree.span, around?.scope ?? library);

  const resolved: Resolved = {
    names,
    script,
    diagnostics: [],
    classes: [...(around?.classes ?? [])],
    methods: [...(around?.methods ?? [])],
    scopes: new Map(),
    meanings: new Map(),
    variables: new Map(),
    types: new Map(),
    declared: new Map(),
    typeRules: new Map(),
    jumps: new Map(),
  };
  const outermost = outermostOf(tree);
  let lines: LineMap | undefined;
  const context: Context = {
    resolved,
    text,
    // Only a message needs the lines.
    source: {
      file,
      get lines() {
        return (lines ??= new LineMap(text));
      },
    },
    scope: script,
    owner: around?.owner,
    hasObject: around?.hasObject ?? false,
    outermost: new Set(outermost),
    unknown: new Map(),
  };
  declareClasses(
    context,
    outermost.filter((node) => node.kind === 'class'),
  );
  for (const node of outermost) if (node.kind === 'method') declareMethod(context, node);
  statements(context, tree.statements, around !== undefined);
  for (const info of ownClasses(resolved)) fieldValues(context, info);
  for (const method of ownMethods(resolved)) methodBody(context, method);
  if (!around) checkMain(context, tree);
  checkJavaHabits(context, tree);
  for (const explain of [...context.unknown.values()].slice(0, MOST_DIAGNOSTICS)) report(context, explain());
  resolved.diagnostics.sort((a, b) => a.span.from - b.span.from).splice(MOST_DIAGNOSTICS);
  return resolved;
}
