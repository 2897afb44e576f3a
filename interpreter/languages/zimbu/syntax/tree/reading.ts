// A node with every grouping made explicit. It is Zimbu again, and reads the same.
import { joined } from '../../../../parsing/tree-builder';
import type * as ast from '../ast';
import { ungrouped } from '../ast';
import { escaped } from '../literals';

export type Node = ast.Statement | ast.Expression | ast.Clause | ast.Variable | ast.Parameter;

/** Parentheses, and a statement that is just an expression, are shown as the expression inside them. */
export type Shown = Exclude<Node, ast.Group | { kind: 'evaluation' }>;

/** Text, a child, or the statements of a body, each of which gets a line. */
type Part = string | Node | ast.Body;

export function typeText({ path, args, results }: ast.Type): string {
  const inside =
    args && `<${args.map(typeText).join(', ')}${results ? ` => ${results.map(typeText).join(', ')}` : ''}>`;
  return path.map(({ text }) => text).join('.') + (inside ?? '');
}

const commas = (nodes: readonly Node[]): Part[] =>
  joined(
    nodes.map((node) => [node]),
    ', ',
  );

/** Nothing if there are no nodes. */
function after(prefix: string, ...nodes: (Node | undefined)[]): Part[] {
  const present = nodes.filter((node) => node !== undefined);
  return present.length > 0 ? [prefix, ...commas(present)] : [];
}

const attributesOf = ({ attributes }: { readonly attributes: readonly ast.Word[] }): string =>
  attributes.map(({ text }) => ` ${text}`).join('');

const branches = (clauses: readonly ast.Clause[]): Part[] => [
  ...joined(
    clauses.map((clause) => [clause]),
    '\n',
  ),
  '\n}',
];

export const declaredName = ({ owner, name }: ast.Method | ast.Variable): string =>
  owner ? `${owner.text}.${name.text}` : name.text;

export const methodLabel = (node: ast.Method): string =>
  node.keyword.text === 'NEW' ? 'NEW' : `${node.keyword.text} ${declaredName(node)}`;

export const parameterLabel = ({ type, repeated, name }: ast.Parameter): string =>
  `${typeText(type)}${repeated ? ' ...' : ''} ${name.text}`;

export const lambdaParameters = ({ parameters }: ast.Lambda): string =>
  parameters.map(({ name, type }) => (type ? `${typeText(type)} ` : '') + name.text).join(', ');

export function partsOf(node: Shown): Part[] {
  switch (node.kind) {
    case 'import':
      return [`IMPORT "${escaped(node.path.text)}"`];
    case 'container': {
      const parents = [...after(' EXTENDS ', node.parent), ...after(' IMPLEMENTS ', ...node.interfaces)];
      return [`${node.keyword.text} ${node.name.text}`, ...parents, attributesOf(node), node.body, '\n}'];
    }
    case 'enum':
      return [`ENUM ${node.name.text}${attributesOf(node)}\n  ${node.values.map(({ text }) => text).join(' ')}\n}`];
    case 'shared':
      return [`SHARED${attributesOf(node)}`, node.body, '\n}'];
    case 'block':
      return ['{', node.body, '\n}'];
    case 'method': {
      const signature = [`${methodLabel(node)}(`, ...commas(node.parameters), ')', ...after(' ', ...node.results)];
      return [...signature, attributesOf(node), node.body, '\n}'];
    }
    case 'parameter':
      return [parameterLabel(node), ...after(' = ', node.fallback)];
    case 'variable':
      return [node.type, ` ${declaredName(node)}`];
    case 'declaration': {
      const variables = node.variables.map((each, index): Part[] => {
        const sharesType = each.type === node.variables[index - 1]?.type;
        return [...(sharesType ? [] : [each.type, ' ']), declaredName(each) + attributesOf(each)];
      });
      return [...joined(variables, ', '), ...after(' = ', node.value)];
    }
    case 'assignment':
      return [...commas(node.targets), ` ${node.operator.text} `, ...commas(node.values)];
    case 'clause':
      return [
        node.keyword.text,
        ...after(' ', node.value, ...node.types),
        node.name ? ` ${node.name.text}` : '',
        node.body,
      ];
    case 'if':
    case 'try':
      return branches(node.clauses);
    case 'switch':
      return ['SWITCH ', node.subject, '\n', ...branches(node.clauses)];
    case 'while':
      return ['WHILE ', node.test, node.body, '\n}'];
    case 'do':
      return ['DO', node.body, '\nUNTIL ', node.test];
    case 'for': {
      const { names, sources, range, body } = node;
      const bounds = range ? [` ${range.keyword.text} `, range.end, ...after(' STEP ', range.step)] : [];
      return [`FOR ${names.map(({ text }) => text).join(', ')} IN `, ...commas(sources), ...bounds, body, '\n}'];
    }
    case 'jump':
      return [node.keyword.text, ...(node.values.length > 0 ? [' '] : []), ...commas(node.values)];
    default:
      return partsOfExpression(node);
  }
}

