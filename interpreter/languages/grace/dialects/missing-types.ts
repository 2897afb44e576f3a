import { type Diagnostic, replacing } from '../../../source/diagnostic';
import type * as ast from '../syntax/ast';
import { declaresAnnotation, headerOf, namedParameters, type Node } from './declarations';

const literalTypes: Partial<Record<ast.Expression['kind'], string>> = {
  number: 'Number',
  string: 'String',
  interpolation: 'String',
  boolean: 'Boolean',
};

function untyped(name: ast.Name, role: string, dialect: string, evidentType?: string): Diagnostic {
  const end = { from: name.span.to, to: name.span.to };
  const sample = `\`${name.text}: ${evidentType ?? 'Number'}\``;
  return {
    code: 'type-required',
    severity: 'error',
    span: name.span,
    message: `The ${role} \`${name.text}\` needs a type, because this file is in the \`${dialect}\` dialect.`,
    hint: `Write a colon and the type after the name, as in ${sample}.`,
    fixes: evidentType ? [replacing(`Give it the type ${evidentType}`, end, `: ${evidentType}`)] : undefined,
  };
}

function withoutResultType(method: ast.Method, dialect: string): Diagnostic {
  const { form, signature } = method;
  return {
    code: 'result-type-required',
    severity: 'error',
    span: headerOf(method),
    message: `The ${form} \`${signature.selector}\` needs a result type, because this file is in the \`${dialect}\` dialect.`,
    hint:
      form === 'method'
        ? 'Before the `{`, write an arrow and the type of what it returns, as in `-> Number`. If it returns nothing, write `-> Done`.'
        : 'Before the `{`, write an arrow and the type of the objects that it makes, as in `-> Object`.',
  };
}

export function missingTypes(node: Node, dialect: string): Diagnostic[] {
  if ((node.kind === 'variable' || node.kind === 'method') && declaresAnnotation(node)) return [];
  if (node.kind === 'variable') {
    if (node.type || node.name.text === '_') return [];
    const role = node.keyword.text === 'def' ? 'constant' : 'variable';
    return [untyped(node.name, role, dialect, node.value && literalTypes[node.value.kind])];
  }
  const problems = namedParameters(node)
    .filter((parameter) => !parameter.type)
    .map((parameter) => untyped(parameter.name, 'parameter', dialect));
  // A trait is only ever part of an object, so it has no type worth naming.
  const needsResult = node.kind === 'method' && node.form !== 'trait' && !node.signature.result;
  return needsResult ? [...problems, withoutResultType(node, dialect)] : problems;
}
