// Unknown names that come from a mistake in layout or punctuation, which Grace has read as a request.
import { respellings } from '../../../../analysis/name-messages';
import { replacing } from '../../../../source/diagnostic';
import { error } from '../../../../source/messages';
import { nearest } from '../../../../source/nearest';
import { selectorOf } from '../../selectors';
import type * as ast from '../../syntax/ast';
import { familyOf } from '../control';
import { lookUp, visibleSelectors } from '../lookup';
import type { Scope } from '../scope';
import { declaredHere, nounFor, quoted, textOf } from './phrases';
import type { Guess } from './unknown-names';

/** How each control structure is written, by the word that starts it. */
const controlForms: ReadonlyMap<string, string> = new Map([
  ['if', 'if (condition) then { … } elseif { condition } then { … } else { … }'],
  ['while', 'while { condition } do { … }'],
  ['for', 'for (collection) do { each -> … }'],
  ['repeat', 'repeat 3 times { … }'],
  ['match', 'match (value) case { pattern -> … } else { … }'],
  ['try', 'try { … } catch { e:Exception -> … } finally { … }'],
]);

/** The words that only ever continue a request, each with the word that starts it. */
const continuations: ReadonlyMap<string, string> = new Map([
  ['then', 'if'],
  ['else', 'if'],
  ['elseif', 'if'],
  ['case', 'match'],
  ['catch', 'try'],
  ['finally', 'try'],
  ['do', 'while` or `for'],
  ['times', 'repeat'],
]);

/** Parts that other languages spell differently. */
const partSpellings: ReadonlyMap<string, string> = new Map([
  ['elif', 'elseif'],
  ['elsif', 'elseif'],
  ['elseIf', 'elseif'],
  ['except', 'catch'],
  ['default', 'else'],
]);

const selectorOfParts = (parts: readonly ast.RequestPart[]): string =>
  selectorOf(parts.map((part) => ({ name: part.name.text, arity: part.arguments.length })));

const isKnown = (selector: string, scope: Scope): boolean => Boolean(lookUp(selector, scope) ?? familyOf(selector));

export const parameterInParentheses: Guess = ({ node, scope, word }) => {
  const group = [...scope.module.scopes]
    .flatMap(([opener, { kind }]) => (kind === 'block' ? (opener as ast.Block).parameters : []))
    .find(({ name, type }) => !name && type?.kind === 'group' && type.inner === node);
  if (!group || node.rule !== 'name') return undefined;
  return error(
    'bad-block-parameter',
    group.span,
    "A block's parameter has no parentheses around it.",
    `Write \`{ ${word} -> … }\`. In parentheses, \`${word}\` is a value to be matched, and nothing here has that name.`,
    replacing('Remove the parentheses', group.span, word),
  );
};

export const negativeArgument: Guess = ({ node, scope, source, enclosing, word, span }) => {
  const operand = enclosing?.form === 'binary' && enclosing.selector === '-(_)' && enclosing.parts[0].arguments[0];
  if (!operand || node.selector !== word || !lookUp(`${word}(_)`, scope)) return undefined;
  const meant = `${word}(-${textOf(source, operand.span)})`;
  const message = `${quoted(source, enclosing.span)} is read as a subtraction, but there is no \`${word}\` without an argument.`;
  return error(
    'negative-argument',
    span,
    message,
    `A negative argument needs parentheses: \`${meant}\`.`,
    replacing('Add the parentheses', enclosing.span, meant),
  );
};

export const accidentalContinuation: Guess = ({ node: { parts, selector }, scope, source: { lines } }) => {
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
  const isLastLine =
    at === parts.length - 1 &&
    lines.position(parts[at].arguments.at(-1)?.span.to ?? span.to).line === lines.position(span.to).line;
  return error(
    'accidental-continuation',
    span,
    message,
    'There is no such method. Statements that follow one another start in the same column.',
    isLastLine ? replacing('Line it up', { from: line.from, to: span.from }, margin) : undefined,
  );
};

export const strayPart: Guess = ({ node, word, span }) => {
  const starter = continuations.get(word);
  // A collection's own `do(_)` is often requested with a block that has a name.
  if (!starter || (word === 'do' && node.parts[0].arguments[0]?.kind === 'request')) return undefined;
  return error(
    'stray-part',
    span,
    `This \`${word}\` starts a statement of its own, so it belongs to no \`${starter}\`.`,
    `Put \`${word}\` on the same line as the \`}\` before it, or indent it so that it continues the line above.`,
  );
};

