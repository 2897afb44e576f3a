// Declares a file's classes, and works out what each inherits.
import { exceptions } from '../runtime/exceptions';
import { Type, types, type Overload } from '../runtime/types';
import { hasModifier } from '../syntax/ast';
import type * as ast from '../syntax/ast';
import { classHeading } from '../syntax/tree/reading';
import { commentAt, declareMethod, declareVariable, defineMethod, open, resolveType, staticTypeOf } from './declare';
import { declaredTwice } from './messages/declarations';
import { badParent, inheritsItself, methodWithoutBody, unimplemented } from './messages/inheritance';
import { checkHeading } from './methods';
import { ownClasses, report, type ClassInfo, type Context, type Method, type Variable } from './model';

// Each class lists all that it inherits, so a chain without end would cost the square of its length.
const MOST_ANCESTORS = 200;

const LIBRARY_INTERFACES = [types.Comparable, types.Comparator, types.Iterable, types.Iterator];

export const insideClass = (context: Context, owner: ClassInfo, hasObject: boolean): Context => ({
  ...context,
  scope: owner.scope,
  owner,
  hasObject,
});

export const isAbstract = ({ node }: ClassInfo): boolean => node.form === 'interface' || hasModifier(node, 'abstract');

/** A class inside another sees that one's static members, but its name belongs to the whole file. */
function name(context: Context, node: ast.Class, outer?: Type): ClassInfo[] {
  const { names, script } = context.resolved;
  const inner = open(context, node, node.form, node.name.text);
  const type = new Type(node.name.text, [types.Object]);
  if (node.java) type.binaryName = outer ? `${outer.binaryName}$${type.name}` : type.name;
  const fields = new Map();
  const methods = new Map();
  const statics = new Map();
  const info: ClassInfo = {
    node,
    type,
    scope: inner.scope,
    lineage: [],
    foundation: 'object',
    fields,
    methods,
    statics,
    constructors: [],
  };
  const [earlier] = script.own(type.name);
  if (earlier) report(context, declaredTwice(context, node.name, earlier.declaration));
  const place = { file: names.file, span: { from: node.name.from, to: node.name.to } };
  const described = {
    kind: node.form,
    place,
    signature: classHeading(node),
    comment: commentAt(context, node.comment),
    template: [type.name],
  };
  names.declare(script, { name: type.name, declaration: { role: 'type', type, info, ...described } }, node.name);
  return [info, ...node.members.flatMap((member) => (member.kind === 'class' ? name(inner, member, type) : []))];
}

function connect(context: Context, info: ClassInfo, written: ast.TypeName, other: ClassInfo | undefined): void {
  const type = resolveType(context, written);
  const isParent = written === info.node.parent;
  const isException = type.ancestors.has(exceptions.Throwable);
  const isInterface = other ? other.node.form === 'interface' : LIBRARY_INTERFACES.includes(type);
  const isOpen = other ? other.node.form === 'class' && !hasModifier(other.node, 'final') : isException;
  if (type === types.Object) return;
  if (isParent ? !isOpen : !isInterface) return report(context, badParent(info, written, isParent, isInterface, other));
  info.type.inherit(type);
  info.type.parents.push(staticTypeOf({ ...context, owner: info }, written));
  if (isParent) info.parent = other;
  if (isException) info.foundation = 'exception';
  for (const ancestor of other?.lineage ?? []) if (!info.lineage.includes(ancestor)) info.lineage.push(ancestor);
}

const addTo = (groups: Map<string, Method[]>, method: Method): void =>
  void groups.set(method.name, [...(groups.get(method.name) ?? []), method]);

function declareMembers(context: Context, info: ClassInfo): void {
  const { node, type } = info;
  for (const member of node.members) {
    if (member.kind === 'constant') {
      const heading = {
        modifiers: [{ ...member.name, text: 'final' }],
        type: { name: node.name, dimensions: 0, span: node.name },
      };
      context.resolved.types.set(heading.type, type);
      info.fields.set(member.name.text, declareVariable(context, { kind: 'static field', heading, name: member.name }));
    } else if (member.kind === 'variables') {
      const kind = hasModifier(member, 'static') || node.form === 'interface' ? 'static field' : 'field';
      for (const { name: word, value } of member.declarators)
        info.fields.set(
          word.text,
          declareVariable(context, { kind, heading: member, name: word, initialised: value !== undefined }),
        );
    } else if (member.kind === 'method') {
      const method = declareMethod(context, member, info);
      if (member.form === 'constructor') info.constructors.push(method);
      else addTo(method.isStatic ? info.statics : info.methods, method);
      checkHeading(context, method, info);
      if (!member.body && (!isAbstract(info) || method.kind !== 'method'))
        report(context, methodWithoutBody(member, info));
    }
  }
  if (info.constructors.length > 0) return;
  const { name: word } = node;
  const body: ast.Block = { kind: 'block', form: 'bare', statements: [], span: word };
  info.constructors.push(
    defineMethod(
      context,
      {
        kind: 'method',
        form: 'constructor',
        modifiers: [],
        name: word,
        parameters: [],
        header: word,
        body,
        span: word,
      },
      info,
    ),
  );
}

