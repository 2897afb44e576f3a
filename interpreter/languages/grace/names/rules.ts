// The rules on where a construct may stand, and on what a declaration may be called and annotated with.
import type { Diagnostic } from '../../../source/diagnostic';
import { ignoringAnnotation } from '../grace2016/messages';
import { isIn2016 } from '../grace2016/names';
import { allowsPrivate } from '../pragmas';
import type * as ast from '../syntax/ast';
import { childrenOf, methodsIn } from '../syntax/walk';
import { blockArity, type Control } from './control';
import { methodAround } from './declare';
import { LEVELS, type Definition } from './definition';
import { traitObstacle } from './inheritance';
import { declaredAround, lookUp, outerObject, searchPath } from './lookup';
import { wrongArity } from './messages/blocks';
import * as messages from './messages/declarations';
import {
  caseFitsAnything,
  conditionAsPattern,
  initialisedFromItself,
  listedTwice,
  misspeltHandler,
  overridesTooLate,
  patternAsParameter,
  selfOnParameter,
} from './messages/likely-mistakes';
import { textOf } from './messages/phrases';
import { privateBoundLate, privateWithoutPragma } from './messages/variants';
import type { Scope } from './scope';

export function checkPlacement(node: ast.Statement, scope: Scope): Diagnostic | undefined {
  switch (node.kind) {
    case 'method':
    case 'type':
      return scope.isObject ? undefined : messages.outsideObject(node, scope);
    case 'reuse':
      return scope.isObject ? undefined : messages.reuseOutsideObject(node, scope);
    case 'import':
      return scope.kind === 'module' ? undefined : messages.nestedImport(node);
    case 'return':
      return methodAround(scope)?.kind === 'method'
        ? undefined
        : messages.returnOutsideMethod(node, methodAround(scope));
    case 'object': {
      const obstacle = scope.kind === 'trait' && traitObstacle(scope.module.scopes.get(node) as Scope);
      return obstacle ? messages.notAllowedInTrait(obstacle, scope) : undefined;
    }
    case 'interface':
      return isIn2016(scope) ? undefined : checkSignatures(node);
    case 'self':
      return isUnderConstruction(scope.self, scope) ? messages.selfInParent(node.span, 'self') : undefined;
    case 'outer': {
      const object = outerObject(scope, node.depth);
      if (!object) return messages.noOuter(node);
      return isUnderConstruction(object, scope) ? messages.selfInParent(node.span, 'outer') : undefined;
    }
    default:
      return undefined;
  }
}

function checkSignatures({ signatures }: ast.InterfaceLiteral): Diagnostic | undefined {
  const listed = new Set<string>();
  for (const signature of signatures.flatMap(methodsIn)) {
    if (listed.has(signature.selector)) return listedTwice(signature);
    listed.add(signature.selector);
  }
  return undefined;
}

const isUnderConstruction = (object: Scope, start: Scope): boolean =>
  [...searchPath(start)].some(({ scope, underConstruction }) => underConstruction && scope === object);

const ANNOTATIONS = [
  ...['public', 'confidential', 'readable', 'writable', 'writeable'],
  ...['override', 'abstract', 'required', 'annotation'],
];

function checkAnnotation(annotation: ast.Name, definition: Definition, scope: Scope): Diagnostic | undefined {
  const { text } = annotation;
  if (/^write?able$/.test(text) && definition.kind !== 'var') return messages.notWritable(annotation, definition);
  const { rules, source } = scope.module;
  if (text === 'private' && !allowsPrivate(rules)) return privateWithoutPragma(source.lines.text, annotation);
  const rank = LEVELS.findIndex((level) => level === text);
  const rival = LEVELS.find((level, at) => at < rank && definition.annotated(level));
  if (rival) return messages.contradictoryAnnotations(annotation, rival);
  if (text === 'private') {
    const late = definition.annotated('override') ? 'override' : definition.marker;
    return late === undefined ? undefined : privateBoundLate(annotation, late);
  }
  if (ANNOTATIONS.includes(text) || (text === 'variadic' && source.library)) return undefined;
  const declared = [text, `${text}(_)`, `${text}(_,_)`].some((name) =>
    lookUp(name, scope)?.definition.annotated('annotation'),
  );
  return declared
    ? undefined
    : messages.unknownAnnotation(annotation, allowsPrivate(rules) ? [...ANNOTATIONS, 'private'] : ANNOTATIONS);
}

