// What a file still needs the pragma for. When in doubt, it lists a thing, since the pragma goes once the list is empty.
import { isError } from '../../../../source/diagnostic';
import type { Span } from '../../../../source/span';
import type { Unit } from '../../modules';
import { definitionRequested } from '../../names/members';
import type { Scope } from '../../names/scope';
import { libraryBlockParts } from '../../names/templates';
import type * as ast from '../../syntax/ast';
import { explainForm, olderForms } from '../forms';
import { annotationsOf, depthOf, isUnchecked, statementsBeforeParent } from '../names';
import { isFactory, listLiterals, requestsIn } from './rewrites';

export interface Reliance {
  readonly span: Span;
  readonly advice: string;
}

type Search = (unit: Unit, project: readonly Unit[]) => Reliance[];

const syntax: Search = ({ parsed }) =>
  olderForms(parsed).map((form) => ({
    span: form.span,
    advice: explainForm(form, parsed.text.slice(form.span.from, form.span.to)).join(' '),
  }));

const library: Search = (unit) =>
  requestsIn(unit).flatMap(({ node, scope }) => {
    const { selector, receiver, parts, rule } = node;
    const { span } = parts[0].name;
    const home = definitionRequested(node, scope)?.scope?.module;
    if (
      home?.source.library &&
      (home.rules.has('grace2016') || (home.name === 'objectdraw' && receiver && isDotted(node)))
    )
      return { span, advice: `\`${selector}\` is in the older library only, or differs there.` };
    const isEverywhere =
      ['==(_)', '≠(_)', 'iterator'].includes(selector) || (selector === 'at(_)put(_)' && !isFactory(receiver, scope));
    if (!receiver || home || isEverywhere || rule === 'index' || !unit.older?.runtime.olderSender(selector, false))
      return [];
    return { span, advice: `Today's built-in objects have no method \`${selector}\`.` };
  });

/** Whether it is one of objectdraw's nouns, such as `filledRect`, which today are only the start of a class's name. */
const isDotted = ({ selector }: ast.Request): boolean =>
  /^((framed|filled)[A-Z]\w+|\w+(Application|Canvas|Image|Box|Field)|application|container|line|text|button|audio)$/.test(
    selector,
  );

const NEEDS_EQUALITY =
  /^(==|≠|::|hash|contains|indexOf|remove|set|dictionary|empty(Set|Dictionary)|as(Set|Dictionary)|assert|expect)/;

const equality: Search = ({ resolved }, project) => {
  if (!project.some((unit) => requestsIn(unit).some(({ node }) => NEEDS_EQUALITY.test(node.selector)))) return [];
  return [...resolved.scope.module.scopes.values()].flatMap(
    ({ kind, name, span, composition, reuses, definitions }) => {
      const lacks = (selector: string): boolean => composition?.features.get(selector)?.part === undefined;
      // An heir gets what its parent is given.
      const isHeir =
        reuses.some(({ form }) => form === 'inherit') &&
        !composition?.parts.some(({ module }) => module.source.library);
      if (kind !== 'object' || isHeir || !['==(_)', '≠(_)', 'hash', '::(_)'].some(lacks)) return [];
      const trait = definitions.has('==(_)') ? 'equality' : 'identityEquality';
      return {
        span,
        advice: `Today an object has no equality of its own. If \`${name}\` is compared or is a key, add \`use ${trait}\`.`,
      };
    },
  );
};

const comparedBlocks: Search = (unit) =>
  requestsIn(unit).flatMap(({ node, scope }) => {
    if (!NEEDS_EQUALITY.test(node.selector) || node.parts.length > 1) return [];
    return node.parts[0].arguments
      .filter((each) => each.kind === 'request' && definitionRequested(each, scope)?.value?.kind === 'block')
      .map(({ span }) => ({
        span,
        advice: 'Today a block has no equality, so it cannot be compared or searched for.',
      }));
  });

function literalPattern({ arguments: [block] }: ast.RequestPart): number | string | boolean | undefined {
  const pattern = block.kind === 'block' ? block.parameters.at(0)?.type : undefined;
  return pattern?.kind === 'number' || pattern?.kind === 'string' || pattern?.kind === 'boolean'
    ? pattern.value
    : undefined;
}

const matches: Search = (unit) =>
  requestsIn(unit).flatMap(({ node }) => {
    if (unit.resolved.meanings.get(node)?.control !== 'match') return [];
    const patterns = node.parts.filter(({ name }) => name.text === 'case').map(literalPattern);
    const areExclusive =
      patterns.length === 1 || (!patterns.includes(undefined) && new Set(patterns).size === patterns.length);
    return areExclusive
      ? []
      : { span: node.span, advice: 'Today it is an error for two cases to fit. Make sure that these cannot overlap.' };
  });

const types: Search = (unit) => [
  ...unit.resolved.occurrences
    .flatMap(({ node }) => annotationsOf(node))
    .flatMap((type) =>
      type?.kind === 'request' && isUnchecked(type) && type.selector !== 'Done' && type.selector !== 'Object'
        ? type
        : [],
    )
    .map(({ span }) => ({
      span,
      advice:
        'Today every type is checked, and not just `Number`, `String` and `Boolean`. Make sure that the values fit.',
    })),
  ...requestsIn(unit).flatMap(({ node, scope }) => {
    const given = node.typeArguments.length;
    const declared =
      given > 0 && !isUnchecked(node) && !isFactory(node.receiver, scope) && definitionRequested(node, scope);
    if (declared === false || declared?.kind === 'type' || declared?.header?.typeParameters.length === given) return [];
    return { span: node.span, advice: 'Today a method must be given just as many types as it declares.' };
  }),
];