export const malformedControl: Guess = ({ node, scope, word, span }) => {
  const form = controlForms.get(word);
  if (!form || !visibleSelectors(scope).some((selector) => selector.startsWith(`${word}(`))) return undefined;
  const words: string[] = form.match(/[a-z]+(?= [({3])/g) ?? [];
  const unknownPart = node.parts.find((part) => !words.includes(part.name.text))?.name;
  const meant =
    unknownPart &&
    (partSpellings.get(unknownPart.text) ??
      nearest(unknownPart.text, words, 1)[0] ??
      (words.length === 2 ? words[1] : undefined));
  const withSeveralArguments = node.parts.find((part) => part.arguments.length > 1);
  const listsElements = withSeveralArguments?.name.text === 'for';
  let message = `This \`${word}\` has a part missing or out of order: there is no method \`${node.selector}\`.`;
  if (unknownPart) message = `\`${word}\` has no part called \`${unknownPart.text}\`.`;
  else if (withSeveralArguments)
    message = `\`${withSeveralArguments.name.text}\` takes one argument, but was given ${withSeveralArguments.arguments.length}.`;
  return error(
    'malformed-control',
    unknownPart?.span ?? withSeveralArguments?.name.span ?? span,
    message,
    `It is written \`${form}\`.${listsElements ? ' Several elements make a collection in square brackets, as in `for ([1, 2, 3])`.' : ''}`,
    ...(unknownPart && meant ? respellings(unknownPart.span, [meant]) : []),
  );
};

/** `xs[0]` is a request of `xs(_)` with a sequence, and `f(1)` on a block a request of `f(_)`. */
export const argumentsForValue: Guess = ({ node: { parts }, scope, source, word, span }) => {
  const [{ arguments: args, argumentsSpan }] = parts;
  const definition = parts.length === 1 && args.length > 0 ? lookUp(word, scope)?.definition : undefined;
  if (!definition || !['def', 'var', 'parameter'].includes(definition.kind)) return undefined;
  const [index] = args;
  if (index.kind === 'sequence' && index.elements.length === 1 && argumentsSpan?.from === index.span.from) {
    const [element] = index.elements;
    const position = element.kind === 'number' && element.value === 0 ? '1' : textOf(source, element.span);
    return error(
      'index-brackets',
      index.span,
      `Square brackets do not pick an element out of \`${word}\` in Grace.`,
      `Write \`${word}.at(${position})\`. The first element is at 1, not 0.`,
      replacing('Use at', { from: span.to, to: index.span.to }, `.at(${position})`),
    );
  }
  const holdsBlock = definition.value?.kind === 'block';
  if (!holdsBlock && argumentsSpan?.from === index.span.from) {
    const message = `An operator or a comma is missing between \`${word}\` and ${quoted(source, index.span)}.`;
    const hint = `\`${word}\` is a ${nounFor(definition)}, not a method, so it takes no arguments.`;
    const problem = error('not-a-method', span, message, hint);
    return declaredHere(problem, definition, scope);
  }
  const problem = error(
    'not-a-method',
    span,
    `\`${word}\` is a ${nounFor(definition)}, not a method, so it takes no arguments.`,
    holdsBlock
      ? `A block is run with \`${word}.apply(…)\`.`
      : `If it holds a block, run that with \`${word}.apply(…)\`. Otherwise an operator or a comma is missing.`,
    holdsBlock ? replacing('Apply the block', span, `${word}.apply`) : undefined,
  );
  return declaredHere(problem, definition, scope);
};

const isString = (node: ast.Expression | undefined): boolean =>
  node?.kind === 'string' || node?.kind === 'interpolation';

/** In `"a "b" c"` the word between the inner quotes is read as a part of the method's name. */
export const quotesInString: Guess = ({ node: { parts } }) => {
  const part = parts.find(({ name, arguments: [after] }, index) => {
    const before = parts[index - 1]?.arguments[0];
    return isString(before) && isString(after) && before.span.to === name.span.from && name.span.to === after.span.from;
  });
  if (!part) return undefined;
  const { text, span } = part.name;
  const quotedWord = { from: span.from - 1, to: span.to + 1 };
  return error(
    'quote-in-string',
    quotedWord,
    `The quote before \`${text}\` ends the string.`,
    `To show a quote inside a string, write \`\\"\`. To show the value of \`${text}\`, write \`{${text}}\`.`,
    replacing('Show the quotes', quotedWord, `\\"${text}\\"`),
  );
};

export const formatString: Guess = ({ node, word, span }) => {
  const [argument] = node.parts[0].arguments;
  if (word !== 'f' || !isString(argument) || argument.span.from !== span.to) return undefined;
  return error(
    'foreign-name',
    span,
    'A string needs no `f` before it in Grace.',
    'Every string can show values in braces, as in `"total: {n}"`.',
    replacing('Remove the f', span, ''),
  );
};