/** A parameter or temporary may not hide a name written around it. It may hide a type, or what is only inherited. */
function checkShadowing(definition: Definition, scope: Scope): Diagnostic | undefined {
  if (scope.isObject || !['def', 'var', 'parameter'].includes(definition.kind)) return undefined;
  const hidden = declaredAround(definition.selector, scope.parent);
  const underConstruction = scope.parent?.kind === 'clause' && hidden?.scope === scope.parent.parent;
  if (!hidden || underConstruction || hidden.kind.startsWith('type')) return undefined;
  // Programs written for other implementations reuse a name before the temporary that it would hide.
  const tolerated = hidden.span.from > definition.span.from && hidden.kind !== 'parameter' && !hidden.scope?.isObject;
  return { ...messages.shadowing(definition, hidden), severity: tolerated ? 'warning' : 'error' };
}

function checkTypeParameter(definition: Definition, scope: Scope): Diagnostic | undefined {
  const hidden = definition.kind === 'type parameter' && declaredAround(definition.selector, scope.parent);
  return hidden && !scope.module.source.library ? messages.typeParameterHides(definition, hidden) : undefined;
}

/** In `catch { BoundsError -> … }` the name declares a parameter, where its writer meant the pattern of that name. */
const namesPattern = (name: string, around: Scope | undefined): boolean =>
  /^\p{Lu}/u.test(name) && around !== undefined && lookUp(name, around) !== undefined;

function checkParameter(definition: Definition, scope: Scope): Diagnostic | undefined {
  const shadowing = checkShadowing(definition, scope);
  const isBare = definition.kind === 'parameter' && scope.kind === 'block' && !definition.type;
  if (!isBare || !namesPattern(definition.selector, scope.parent)) return shadowing;
  return {
    ...patternAsParameter(definition),
    severity: shadowing && !isIn2016(scope) ? shadowing.severity : 'warning',
  };
}

/** Whether running the statement requests this name at once, and not from a block, method or object. */
function requestsAtOnce(statement: ast.Statement, selector: string): boolean {
  const waiting = [statement];
  for (const node of waiting) {
    if (node.kind === 'request' && !node.receiver && node.selector === selector) return true;
    if (!['block', 'method', 'object'].includes(node.kind)) for (const child of childrenOf(node)) waiting.push(child);
  }
  return false;
}

/** A parent is initialised first, and finds an heir's field in place of its own. */
function checkRedeclaration(definition: Definition, scope: Scope): Diagnostic | undefined {
  const { selector, isField } = definition;
  if (!isField || !scope.composition?.parts[1] || scope.composition.features.get(selector)?.definition !== definition)
    return;
  const parent = scope.composition.parts
    .slice(1)
    .find(
      ({ definitions, statements }) =>
        definitions.get(selector)?.isField &&
        definitions.get(selector)?.visibilityOf(selector) !== 'private' &&
        statements.some((statement) => requestsAtOnce(statement, selector)),
    );
  return parent && overridesTooLate(definition, parent.name);
}

/** A field may hide a name around it, even from its own initialiser. */
function checkInitialiser(definition: Definition, scope: Scope): Diagnostic | undefined {
  const { value, selector } = definition;
  if (value?.kind !== 'request' || value.selector !== selector || value.receiver || !definition.isField) return;
  const hidden = scope.isObject && declaredAround(selector, scope.parent);
  return hidden ? initialisedFromItself(definition, hidden, value.span) : undefined;
}

