import type { Source } from '../../../../core/core';
import { replacing, type Diagnostic, type Fix } from '../../../../source/diagnostic';
import type { Span } from '../../../../source/span';
import type * as ast from '../../syntax/ast';
import { quoted, textOf, warning } from './phrases';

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
  warning('elseif-without-braces', spanOf(part), 'The condition of `elseif` should be a block in braces.', {
    hint: 'Here it is worked out only when it is reached. Standard Grace needs the braces for that.',
    fixes: putInBraces(part, '', source),
  });