const fields: Search = ({ resolved: { scope } }, project) => {
  const isRequested = (name: string): boolean =>
    project.some(({ resolved }) =>
      resolved.occurrences.some(({ node, scope: place }) => {
        const selector =
          node.kind === 'request' ? node.selector : node.kind === 'assignment' ? node.name.text : undefined;
        const hasReceiver = 'receiver' in node && node.receiver !== undefined;
        return (
          selector === name &&
          (hasReceiver || (place.module !== scope.module && resolved.scope.parent?.provider?.name === scope.name))
        );
      }),
    );
  return [...new Set(scope.definitions.values())]
    .filter(
      (field) =>
        field.statement?.kind === 'variable' && field.statement.annotations.length === 0 && isRequested(field.selector),
    )
    .map(({ span, selector }) => ({
      span,
      advice: `Today a module's \`${selector}\` is confidential. If others use it, declare it \`is public\`.`,
    }));
};

const blocks: Search = (unit, project) => {
  const applications = project.flatMap(requestsIn).filter(({ node }) => node.parts[0].name.text === 'apply');
  const mostArguments = Math.max(0, ...new Set(applications.map(({ node }) => node.parts[0].arguments.length)));
  const expected = new Map<ast.Statement, number>();
  for (const { node } of requestsIn(unit)) {
    const isInline =
      unit.resolved.meanings.get(node)?.control !== undefined || ['&&(_)', '||(_)'].includes(node.selector);
    for (const [index, part] of node.parts.entries()) {
      const wanted = isInline ? 0 : libraryBlockParts.get(node.selector)?.[index]?.length;
      if (wanted !== undefined) expected.set(part.arguments[0], wanted);
    }
  }
  // A block that is not written where it is used may reach any method of the library.
  const passesBlocks = requestsIn(unit).some(({ node }) =>
    libraryBlockParts
      .get(node.selector)
      ?.some((wanted, at) => wanted?.length && node.parts[at].arguments[0].kind !== 'block'),
  );
  return unit.resolved.occurrences
    .filter(
      ({ node }) =>
        node.kind === 'block' &&
        node.parameters.length < (expected.get(node) ?? Math.max(mostArguments, passesBlocks ? 1 : 0)),
    )
    .map(({ node }) => ({
      span: node.span,
      advice: 'Today a block needs a parameter for each argument that it is given. `_` will do.',
    }));
};

/** Whether it is a request for an iterator, or the name of one. */
function isIterator(source: ast.Expression | undefined, scope: Scope): boolean {
  if (source?.kind !== 'request') return false;
  return [source, definitionRequested(source, scope)?.value].some(
    (each) => each?.kind === 'request' && ['iterator', 'iter'].includes(each.selector),
  );
}

const iterators: Search = (unit) =>
  requestsIn(unit)
    .filter(({ node, scope }) => /^(do|map|filter|fold)\(/.test(node.selector) && isIterator(node.receiver, scope))
    .map(({ node }) => ({
      span: node.parts[0].name.span,
      advice: 'Today an iterator has only `hasNext` and `next`. Request this of the collection itself.',
    }));

const loops: Search = (unit, project) => {
  const hasOnlyIterator = ({ composition }: Scope): boolean =>
    ['iterator', 'iter', 'hasNext'].some((selector) => composition?.features.has(selector)) &&
    !composition?.features.has('do(_)');
  const mayMeetOne = project.some(({ resolved }) => [...resolved.scope.module.scopes.values()].some(hasOnlyIterator));
  return requestsIn(unit).flatMap(({ node, scope }) => {
    if (unit.resolved.meanings.get(node)?.control !== 'for') return [];
    const [source] = node.parts[0].arguments;
    return mayMeetOne || isIterator(source, scope)
      ? { span: source.span, advice: 'Today `for` needs an object with a method `do(_)`, and not just an iterator.' }
      : [];
  });
};

const others: Search = (unit) => [
  ...unit.resolved.occurrences
    .filter(({ node }) => node.kind === 'outer' && depthOf(node) !== node.depth)
    .map(({ node }) => ({
      span: node.span,
      advice: 'Today `outer` is just the nearest object around this one, which lacks this method. Add `.outer`.',
    })),
  ...listLiterals(unit).map(({ node }) => ({
    span: node.span,
    advice: 'Today square brackets make a sequence, which cannot be changed.',
  })),
  ...[...unit.resolved.scope.module.scopes.values()].flatMap((scope) =>
    statementsBeforeParent(scope)
      .slice(0, 1)
      .map(({ span }) => ({ span, advice: 'Today a parent is built before any field, even one above `inherit`.' })),
  ),
];

/** `today` is the same file read without the pragma, with every offset unchanged. */
export function reliancesOf(unit: Unit, today: Unit, project: readonly Unit[]): Reliance[] {
  const found = [
    syntax,
    library,
    equality,
    comparedBlocks,
    matches,
    types,
    fields,
    blocks,
    iterators,
    loops,
    others,
  ].flatMap((search) => search(unit, project));
  const lineOf = ({ span }: Pick<Reliance, 'span'>): number => unit.source.lines.position(span.from).line;
  const explained = new Set(found.map(lineOf));
  const errors = today.diagnostics.filter((each) => isError(each) && !explained.has(lineOf(each)));
  return [...found, ...errors.map(({ span, message }) => ({ span, advice: message }))].sort(
    (a, b) => a.span.from - b.span.from,
  );
}