/** A handler whose name is slightly wrong is never requested, and nothing else would say so. */
function checkHandler(definition: Definition, scope: Scope): Diagnostic | undefined {
  if (definition.kind !== 'method' || !/^on(mouse|key)/i.test(definition.selector) || !scope.composition) return;
  const inherited = scope.composition.parts.slice(1);
  const application = inherited.find((part) => part.module.source.library && part.definitions.has('startGraphics'));
  if (!application || inherited.some((part) => part.definitions.has(definition.selector))) return undefined;
  return definition.annotated('override') ? undefined : misspeltHandler(definition, application.definitions.keys());
}

/** Every case is tried, so one that fits anything clashes with each of the others. */
export function catchAllCase({ parts }: ast.Request, scope: Scope): Diagnostic | undefined {
  const cases = parts.filter(({ name }) => name.text === 'case');
  const open = cases.find(({ arguments: [block] }) => {
    const parameter = block?.kind === 'block' ? block.parameters[0] : undefined;
    return parameter?.name && !parameter.type && !namesPattern(parameter.name.text, scope);
  });
  return open && cases.length > 1 ? caseFitsAnything(open, open === parts.at(-1), scope.module.source) : undefined;
}

const COMPARISONS = ['<(_)', '≤(_)', '>(_)', '≥(_)', '==(_)', '≠(_)'];
const CONNECTIVES = ['&&(_)', '||(_)'];

/** What a condition compares, such as the `n` of `(n > 0) && (n < 9)`. */
function comparedIn(node: ast.Expression | undefined): ast.Expression | undefined {
  while (node?.kind === 'group' || (node?.kind === 'request' && CONNECTIVES.includes(node.selector)))
    node = node.kind === 'group' ? node.inner : node.receiver;
  return node?.kind === 'request' && COMPARISONS.includes(node.selector) ? node.receiver : undefined;
}

/** In `match (n) case { n > 0 -> … }` the pattern is `true` or `false`, which `n` does not match. */
export function conditionsAsCases({ parts: [head, ...rest] }: ast.Request, scope: Scope): Diagnostic[] {
  const { source } = scope.module;
  const subject = head.arguments.at(0);
  if (!subject || subject.kind === 'boolean') return [];
  return rest.flatMap(({ arguments: [block] }) => {
    const pattern = block?.kind === 'block' ? block.parameters[0]?.type : undefined;
    const compared = comparedIn(pattern);
    const testsSubject = compared && textOf(source, compared.span) === textOf(source, subject.span);
    return pattern && testsSubject ? conditionAsPattern(pattern.span, subject.span, source) : [];
  });
}

export function checkDefinition(definition: Definition): Diagnostic[] {
  const scope = definition.scope as Scope;
  const annotations = definition.statement?.annotations ?? [];
  return [
    checkParameter(definition, scope),
    checkTypeParameter(definition, scope),
    checkRedeclaration(definition, scope),
    checkInitialiser(definition, scope),
    checkHandler(definition, scope),
    definition.kind === 'parameter' && definition.type?.kind === 'selfType'
      ? selfOnParameter(definition.type.span)
      : undefined,
    ...annotations.map((annotation) => {
      const problem = checkAnnotation(annotation, definition, scope);
      return problem && isIn2016(scope) ? ignoringAnnotation(problem, annotation) : problem;
    }),
  ].filter((diagnostic) => diagnostic !== undefined);
}

/** Finds a block in a control structure that has the wrong number of parameters. */
export function misdeclaredBlock({ parts }: ast.Request, control: Control, scope: Scope): Diagnostic | undefined {
  for (const [index, part] of parts.entries()) {
    const wanted = blockArity(control, part.name.text, index);
    const [argument] = part.arguments;
    if (wanted === undefined || !argument) continue;
    if (argument.kind !== 'block') continue;
    const declared = argument.parameters.length;
    if (declared > wanted || (declared < wanted && !isIn2016(scope)))
      return wrongArity(part.name, argument, wanted, scope);
  }
  return undefined;
}
