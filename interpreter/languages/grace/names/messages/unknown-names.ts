// An unknown name is the commonest mistake, and has many causes. Each guess here recognises one of them, or returns undefined.
import { declaredAs, nothingCalled } from '../../../../analysis/name-messages';
import type { Source } from '../../../../core/core';
import { replacing, type Diagnostic, type Fix } from '../../../../source/diagnostic';
import { error, inserting } from '../../../../source/messages';
import { between, type Span } from '../../../../source/span';
import { nearestSelectors, partsOf } from '../../selectors';
import type * as ast from '../../syntax/ast';
import { isStandard } from '../control';
import { lookUp, searchPath, visibleSelectors } from '../lookup';
import type { Scope } from '../scope';
import { selfInParent } from './declarations';
import { explain } from './facts';
import { dottedFactory, missingFromDialect, needsDialect, notImported } from './library-names';
import {
  accidentalContinuation,
  argumentsForValue,
  formatString,
  malformedControl,
  negativeArgument,
  parameterInParentheses,
  quotesInString,
  strayPart,
} from './misread-requests';
import { textOf } from './phrases';
import {
  argumentsForSequence,
  bracketsForParentheses,
  keywordBeforeBlock,
  typeBracketsForSequence,
} from './other-designs';
import { otherEncoding, privateName } from './variants';

export interface UnresolvedName {
  readonly node: ast.Request;
  readonly scope: Scope;
  readonly source: Source;
  /** The request that the unknown one is the receiver of. */
  readonly enclosing: ast.Request | undefined;
  /** The request that `enclosing` is the receiver of. */
  readonly outer: ast.Request | undefined;
  /** The first word of the name, and where it stands. */
  readonly word: string;
  readonly span: Span;
}

export type Guess = (unresolved: UnresolvedName) => Diagnostic | undefined;

const placeholder: Guess = ({ word, span }) =>
  word === '_'
    ? error(
        'placeholder-used',
        span,
        '`_` has no value: it stands in a declaration for a name that is not needed.',
        'Give the thing a real name, and use that here.',
      )
    : undefined;

const ownFeatureInParent: Guess = ({ node, scope, span }) =>
  [...searchPath(scope)].some((step) => step.underConstruction && step.scope.definitions.has(node.selector))
    ? selfInParent(span, node.selector)
    : undefined;

const hiddenByPragma: Guess = ({ node, scope, enclosing, span }) =>
  privateName(node.selector, span, scope) ?? otherEncoding(node, scope, enclosing);

const wrongArgumentCount: Guess = ({ node, scope, source, enclosing }) => {
  const words = (selector: string): string =>
    partsOf(selector)
      .map((part) => part.name)
      .join(' ');
  const sameNamed = visibleSelectors(scope).filter((selector) => selector.startsWith(node.parts[0].name.text));
  const [meant] = nearestSelectors(node.selector, sameNamed);
  if (!meant || words(meant) !== words(node.selector)) return undefined;
  const wanted = partsOf(meant);
  // In a 2016 file a part may have no arguments, and then it is one word with the next in the selector.
  if (wanted.length !== node.parts.length) return undefined;
  const at = wanted.findIndex(({ arity }, index) => arity !== node.parts[index].arguments.length);
  if (at < 0) return undefined;
  const { name, arguments: args } = node.parts[at];
  const { definition } = lookUp(meant, scope) ?? {};

  const expected = definition?.header?.parts[at].parameters[0]?.type;
  const wantsPoint = wanted[at].arity === 1 && expected?.kind === 'request' && expected.selector === 'Point';
  const signatures = definition ? [definition.signature] : [];
  let advice: string | undefined;
  if (meant === 'print(_)' && args.length > 1)
    advice = 'To print several things, put them in one string: `print "{a} and {b}"`.';
  else if (wantsPoint && args.length === 2) advice = 'Two numbers make one point with `@`, as in `40 @ 30`.';
  else if (definition && isStandard(definition) && /^(list|set|sequence)\(_\)$/.test(meant) && args.length > 1) {
    const elements = between(args[0].span, args[args.length - 1].span);
    advice = `The elements go in square brackets: \`${name.text} [${textOf(source, elements)}]\`.`;
  } else if (definition && isStandard(definition) && /(Exception|Error)$/.test(meant))
    advice = `To make a new kind of exception, write \`${meant}.refine "Name"\`. To raise one, write \`${meant}.raise "message"\`.`;
  else if (enclosing?.parts[0].name.text === 'new')
    advice = `Grace has no \`new\`: the arguments follow the class's name. ${declaredAs(signatures)}`;
  const counts = { given: args.length, wanted: wanted[at].arity };
  return explain(
    {
      kind: 'wrong-argument-count',
      name: name.text,
      span: name.span,
      ...counts,
      signatures,
      declaration: definition,
      advice,
    },
    scope,
  );
};

