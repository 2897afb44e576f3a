// The rules of the library's teaching dialects.
import type { Diagnostic } from '../../../source/diagnostic';
import { between, type Span } from '../../../source/span';
import type * as ast from '../syntax/ast';
import { childrenOf, descendants } from '../syntax/walk';
import {
  missingPurpose,
  purposeOmitsParameter,
  purposeOmitsResult,
  squareBrackets,
  untyped,
  withoutResultType,
  wrongFirstLetter,
} from './messages';

export type Node = ast.Statement | ast.Module;

type NamedParameter = ast.Parameter & { readonly name: ast.Name };

/** The parameters of a method or block that its body can use, so neither `_` nor a bare pattern. */
export function namedParameters(node: Node): NamedParameter[] {
  const parameters =
    node.kind === 'method'
      ? node.signature.parts.flatMap((part) => part.parameters)
      : node.kind === 'block'
        ? node.parameters
        : [];
  return parameters.filter((each): each is NamedParameter => each.name !== undefined && each.name.text !== '_');
}

export const headerOf = ({ signature }: ast.Method): Span => between(signature.parts[0].name.span, signature.span);

const declaresAnnotation = (node: ast.Variable | ast.Method): boolean =>
  node.annotations.some((annotation) => annotation.text === 'annotation');

/** Looks at a node's children, because the repair depends on what the brackets are an argument of. */
const bracketedSequences = (parent: Node, text: string): Diagnostic[] =>
  childrenOf(parent)
    .filter((child) => child.kind === 'sequence')
    .map((sequence) => squareBrackets(sequence, parent, text));

function requireCase(wanted: 'lower' | 'upper', role: string, { text, span }: ast.Name): Diagnostic[] {
  if (!(wanted === 'lower' ? /^\p{Lu}/u : /^\p{Ll}/u).test(text)) return [];
  return [wrongFirstLetter(wanted, role, { text, span })];
}

function wrongCase(node: Node): Diagnostic[] {
  if (node.kind === 'type') return requireCase('upper', 'type', node.name);
  if (node.kind === 'variable') {
    return requireCase('lower', node.keyword.text === 'def' ? 'constant' : 'variable', node.name);
  }
  return [
    ...(node.kind === 'method' ? requireCase('lower', node.form, node.signature.parts[0].name) : []),
    ...namedParameters(node).flatMap((parameter) => requireCase('lower', 'parameter', parameter.name)),
  ];
}

const literalTypes: Partial<Record<ast.Expression['kind'], string>> = {
  number: 'Number',
  string: 'String',
  interpolation: 'String',
  boolean: 'Boolean',
};

function missingTypes(node: Node, dialect: string): Diagnostic[] {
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

export function answersSomething({ form, signature: { result } }: ast.Method): boolean {
  if (form !== 'method' || result === undefined) return false;
  return !(result.kind === 'request' && ['Done', 'None'].includes(result.selector));
}

function poorPurpose(method: ast.Method): Diagnostic[] {
  if (declaresAnnotation(method)) return [];
  const { comment = '' } = method;
  if (comment.trim() === '') return [missingPurpose(method)];

  const words = new Set(comment.match(/[\p{L}\p{N}_]+/gu));
  const problems = namedParameters(method)
    .filter(({ name }) => !words.has(name.text.replaceAll("'", '')))
    .map(({ name }): Diagnostic => ({
      ...purposeOmitsParameter(method, name),
      // Inside a longer word, as in a plural, the name may well have been meant.
      severity: comment.includes(name.text) ? 'warning' : 'error',
    }));
  if (answersSomething(method) && !/\b(return|answer)/i.test(comment)) {
    problems.push(purposeOmitsResult(method));
  }
  return problems;
}

type Check = (module: ast.Module, text: string) => Diagnostic[];

const everywhere =
  (rule: (node: Node, text: string) => Diagnostic[]): Check =>
  (module, text) =>
    [module, ...descendants(module)].flatMap((node) => rule(node, text)).sort((a, b) => a.span.from - b.span.from);

/** The rules of the library's dialects, by dialect name. They need only the tree, so they run at every keystroke. */
export const dialectChecks: ReadonlyMap<string, Check> = new Map([
  ['requireTypes', everywhere((node) => missingTypes(node, 'requireTypes'))],
  [
    'beginningStudent',
    everywhere((node, text) => [
      ...bracketedSequences(node, text),
      ...(node.kind === 'variable' && node.keyword.text === 'def' ? [] : missingTypes(node, 'beginningStudent')),
      ...wrongCase(node),
      ...(node.kind === 'method' ? poorPurpose(node) : []),
    ]),
  ],
]);