/** Only a method that is neither static nor private can be overridden. Any other member lives on, for its own class's code. */
function isHiddenIn(info: ClassInfo, member: Variable | Method): boolean {
  if (member.role === 'variable') return info.fields.has(member.name);
  if (!member.isStatic && !member.isPrivate) return false;
  const group = (member.isStatic ? info.statics : info.methods).get(member.name) ?? [];
  return group.some(({ overload, node }) => node.body && overload.signature === member.overload.signature);
}

function inheritMembers(info: ClassInfo): void {
  for (const ancestor of info.lineage.slice(1)) {
    for (const entry of ancestor.scope.entries) {
      const { declaration } = entry;
      if (entry.origin || declaration.kind === 'constructor') continue;
      if ((declaration.role === 'variable' || declaration.role === 'method') && isHiddenIn(info, declaration)) {
        info.scope.addSealed({ ...entry, origin: `belongs to ${ancestor.type.name}` });
        continue;
      }
      if (declaration.role === 'variable') {
        info.fields.set(entry.name, declaration);
      } else if (declaration.role === 'method') {
        const groups = declaration.isStatic ? info.statics : info.methods;
        const group = groups.get(entry.name) ?? [];
        const nearer = group.find(({ overload }) => overload.signature === declaration.overload.signature);
        if (nearer && (nearer.node.body || !declaration.node.body || nearer.owner === info)) continue;
        groups.set(entry.name, [...group.filter((each) => each !== nearer), declaration]);
      }
      info.scope.add({ ...entry, origin: `inherited from ${ancestor.type.name}` });
    }
  }
}

function complete(context: Context, info: ClassInfo): void {
  declareMembers(insideClass(context, info, true), info);
  inheritMembers(info);
  const overloadsOf = (group: readonly Method[]): Overload[] => group.map(({ overload }) => overload);
  for (const [word, group] of info.methods) info.type.methods.set(word, overloadsOf(group));
  for (const [word, group] of info.statics) info.type.staticMethods.set(word, overloadsOf(group));
  for (const [word, field] of info.fields) info.type.fields.set(word, field);
  const missing = [...info.methods.values()].flat().filter(({ node, owner }) => !node.body && owner !== info);
  if (missing.length > 0 && !isAbstract(info)) report(context, unimplemented(info, missing));
}

export function declareClasses(context: Context, nodes: readonly ast.Class[]): void {
  const { classes } = context.resolved;
  const all = nodes.flatMap((node) => name(context, node));
  const byType = new Map([...classes, ...all].map((info) => [info.type, info]));
  const underWay = new Set<ClassInfo>();

  function link(info: ClassInfo): void {
    if (info.lineage.length > 0) return;
    info.lineage.push(info);
    underWay.add(info);
    for (const written of [...(info.node.parent ? [info.node.parent] : []), ...info.node.interfaces]) {
      const other = byType.get(resolveType(context, written));
      const isCircular = other !== undefined && underWay.has(other);
      if (other && !isCircular && underWay.size <= MOST_ANCESTORS) link(other);
      const isTooLong = other !== undefined && (other.lineage.length === 0 || other.lineage.length > MOST_ANCESTORS);
      if (isCircular || isTooLong)
        report(context, inheritsItself(info, written, isCircular ? undefined : MOST_ANCESTORS));
      else connect(context, info, written, other);
    }
    if (info.node.form === 'enum') {
      info.foundation = 'enum';
      info.type.inherit(types.Comparable);
    }
    underWay.delete(info);
    classes.push(info);
  }

  all.forEach(link);
  for (const info of ownClasses(context.resolved)) complete(context, info);
}