const outOfScope: Guess = ({ node: { selector }, scope, span }) => {
  const elsewhere = [...scope.module.scopes.values()].flatMap((other) => other.definitions.get(selector) ?? []);
  const definition = elsewhere.findLast((each) => each.span.from < span.from) ?? elsewhere[0];
  if (!definition?.scope) return undefined;
  const { isObject, name: owner } = definition.scope;
  const advice = isObject
    ? `It belongs to \`${owner}\`, so request it of that object, as in \`someObject.${selector}\`.`
    : undefined;
  return explain(
    { kind: 'out-of-scope', name: selector, span, declaration: definition, scope: definition.scope, advice },
    scope,
  );
};

/** In other languages an import can make a module's names usable by themselves. */
const inImportedModule: Guess = ({ node: { selector }, scope, span }) => {
  for (const [{ name }, imported] of scope.module.imports) {
    if (!imported.place || !imported.definitions.has(selector)) continue;
    if (imported.composition?.features.get(selector)?.visibility !== 'public') continue;
    const hint = `It belongs to the module that is imported as \`${name.text}\`, so write \`${name.text}.\` before it.`;
    const fix = inserting(`Add \`${name.text}.\``, span.from, `${name.text}.`);
    return error('unknown-name', span, nothingCalled(selector), hint, fix);
  }
  return undefined;
};

const FOREIGN_PRINT = /^(System\.out\.print(ln)?|console\.log)\(_\)$/;

/** With any other number of arguments `print` would be a mistake too, so those get advice and no fix. */
const foreignPrint: Guess = ({ node, scope, enclosing, outer, word, span }) => {
  const requests = [node, enclosing, word === 'System' ? outer : undefined].filter((request) => request !== undefined);
  const written = requests.map(({ selector }) => selector).join('.');
  if (!FOREIGN_PRINT.test(written) || !lookUp('print(_)', scope)) return undefined;
  const lineEnding = written.endsWith('print(_)') ? ' It always ends the line.' : '';
  return error(
    'foreign-name',
    span,
    nothingCalled(word),
    `In Grace, a value is shown with \`print(value)\`.${lineEnding}`,
    replacing('Change it to `print`', between(span, requests[requests.length - 1].parts[0].name.span), 'print'),
  );
};

/** Possible only when the two names have the same parts and arguments, and differ in their spelling. */
function respelling({ parts }: ast.Request, meant: string): Fix[] {
  const wanted = partsOf(meant);
  const alike = wanted.length === parts.length && wanted.every(({ arity }, at) => arity === parts[at].arguments.length);
  if (!alike || !/^\p{L}/u.test(meant)) return [];
  const edits = parts.map(({ name }, at) => ({ ...name.span, insert: wanted[at].name }));
  return [{ title: `Change it to \`${wanted.map((part) => part.name).join(' … ')}\``, edits }];
}

function misspelt({ node, scope, span }: UnresolvedName): Diagnostic {
  const { selector, parts } = node;
  const near = nearestSelectors(selector, visibleSelectors(scope));
  const whole = between(span, parts[parts.length - 1].name.span);
  const use = parts[0].arguments.length > 0 ? 'call' : 'value';
  // A word that means something here is not another language's, whatever follows it.
  const firstPart = lookUp(parts[0].name.text, scope) ? undefined : parts[0].name;
  const fixes = near.flatMap((meant) => respelling(node, meant));
  return explain({ kind: 'unknown-name', name: selector, span: whole, firstPart, use, near, fixes }, scope);
}

const guesses: readonly Guess[] = [
  placeholder,
  parameterInParentheses,
  ownFeatureInParent,
  hiddenByPragma,
  bracketsForParentheses,
  argumentsForSequence,
  typeBracketsForSequence,
  keywordBeforeBlock,
  negativeArgument,
  accidentalContinuation,
  strayPart,
  quotesInString,
  formatString,
  malformedControl,
  argumentsForValue,
  notImported,
  outOfScope,
  inImportedModule,
  needsDialect,
  missingFromDialect,
  dottedFactory,
  foreignPrint,
  wrongArgumentCount,
];

export function unknownName(
  node: ast.Request,
  scope: Scope,
  requestsOf: ReadonlyMap<ast.Statement, ast.Request>,
): Diagnostic {
  const { text: word, span } = node.parts[0].name;
  const enclosing = requestsOf.get(node);
  const outer = enclosing && requestsOf.get(enclosing);
  const unresolved: UnresolvedName = { node, scope, source: scope.module.source, enclosing, outer, word, span };
  for (const guess of guesses) {
    const diagnostic = guess(unresolved);
    if (diagnostic) return diagnostic;
  }
  return misspelt(unresolved);
}