function partsOfExpression(node: Exclude<ast.Expression, ast.Group>): Part[] {
  switch (node.kind) {
    case 'literal':
      return [node.type === 'string' ? `"${escaped(String(node.value))}"` : node.written];
    case 'template': {
      const insertion = ({ format, value, after }: ast.Insertion): Part[] => [
        format ? `\\(${format} ` : '\\(',
        value,
        `)${escaped(after)}`,
      ];
      return [`"${escaped(node.start)}`, ...node.insertions.flatMap(insertion), '"'];
    }
    case 'name':
      return [node.text];
    case 'THIS':
    case 'PARENT':
    case 'NEW':
      return [node.kind];
    case 'type':
      return [typeText(node)];
    case 'list':
      return ['[', ...commas(node.items), ']'];
    case 'dict': {
      const entries = node.entries.map(([key, value]): Part[] => [key, ': ', value]);
      return [node.ordered ? 'O[' : '[', ...(entries.length > 0 ? joined(entries, ', ') : [':']), ']'];
    }
    case 'object': {
      const fields = node.fields.map(([name, value]): Part[] => [`${name.text}: `, value]);
      return ['{', ...joined(fields, ', '), '}'];
    }
    case 'lambda':
      return [`{ ${lambdaParameters(node)} => `, node.body, ' }'];
    case 'unary':
      return prefixReading(node);
    case 'increment':
      return node.prefix
        ? [`(${node.operator.text}`, node.operand, ')']
        : ['(', node.operand, `${node.operator.text})`];
    case 'binary':
      return ['(', node.left, ` ${node.operator.text} `, node.right, ')'];
    case 'typeTest':
      return ['(', node.left, ` ${node.operator.text} `, node.type, ')'];
    case 'conditional':
      return ['(', node.left, ' ? ', node.then, ' : ', node.otherwise, ')'];
    case 'member':
      return [node.left, node.dot.text + node.name.text];
    case 'call': {
      const args = node.args.map(({ name, value }): Part[] => (name ? [`${name.text} = `, value] : [value]));
      return [node.left, '(', ...joined(args, ', '), ')'];
    }
    case 'index':
      return [node.left, '[', node.key, ']'];
    case 'cast':
      return [node.left, '.<', node.type, '>'];
    case 'error':
      return ['‹?›'];
  }
}

/** `-(5)` reads as `-5` does. Any other minus is kept apart from a number, which would take it for its own. */
function prefixReading({ operator: { text: sign }, operand }: ast.Unary): Part[] {
  let head = ungrouped(operand);
  if (sign === '-' && head.kind === 'literal' && /^\d/.test(head.written)) return [sign, operand];
  while (head.kind === 'member' || head.kind === 'call' || head.kind === 'index' || head.kind === 'cast')
    head = ungrouped(head.left);
  const isSigned = head.kind === 'unary' && head.operator.text === '-' && ungrouped(head.operand).kind === 'literal';
  return [`(${sign}${sign === '-' && (head.kind === 'literal' || isSigned) ? ' ' : ''}`, operand, ')'];
}
