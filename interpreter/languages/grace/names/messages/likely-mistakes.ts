// Code that reads well and parses, but cannot do what it seems to.
import type { Source } from '../../../../core/core';
import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { error, warning } from '../../../../source/messages';
import { didYouMean } from '../../../../source/phrases';
import type { Span } from '../../../../source/span';
import { nearestSelectors } from '../../selectors';
import type * as ast from '../../syntax/ast';
import type { Definition } from '../definition';
import { declaredHere, nounFor, quoted, textOf } from './phrases';

/** Under `#pragma bracketArguments`, the brackets at the start of `rest` would otherwise become a sequence. */
function groupedFirst({ parts: [{ argumentsSpan }] }: ast.Request, rest: string, source: Source): string {
  const written = argumentsSpan ? textOf(source, argumentsSpan) : '';
  return written.startsWith('[') ? `(${written.slice(1, -1)})${rest.slice(written.length)}` : rest;
}

export function printsTooSoon(print: ast.Request, whole: ast.Request, source: Source): Diagnostic {
  const [{ name, argumentsSpan, arguments: args }] = print.parts;
  const { from } = argumentsSpan ?? args[0].span;
  const rest = textOf(source, { from, to: whole.span.to });
  const hasBrackets = print.rule === 'brackets';
  const meant = hasBrackets ? `print [${groupedFirst(print, rest, source)}]` : `print(${rest})`;
  const message = `\`print\` takes only ${quoted(source, args[0].span)}, so the operator after it is requested of \`done\`, which is what \`print\` answers.`;
  return warning(
    'operator-after-print',
    name.span,
    message,
    `Put ${hasBrackets ? 'square brackets' : 'parentheses'} around all that is to be printed.`,
    replacing('Print the whole expression', whole.span, meant),
  );
}

export function caseFitsAnything(
  { name, arguments: [block] }: ast.RequestPart,
  isLast: boolean,
  source: Source,
): Diagnostic {
  const { parameters } = block as ast.Block;
  const { from } = name.span;
  const opening = isLast && /^case\s*\{\s*_\s*(->|→)/.exec(textOf(source, { from, to: block.span.to }));
  return warning(
    'case-fits-anything',
    parameters[0].span,
    'This case fits any value, so the `match` fails whenever another case fits too.',
    'Grace tries every case, and only one may fit. For the values that are left over, end with `else { … }`.',
    opening ? replacing('Make it an else', { from, to: from + opening[0].length }, 'else {') : undefined,
  );
}

export const conditionAsPattern = (condition: Span, subject: Span, source: Source): Diagnostic =>
  warning(
    'condition-as-pattern',
    condition,
    `This condition is \`true\` or \`false\`, and the case fits only if ${quoted(source, subject)} itself is that boolean.`,
    'A case takes a pattern, such as `(> 0)` or `((> 0) & (< 10))`. To choose by conditions, use `if` and `elseif`.',
  );

export function initialisedFromItself(field: Definition, hidden: Definition, span: Span): Diagnostic {
  const name = `\`${field.selector}\``;
  const message = `This ${name} means the field that is being declared, which has no value yet, and not the ${nounFor(hidden)} ${name}.`;
  const problem = error(
    'initialised-from-itself',
    span,
    message,
    `A field hides a name around it. Give the ${nounFor(hidden)} another name, such as \`${field.selector}'\`.`,
  );
  return declaredHere(problem, hidden, field.scope);
}

export const listedTwice = ({ selector, span }: ast.Signature): Diagnostic =>
  error(
    'declared-twice',
    span,
    `This interface already lists \`${selector}\`.`,
    "The types of a method's parameters are no part of its name, so each name can be listed only once.",
  );

export const selfOnParameter = (span: Span): Diagnostic =>
  warning(
    'self-on-parameter',
    span,
    '`Self` should not be the type of a parameter.',
    'It works here, but standard Grace allows it only for a result. Name the type that the argument needs.',
  );

/** A method whose name is not close to any handler's gets no warning, because the program may request it itself. */
export function misspeltHandler({ selector, span }: Definition, handlers: Iterable<string>): Diagnostic | undefined {
  const message = `No event requests \`${selector}\`.`;
  const key = /^onKey(Press|Release|Type)\(_\)$/.exec(selector);
  if (key) {
    const hint = `Keys go to a block: \`onKey${key[1]}Do { event -> … }\`, where \`event.code\` is the key's number.`;
    return warning('unheard-handler', span, message, hint);
  }
  const near = nearestSelectors(selector, handlers, 1);
  return near.length > 0 ? warning('unheard-handler', span, message, didYouMean(near)) : undefined;
}

export const patternAsParameter = ({ selector, span }: Definition): Diagnostic =>
  warning(
    'pattern-as-parameter',
    span,
    `Here \`${selector}\` is the name of a new parameter, so this block takes any value.`,
    `To take only what matches \`${selector}\`, write \`_: ${selector}\`, or a name in place of the \`_\`.`,
    replacing(`Write \`_: ${selector}\``, span, `_: ${selector}`),
  );

export const overridesTooLate = ({ selector, span }: Definition, parent: string): Diagnostic =>
  warning(
    'overrides-too-late',
    span,
    `This \`${selector}\` overrides the one in \`${parent}\`, and has no value yet when the code of \`${parent}\` uses it.`,
    'A parent is initialised before its heir. Pass the value to the parent as an argument, or choose another name.',
  );

export const aliasReplaces = ({ selector, span }: ast.Signature, trait: string): Diagnostic =>
  warning(
    'alias-replaces',
    span,
    `\`${trait}\` already has \`${selector}\`, and this alias replaces it.`,
    `If that is meant, add \`exclude ${selector}\`. Otherwise choose another name for the alias.`,
  );

export const ignoredToString = ({ span }: Definition): Diagnostic =>
  warning(
    'ignored-to-string',
    span,
    '`print` and `"{…}"` will ignore `toString`, because the method that they request is `asString`.',
    undefined,
    replacing('Rename it to `asString`', span, 'asString'),
  );
