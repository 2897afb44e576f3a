// An unknown name is the commonest mistake, and has many causes. Each guess here recognises one, or passes.
import { replacing, type Diagnostic, type Fix } from '../../../../source/diagnostic';
import { nearest } from '../../../../source/nearest';
import { between } from '../../../../source/span';
import { nearestSelectors, partsOf, selectorOf } from '../../selectors';
import type * as ast from '../../syntax/ast';
import { familyOf } from '../control';
import { lookUp, searchPath, visibleSelectors } from '../lookup';
import type { Scope } from '../scope';
import { selfInParent } from './declarations';
import { continuations, controlForms, habits, partSpellings } from './foreign-names';
import { dialectHabit, dottedFactory, needsDialect, notImported } from './library-names';
import { nothingCalled, type Guess, type Mystery } from './unresolved-name';
import { counted, declaredHere, describeScope, didYouMean, error, lineOf, nounFor, quoted, textOf } from './phrases';
import { otherEncoding, privateName } from './variant-names';

const selectorOfParts = (parts: readonly ast.RequestPart[]): string =>
  selectorOf(parts.map((part) => ({ name: part.name.text, arity: part.arguments.length })));

const isKnown = (selector: string, scope: Scope): boolean => Boolean(lookUp(selector, scope) ?? familyOf(selector));

const placeholder: Guess = ({ word, span }) =>
  word === '_'
    ? error('placeholder-used', span, '`_` has no value: it stands in a declaration for a name that is not needed.', {
        hint: 'Give the thing a real name, and use that here.',
      })
    : undefined;

const parameterInParentheses: Guess = ({ node, scope, word }) => {
  const group = [...scope.module.scopes]
    .flatMap(([opener, { kind }]) => (kind === 'block' ? (opener as ast.Block).parameters : []))
    .find(({ name, type }) => !name && type?.kind === 'group' && type.inner === node);
  if (!group || node.rule !== 'name') return undefined;
  return error('bad-block-parameter', group.span, "A block's parameter has no parentheses around it.", {
    hint: `Write \`{ ${word} -> … }\`. In parentheses, \`${word}\` is a value to be matched, and nothing here has that name.`,
    fixes: [replacing('Remove the parentheses', group.span, word)],
  });
};

const ownFeatureInParent: Guess = ({ node, scope, span }) =>
  [...searchPath(scope)].some((step) => step.unbuilt && step.scope.definitions.has(node.selector))
    ? selfInParent(span, node.selector)
    : undefined;

const hiddenByPragma: Guess = ({ node, scope, enclosing, span }) =>
  privateName(node.selector, span, scope) ?? otherEncoding(node, scope, enclosing);

const negativeArgument: Guess = ({ node, scope, source, enclosing, word, span }) => {
  const operand = enclosing?.form === 'binary' && enclosing.selector === '-(_)' && enclosing.parts[0].arguments[0];
  if (!operand || node.selector !== word || !lookUp(`${word}(_)`, scope)) return undefined;
  const meant = `${word}(-${textOf(source, operand.span)})`;
  const message = `${quoted(source, enclosing.span)} is read as a subtraction, but there is no \`${word}\` without an argument.`;
  return error('negative-argument', span, message, {
    hint: `A negative argument needs parentheses: \`${meant}\`.`,
    fixes: [replacing('Add the parentheses', enclosing.span, meant)],
  });
};

const accidentalContinuation: Guess = ({ node: { parts, selector }, scope, source: { lines } }) => {
  const at = parts.findIndex(({ name }, index) => {
    const lineStart = lines.lineSpan(lines.position(name.span.from).line).from;
    const startsLine = index > 0 && lines.text.slice(lineStart, name.span.from).trim() === '';
    return startsLine && !continuations.has(name.text) && isKnown(selectorOfParts(parts.slice(0, index)), scope);
  });
  if (at < 0) return undefined;
  const { span } = parts[at].name;
  const line = lines.lineSpan(lines.position(span.from).line);
  const first = lines.lineSpan(lines.position(parts[0].name.span.from).line);
  const margin = /^ */.exec(lines.text.slice(first.from, first.to))?.[0] ?? '';
  const message = `This line is indented more than the one above, so it continues it, making one request \`${selector}\`.`;
  const last =
    at === parts.length - 1 &&
    lines.position(parts[at].arguments.at(-1)?.span.to ?? span.to).line === lines.position(span.to).line;
  return error('accidental-continuation', span, message, {
    hint: 'There is no such method. Statements that follow one another start in the same column.',
    fixes: last ? [replacing('Line it up', { from: line.from, to: span.from }, margin)] : [],
  });
};

const strayPart: Guess = ({ node, word, span }) => {
  const starter = continuations.get(word);
  // A collection's own `do(_)` is often requested with a block that has a name.
  if (!starter || (word === 'do' && node.parts[0].arguments[0]?.kind === 'request')) return undefined;
  return error(
    'stray-part',
    span,
    `This \`${word}\` starts a statement of its own, so it belongs to no \`${starter}\`.`,
    {
      hint: `Put \`${word}\` on the same line as the \`}\` before it, or indent it so that it continues the line above.`,
    },
  );
};

