import type { Description } from '../../../../parsing/lazy-node';
import type * as ast from '../ast';
import { binaryOperatorOf } from '../grammar/operators';
import { isMultiplicative } from '../grammar/precedence';
import { code } from '../messages/site';

const LONGEST_QUOTED_OPERAND = 24;

export function describeRequest(node: ast.Request, text: string): Description {
  const name = node.parts[0].name.text;
  const rule = ruleOf(node, text);
  if (node.form === 'binary') return { kind: 'operator request', label: name, rule };
  if (node.form === 'prefix') return { kind: 'prefix operator request', label: name, rule };
  if (node.rule === 'name') return { kind: 'name', label: name, rule };
  return { kind: 'request', label: `${node.receiver ? '.' : ''}${node.selector}`, rule };
}

/** Puts the rule that the parser recorded into a sentence about this very request. */
function ruleOf(node: ast.Request, text: string): string {
  const quoted = (part: ast.Expression | undefined, otherwise: string): string => {
    const length = part ? part.span.to - part.span.from : 0;
    return part && length > 0 && length <= LONGEST_QUOTED_OPERAND
      ? code(text.slice(part.span.from, part.span.to))
      : otherwise;
  };
  const { receiver, parts } = node;
  const name = code(parts[0].name.text);
  const [argument] = parts[0].arguments;
  switch (node.rule) {
    case 'name':
      return `A name on its own is looked up in the scopes around it, and the nearest ${name} answers.`;
    case 'dot':
      return `A dot binds tighter than any operator, so ${name} is requested of ${quoted(receiver, 'just what comes before the dot')}.`;
    case 'parts': {
      const target = receiver ? `, requested of ${quoted(receiver, 'what comes before the dot')}` : '';
      if (parts.length > 1)
        return `A request takes name parts and arguments as far to the right as it can, so these ${parts.length} parts name one method, ${code(node.selector)}${target}.`;
      if (text[parts[0].argumentsSpan?.from ?? 0] === '(') {
        return `The parentheses hold the argument${parts[0].arguments.length === 1 ? '' : 's'} of ${code(node.selector)}${target}.`;
      }
      return `${quoted(argument, 'The argument')} shows where it ends, so it needs no parentheses, and it alone is the argument of ${code(node.selector)}${target}.`;
    }
    case 'prefix':
      return `A prefix operator binds looser than a dot and tighter than an operator between two values, so ${name} applies to ${quoted(receiver, 'the term after it')}.`;
    case 'tighter':
      return `${name} binds tighter than \`+\` and \`-\`, so ${quoted(node, 'this part')} is worked out first.`;
    case 'looser': {
      const tighter = [receiver, argument].find((operand) => operand && isMultiplicative(binaryOperatorOf(operand)));
      return `${code((tighter && binaryOperatorOf(tighter)) ?? '*')} binds tighter than ${name}, so ${quoted(tighter, 'that part')} is worked out first and ${name} takes its result.`;
    }
    case 'juxtaposed': {
      const last = parts[parts.length - 1];
      if (!last.argumentsSpan)
        return `Names and arguments alternate as far to the right as they can, so this is one request, and the last part, ${code(last.name.text)}, has no argument.`;
      if (parts.length > 1)
        return `Names and arguments alternate as far to the right as they can, so these ${parts.length} parts name one method, ${code(node.selector)}.`;
      if (last.arguments.length !== 1)
        return `Parentheses with commas in them list the arguments of ${code(node.selector)}, and the request ends with them.`;
      return `Juxtaposition binds looser than any dot or operator, so all of ${quoted(argument, 'what follows')} is the argument of ${name}.`;
    }
    case 'oneLevel':
      return `All operators are on one level and group from the left, so ${quoted(receiver, `everything before this ${name}`)} is worked out first.`;
    case 'leftToRight':
      return `Operators of the same level group from the left, so ${quoted(receiver, `everything before this ${name}`)} is worked out first.`;
    case 'sole':
    case 'operator': {
      const operands = [receiver, argument];
      const grouped = operands.find((operand) => operand?.kind === 'group');
      if (grouped)
        return `Parentheses come first, so ${quoted(grouped, 'what is inside them')} is worked out before ${name} takes its result.`;
      const request = operands.find((operand) => operand?.kind === 'request' && operand.rule !== 'name');
      if (request && node.rule === 'sole')
        return `Dots and prefix operators bind tighter than ${name}, so ${quoted(request, 'that operand')} is worked out first.`;
      if (request)
        return `Named requests and prefix operators bind tighter than ${name}, so ${quoted(request, 'that operand')} is worked out first.`;
      return `An operator is a request: ${name} is requested of ${quoted(receiver, 'its left side')}, with ${quoted(argument, 'its right side')} as the argument.`;
    }
  }
}
