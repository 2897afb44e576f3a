import type { Diagnostic } from '../../../source/diagnostic';
import type * as ast from '../syntax/ast';
import { namedParameters, type Node } from './declarations';

function requireCase(wanted: 'lower' | 'upper', role: string, { text, span }: ast.Name): Diagnostic[] {
  if (!(wanted === 'lower' ? /^\p{Lu}/u : /^\p{Ll}/u).test(text)) return [];
  const mended = text.replace(/^./u, (first) => (wanted === 'lower' ? first.toLowerCase() : first.toUpperCase()));
  const letter = wanted === 'lower' ? 'a small letter' : 'a capital letter';
  return [
    {
      code: 'name-case',
      severity: 'error',
      span,
      message: `The name of the ${role} \`${text}\` must start with ${letter}.`,
      hint: `In the \`beginningStudent\` dialect a capital marks a type, and nothing else. Write \`${mended}\` here and wherever it is used.`,
    },
  ];
}

export function wrongCase(node: Node): Diagnostic[] {
  if (node.kind === 'type') return requireCase('upper', 'type', node.name);
  if (node.kind === 'variable') {
    return requireCase('lower', node.keyword.text === 'def' ? 'constant' : 'variable', node.name);
  }
  return [
    ...(node.kind === 'method' ? requireCase('lower', node.form, node.signature.parts[0].name) : []),
    ...namedParameters(node).flatMap((parameter) => requireCase('lower', 'parameter', parameter.name)),
  ];
}