const malformedControl: Guess = ({ node, scope, word, span }) => {
  const form = controlForms.get(word);
  if (!form || !visibleSelectors(scope).some((selector) => selector.startsWith(`${word}(`))) return undefined;
  const words: string[] = form.match(/[a-z]+(?= [({3])/g) ?? [];
  const odd = node.parts.find((part) => !words.includes(part.name.text))?.name;
  const meant =
    odd &&
    (partSpellings.get(odd.text) ?? nearest(odd.text, words, 1)[0] ?? (words.length === 2 ? words[1] : undefined));
  const crowded = node.parts.find((part) => part.arguments.length > 1);
  const message = odd
    ? `\`${word}\` has no part called \`${odd.text}\`.`
    : crowded
      ? `\`${crowded.name.text}\` takes one argument, but was given ${crowded.arguments.length}.`
      : `This \`${word}\` has a part missing or out of order: there is no method \`${node.selector}\`.`;
  return error('malformed-control', odd?.span ?? crowded?.name.span ?? span, message, {
    hint: `It is written \`${form}\`.`,
    fixes: odd && meant ? [replacing(`Change it to ${meant}`, odd.span, meant)] : [],
  });
};

/** `xs[0]` is a request of `xs(_)` with a sequence, and `f(1)` on a block a request of `f(_)`. */
const argumentsForValue: Guess = ({ node: { parts }, scope, source, word, span }) => {
  const [{ arguments: args, argumentsSpan }] = parts;
  const definition = parts.length === 1 && args.length > 0 ? lookUp(word, scope)?.definition : undefined;
  if (!definition || !['def', 'var', 'parameter'].includes(definition.kind)) return undefined;
  const [index] = args;
  if (index.kind === 'sequence' && index.elements.length === 1 && argumentsSpan?.from === index.span.from) {
    const [element] = index.elements;
    const position = element.kind === 'number' && element.value === 0 ? '1' : textOf(source, element.span);
    return error('index-brackets', index.span, `Square brackets do not pick an element out of \`${word}\` in Grace.`, {
      hint: `Write \`${word}.at(${position})\`. The first element is at 1, not 0.`,
      fixes: [replacing('Use at', { from: span.to, to: index.span.to }, `.at(${position})`)],
    });
  }
  const holdsBlock = definition.value?.kind === 'block';
  if (!holdsBlock && argumentsSpan?.from === index.span.from) {
    const message = `An operator or a comma is missing between \`${word}\` and ${quoted(source, index.span)}.`;
    const hint = `\`${word}\` is a ${nounFor(definition)}, not a method, so it takes no arguments.`;
    return error('not-a-method', span, message, { hint, notes: declaredHere(definition, scope) });
  }
  return error(
    'not-a-method',
    span,
    `\`${word}\` is a ${nounFor(definition)}, not a method, so it takes no arguments.`,
    {
      hint: `${holdsBlock ? 'A block is run with' : 'If it holds a block, run that with'} \`${word}.apply(…)\`.${holdsBlock ? '' : ' Otherwise an operator or a comma is missing.'}`,
      notes: declaredHere(definition, scope),
      fixes: holdsBlock ? [replacing('Apply the block', span, `${word}.apply`)] : [],
    },
  );
};

const isString = (node: ast.Expression | undefined): boolean =>
  node?.kind === 'string' || node?.kind === 'interpolation';

/** In `"a "b" c"` the word between the inner quotes is read as a part of the method's name. */
const quotesInString: Guess = ({ node: { parts } }) => {
  const part = parts.find(({ name, arguments: [after] }, index) => {
    const before = parts[index - 1]?.arguments[0];
    return isString(before) && isString(after) && before.span.to === name.span.from && name.span.to === after.span.from;
  });
  if (!part) return undefined;
  const { text, span } = part.name;
  const quotedWord = { from: span.from - 1, to: span.to + 1 };
  return error('quote-in-string', quotedWord, `The quote before \`${text}\` ends the string.`, {
    hint: `To show a quote inside a string, write \`\\"\`. To show the value of \`${text}\`, write \`{${text}}\`.`,
    fixes: [replacing('Show the quotes', quotedWord, `\\"${text}\\"`)],
  });
};

const formatString: Guess = ({ node, word, span }) => {
  const [argument] = node.parts[0].arguments;
  if (word !== 'f' || !isString(argument) || argument.span.from !== span.to) return undefined;
  return error('foreign-name', span, 'A string needs no `f` before it in Grace.', {
    hint: 'Every string can show values in braces, as in `"total: {n}"`.',
    fixes: [replacing('Remove the f', span, '')],
  });
};

const wrongArgumentCount: Guess = ({ node, scope, enclosing }) => {
  const words = (selector: string): string =>
    partsOf(selector)
      .map((part) => part.name)
      .join(' ');
  const namesakes = visibleSelectors(scope).filter((selector) => selector.startsWith(node.parts[0].name.text));
  const [meant] = nearestSelectors(node.selector, namesakes);
  if (!meant || words(meant) !== words(node.selector)) return undefined;
  const wanted = partsOf(meant);
  const at = wanted.findIndex(({ arity }, index) => arity !== node.parts[index].arguments.length);
  const { name, arguments: args } = node.parts[at];
  const { definition } = lookUp(meant, scope) ?? {};
  const given = args.length === 0 ? 'none' : counted(args.length, '').split(' ')[0];
  const message = `\`${name.text}\` takes ${counted(wanted[at].arity, 'argument')}, but was given ${given}.`;
  const expected = definition?.header?.parts[at].parameters[0]?.type;
  const wantsPoint = wanted[at].arity === 1 && expected?.kind === 'request' && expected.selector === 'Point';
  let hint = `It is declared as \`${definition?.signature}\`.`;
  if (meant === 'print(_)' && args.length > 1)
    hint = 'To print several things, put them in one string: `print "{a} and {b}"`.';
  else if (wantsPoint && args.length === 2) hint = 'Two numbers make one point with `@`, as in `40 @ 30`.';
  else if (enclosing?.parts[0].name.text === 'new')
    hint = `Grace has no \`new\`: the arguments follow the class's name. ${hint}`;
  return error('argument-count', name.span, message, {
    hint,
    notes: definition ? declaredHere(definition, scope) : [],
  });
};

const habit: Guess = ({ word, span }) => {
  const { hint, replacement } = habits.get(word) ?? {};
  const fixes = replacement ? [replacing(`Change it to ${replacement}`, span, replacement)] : [];
  return hint ? error('foreign-name', span, nothingCalled(word), { hint, fixes }) : undefined;
};

const outOfScope: Guess = ({ node: { selector }, scope, span }) => {
  const elsewhere = [...scope.module.scopes.values()].flatMap((other) => other.definitions.get(selector) ?? []);
  const definition = elsewhere.findLast((each) => each.span.from < span.from) ?? elsewhere[0];
  if (!definition?.scope) return undefined;
  const home = definition.scope;
  const hint = home.isObject
    ? `It belongs to \`${home.name}\`, so request it of that object, as in \`someObject.${selector}\`.`
    : `To use it here too, declare it before that ${home.kind}${home.isMethod ? ', or have the method answer it' : ''}.`;
  const where = describeScope(home).replace('this', home.kind === 'object' ? 'another' : 'a');
  const message = `\`${selector}\` cannot be seen from here: it is declared on line ${lineOf(definition)}, inside ${where}.`;
  return error('out-of-scope', span, message, { hint, notes: declaredHere(definition, scope) });
};

/** Possible only when the two names have the same parts and arguments, and differ in their spelling. */
function respelling({ parts }: ast.Request, meant: string): Fix[] {
  const wanted = partsOf(meant);
  const alike = wanted.length === parts.length && wanted.every(({ arity }, at) => arity === parts[at].arguments.length);
  if (!alike || !/^\p{L}/u.test(meant)) return [];
  const edits = parts.map(({ name }, at) => ({ ...name.span, insert: wanted[at].name }));
  return [{ title: `Change it to ${wanted.map((part) => part.name).join(' … ')}`, edits }];
}

function misspelt({ node, scope, span }: Mystery): Diagnostic {
  const near = nearestSelectors(node.selector, visibleSelectors(scope));
  const whole = between(span, node.parts[node.parts.length - 1].name.span);
  const declare =
    node.parts[0].arguments.length > 0
      ? 'with `method`'
      : 'with `def` or `var`; if it is meant as text, put it in double quotes';
  return error('unknown-name', node.parts.length > 1 ? whole : span, nothingCalled(node.selector), {
    hint: didYouMean(near) ?? `Check its spelling, or declare it ${declare}.`,
    fixes: near.length > 0 ? respelling(node, near[0]) : [],
  });
}

const guesses: readonly Guess[] = [
  placeholder,
  parameterInParentheses,
  ownFeatureInParent,
  hiddenByPragma,
  negativeArgument,
  accidentalContinuation,
  strayPart,
  quotesInString,
  formatString,
  malformedControl,
  argumentsForValue,
  notImported,
  outOfScope,
  needsDialect,
  dialectHabit,
  dottedFactory,
  habit,
  wrongArgumentCount,
];

export function unknownName(node: ast.Request, scope: Scope, enclosing: ast.Request | undefined): Diagnostic {
  const { text: word, span } = node.parts[0].name;
  const mystery: Mystery = { node, scope, source: scope.module.source, enclosing, word, span };
  for (const guess of guesses) {
    const diagnostic = guess(mystery);
    if (diagnostic) return diagnostic;
  }
  return misspelt(mystery);
}
