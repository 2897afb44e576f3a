// Messages about a block that is missing, or that has the wrong parameters.
import { countedInWords } from '../../../../analysis/name-messages';
import type { Source } from '../../../../core/core';
import { replacing, type Diagnostic, type Fix } from '../../../../source/diagnostic';
import { error, warning } from '../../../../source/messages';
import { between, type Span } from '../../../../source/span';
import type * as ast from '../../syntax/ast';
import { childrenOf } from '../../syntax/walk';
import type { Occurrence } from '../declare';
import { lookUp } from '../lookup';
import type { Scope } from '../scope';
import { quoted, textOf } from './phrases';

const spanOf = (part: ast.RequestPart): Span => part.argumentsSpan ?? part.arguments[0].span;

/** Code that runs over several lines would need a new layout as well. */
function putInBraces(part: ast.RequestPart, header: string, source: Source): Fix[] {
  const span = spanOf(part);
  if (/[\n\r\u2028]/.test(textOf(source, span))) return [];
  const gap = span.from === part.name.span.to ? ' ' : '';
  return [replacing('Put it in braces', span, `${gap}{ ${header}${textOf(source, part.arguments[0].span)} }`)];
}

export function needsBlock(
  part: ast.RequestPart,
  arity: number,
  severity: Diagnostic['severity'],
  source: Source,
): Diagnostic {
  const word = part.name.text;
  // A block that is meant to look at its argument cannot be made by adding braces.
  const ignoresArgument = arity === 1 && (word === 'do' || word === 'catch');
  const fixes = arity === 0 || ignoresArgument ? putInBraces(part, ignoresArgument ? '_ -> ' : '', source) : [];
  const common = { code: 'needs-block', severity, span: spanOf(part), fixes };
  if (word === 'while') {
    return {
      ...common,
      message: 'The condition of `while` must be a block in braces, not a value in parentheses.',
      hint: 'A value in parentheses is worked out only once. A block is worked out again each time round the loop.',
    };
  }
  return {
    ...common,
    message: `What follows \`${word}\` must be a block in braces.`,
    hint: `Without braces, ${quoted(source, part.arguments[0].span)} is worked out once, beforehand, whether or not it is wanted.`,
  };
}

export const elseifWithoutBraces = (part: ast.RequestPart, source: Source): Diagnostic =>
  warning(
    'elseif-without-braces',
    spanOf(part),
    'The condition of `elseif` should be a block in braces.',
    'Here it is worked out only when it is reached. Standard Grace needs the braces for that.',
    ...putInBraces(part, '', source),
  );

/** The one name that a block uses and nothing declares, which is most likely its missing parameter. */
function undeclaredName(block: ast.Block, around: Scope): string | undefined {
  const names = new Set<string>();
  const waiting: Occurrence[] = [{ node: block, scope: around }];
  for (const { node, scope } of waiting) {
    if (node.kind === 'request' && node.rule === 'name' && !lookUp(node.selector, scope)) names.add(node.selector);
    const inner = scope.module.scopes.get(node) ?? scope;
    for (const child of childrenOf(node)) waiting.push({ node: child, scope: inner });
  }
  return names.size === 1 ? [...names][0] : undefined;
}

export function wrongArity(name: ast.Name, block: ast.Block, wanted: number, scope: Scope): Diagnostic {
  const { parameters, span, statements } = block;
  const [first] = statements;
  const startsWithName = first?.kind === 'request' && first.rule === 'name' && first.span.from <= span.from + 2;
  if (parameters.length === 0 && statements.length > 1 && startsWithName) {
    return error(
      'block-parameters',
      first.span,
      `An arrow must follow the block's parameter \`${first.selector}\`.`,
      `Write it as \`{ ${first.selector} -> … }\`.`,
      replacing('Add the arrow', first.span, `${first.selector} ->`),
    );
  }
  const opening = { from: span.from, to: span.from + 1 };
  const used = undeclaredName(block, scope);
  const examples: Record<string, string> = {
    do: used ?? (lookUp('each', scope) ? '_' : 'each'),
    case: 'n:Number',
    catch: `${used ?? (lookUp('e', scope) ? '_' : 'e')}:Exception`,
  };
  const wantsKeys = name.text === 'do' && parameters.length === 2;
  const example = examples[name.text];
  const message = `The block after \`${name.text}\` must have ${countedInWords(wanted, 'parameter')}, but this one has ${countedInWords(parameters.length, 'parameter')}.`;
  return error(
    'block-parameters',
    parameters.length > 0 ? between(parameters[0].span, parameters[parameters.length - 1].span) : opening,
    message,
    wanted === 1
      ? `Write it as \`{ ${example} -> … }\`.${wantsKeys ? ' For the keys and values of a dictionary or a list, write `counts.keysAndValuesDo { key, value -> … }`.' : ''}`
      : 'Nothing is passed to it, so leave out the names and the arrow.',
    parameters.length === 0 && name.text !== 'case'
      ? replacing('Add a parameter', opening, `{ ${example} ->`)
      : undefined,
  );
}
