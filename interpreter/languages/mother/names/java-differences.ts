// Warns where code inside `java { … }` would do something else in Java, as far as its declared types show that.
import type { Diagnostic } from '../../../source/diagnostic';
import { placeholdersOf } from '../runtime/formats';
import { elementType, isCharacterType, isSpecific, type StaticType } from '../runtime/static-types';
import { isWholeType, promoted, types, type Type } from '../runtime/types';
import type * as ast from '../syntax/ast';
import { childrenOf } from '../syntax/walk';
import * as messages from './messages/java-differences';
import { classOf, ownMethods, variableOf, type Resolved, type Variable } from './model';

/** A call that is written with a dot. */
interface MethodCall {
  readonly name: ast.Word;
  readonly receiver: ast.Node;
  readonly args: readonly ast.Node[];
}

interface JavaCode {
  readonly resolved: Resolved;
  readonly nodes: readonly ast.Node[];
  readonly calls: ReadonlyMap<ast.Node, MethodCall>;
}

type Search = (code: JavaCode) => Diagnostic[];

const named = ({ calls }: JavaCode, pattern: RegExp): MethodCall[] =>
  [...calls.values()].filter(({ name }) => pattern.test(name.text));

function isOfLibrary(resolved: Resolved, { receiver }: MethodCall): boolean {
  const meaning = resolved.meanings.get(receiver);
  return !classOf({ resolved }, meaning?.kind === 'type' ? meaning.type : resolved.declared.get(receiver)?.type);
}

/** Whether neither the class nor any heir of it says how its objects print. */
function lacksToString(resolved: Resolved, type: Type | undefined): boolean {
  const family = resolved.classes.filter((info) => type && info.type.ancestors.has(type));
  const isPlain = family.every(({ methods, foundation }) => foundation === 'object' && !methods.has('toString'));
  return classOf({ resolved }, type) !== undefined && isPlain;
}

const printedAddresses: Search = (code) => {
  const { resolved, nodes } = code;
  const typeOf = (node: ast.Node): StaticType | undefined => resolved.declared.get(node);
  const printed = named(code, /^print(ln)?$/)
    .filter((call) => isOfLibrary(resolved, call))
    .flatMap(({ args }) => args)
    .filter((each) => elementType(typeOf(each))?.type !== types.char);
  const joined = nodes
    .filter((node) => node.kind === 'infix' && node.operator.text === '+' && typeOf(node)?.type === types.String)
    .flatMap(childrenOf);
  return [...printed, ...joined].flatMap((node) => {
    const known = typeOf(node);
    if (known?.isArray) return messages.arrayPrintsContents(node, elementType(known)?.isArray === true);
    return known && lacksToString(resolved, known.type) ? messages.objectPrintsFields(node, known.type) : [];
  });
};

const wholeInFormat: Search = (code) =>
  named(code, /^(printf|format|formatted)$/).flatMap((call) => {
    const [pattern, ...values] = call.name.text === 'formatted' ? [call.receiver, ...call.args] : call.args;
    if (pattern?.kind !== 'literal' || typeof pattern.value !== 'string' || !isOfLibrary(code.resolved, call))
      return [];
    return placeholdersOf(pattern.value).flatMap(({ text, index }) => {
      const isWhole = isWholeType(code.resolved.declared.get(values[index])?.type);
      return isWhole && /[feE]$/.test(text) ? messages.wholeForFraction(values[index], text) : [];
    });
  });

/** The type of what the call searches among, if it is a search of a collection or a map. */
function searchedType(whole: StaticType | undefined, name: string): StaticType | undefined {
  if (whole?.type !== types.Map) {
    const searches = /^(contains|indexOf|lastIndexOf)$/.test(name) || (name === 'remove' && whole?.type === types.Set);
    return searches ? elementType(whole) : undefined;
  }
  if (name === 'containsValue') return elementType(whole);
  return /^(get|getOrDefault|containsKey|remove)$/.test(name) ? whole.args?.[0] : undefined;
}

const otherKindOfNumber: Search = ({ resolved: { declared }, calls }) =>
  [...calls.values()].flatMap(({ name, receiver, args: [sought] }) => {
    const held = searchedType(declared.get(receiver), name.text)?.type;
    const given = declared.get(sought)?.type;
    if (!held || !given || !promoted(held) || !promoted(given) || promoted(held) === promoted(given)) return [];
    return messages.otherKindOfNumber(sought, given, held);
  });

/** The types of the values that are plainly put where only an `Object` is asked for. */
function storedAsObjects({ resolved, nodes, calls }: JavaCode): (Type | undefined)[] {
  const holdsObjects = (known: StaticType | undefined): boolean =>
    known?.args?.some(({ type }) => type === types.Object) ?? false;
  const stored = nodes.flatMap((node): readonly ast.Node[] => {
    if (node.kind === 'variables')
      return node.declarators.flatMap(({ name, value }) =>
        value && resolved.variables.get(name)?.type === types.Object ? value : [],
      );
    if (node.kind === 'assignment')
      return resolved.declared.get(node.target)?.type === types.Object ? [node.value] : [];
    if (node.kind === 'list') return holdsObjects(resolved.declared.get(node)) ? node.elements : [];
    const call = calls.get(node);
    return call && holdsObjects(resolved.declared.get(call.receiver)) ? call.args : [];
  });
  return stored.map((node) => resolved.declared.get(node)?.type);
}

const lostClasses: Search = (code) => {
  const { resolved, nodes } = code;
  const stored = storedAsObjects(code);
  const lookalikes = new Map<Type | undefined, Type | false>([
    [types.Character, types.String],
    [types.Long, types.Integer],
    [types.String, stored.some(isCharacterType) && types.Character],
    [types.Integer, stored.some((type) => promoted(type) === types.long) && types.Long],
  ]);
  return nodes.flatMap((node) => {
    if (node.kind !== 'typeTest' || node.operator.text !== 'instanceof') return [];
    const tested = resolved.types.get(node.type);
    const lookalike = !isSpecific(resolved.declared.get(node.operand)) && lookalikes.get(tested);
    return tested && lookalike ? messages.lostClass(node, tested, lookalike) : [];
  });
};

const narrowEquals: Search = ({ resolved }) =>
  ownMethods(resolved).flatMap(({ name, node, owner }) => {
    const overloads = name === 'equals' && node.java ? owner?.type.methods.get(name) : undefined;
    const overrides = overloads?.some(({ parameters }) => parameters.length === 1 && parameters[0] === types.Object);
    return overloads && !overrides && node.parameters.length === 1 ? messages.narrowEquals(node.name) : [];
  });

const VIEW = /^(subList|(head|tail|sub|descending)(Map|Set))$/;
const CHANGES = /^(add|put|set|remove|retain|clear|sort|poll|replace|merge|compute|push|pop|offer)/;
const CHANGES_ARGUMENT = /^(sort|reverse|shuffle|swap|fill)$/;

/** A copy serves as well as a view, unless it changes, or it is kept while the whole changes. */
const copiedViews: Search = (code) => {
  const { resolved, nodes, calls } = code;
  const changed = [
    ...named(code, CHANGES).map(({ receiver }) => receiver),
    ...named(code, CHANGES_ARGUMENT).flatMap(({ args }) => args.slice(0, 1)),
  ];
  const keepers = new Map(
    nodes.flatMap((node): (readonly [ast.Node | undefined, Variable | undefined])[] => {
      if (node.kind === 'assignment') return [[node.value, variableOf(resolved, node.target)]];
      return node.kind === 'variables'
        ? node.declarators.map(({ name, value }) => [value, resolved.variables.get(name)])
        : [];
    }),
  );
  return [...calls].flatMap(([node, call]) => {
    if (!VIEW.test(call.name.text) || !isOfLibrary(resolved, call)) return [];
    const keeper = keepers.get(node);
    const sharing = keeper ? [keeper, variableOf(resolved, call.receiver) ?? keeper] : [];
    const changesLater = (each: ast.Node): boolean =>
      each.span.from >= node.span.to && sharing.some((variable) => variable === variableOf(resolved, each));
    return changed.some((each) => each === node || changesLater(each)) ? messages.copyForView(call.name) : [];
  });
};

export function differencesFromJava(resolved: Resolved, all: readonly ast.Node[]): Diagnostic[] {
  const blocks = all.filter((node) => node.kind === 'block' && node.form === 'java');
  if (blocks.length === 0) return [];
  const nodes = all.filter(({ span }) =>
    blocks.some((block) => block.span.from <= span.from && span.to <= block.span.to),
  );
  const calls = new Map<ast.Node, MethodCall>();
  for (const node of nodes)
    if (node.kind === 'call' && node.callee.kind === 'member') calls.set(node, { ...node.callee, args: node.args });
  const searches = [printedAddresses, wholeInFormat, otherKindOfNumber, lostClasses, narrowEquals, copiedViews];
  return searches.flatMap((search) => search({ resolved, nodes, calls }));
}
