// A node with every grouping made explicit. It is Mother again, and reads the same.
import { joined, type Piece } from '../../../../parsing/tree-builder';
import { escaped, literal } from '../../runtime/literals';
import type * as ast from '../ast';

type Pieces = readonly Piece[];

export const typeText = ({ name, dimensions }: ast.TypeName): string => name.text + '[]'.repeat(dimensions);

const words = (...all: (string | undefined)[]): string => all.filter(Boolean).join(' ');

const modifiersOf = ({ modifiers }: ast.Heading): string[] => modifiers.map(({ text }) => text);

export const headingText = (heading: ast.Heading): string =>
  words(...modifiersOf(heading), heading.type ? typeText(heading.type) : 'def');

export const parameterText = ({ type, name }: ast.Parameter): string => words(type && typeText(type), name.text);

export function methodStart(node: ast.Method): string {
  const generics = node.typeParameters?.length ? `<${node.typeParameters.join(', ')}>` : undefined;
  if (generics) return words(...modifiersOf(node), generics, node.type && typeText(node.type), node.name.text);
  if (node.form === 'method') return `${headingText(node)} ${node.name.text}`;
  if (node.form === 'constructor') return words(...modifiersOf(node), node.name.text);
  return `${words('syntax', node.form, node.name.text, node.like && `like ${node.like.text}`)} `;
}

export function classHeading(node: ast.Class): string {
  const interfaces = node.interfaces.map(typeText).join(', ');
  const promises = interfaces && `${node.form === 'interface' ? 'extends' : 'implements'} ${interfaces}`;
  return words(
    ...modifiersOf(node),
    node.form,
    node.name.text,
    node.parent && `extends ${typeText(node.parent)}`,
    promises,
  );
}

// prettier-ignore
const TIGHT = [
  'literal', 'template', 'name', 'this', 'super', 'list', 'map', 'closure', 'member', 'index', 'call', 'new',
  'error',
];

function literalText({ value, type, digits, span }: ast.Literal, text: string): string {
  if (value === null) return 'null';
  if (typeof value !== 'number') return literal(value);
  const written = text.slice(span.from, span.to);
  // Only a numeral written as bits can be negative, and a minus sign would be read again as an operator.
  if (value < 0 || type === 'float') return written;
  const needsPoint = type === 'double' && /^\d+$/.test(String(value));
  const suffix = /l$/i.test(written) ? 'L' : '';
  return (digits ?? literal(value)) + (needsPoint ? '.0' : suffix);
}

export function readingOf(node: ast.Node, text: string, nodeOf: (node: ast.Node) => Piece): Pieces {
  const whole = (child: ast.Node): Pieces => [nodeOf(child)];
  const operand = (child: ast.Node): Pieces =>
    TIGHT.includes(child.kind) || (child.kind === 'block' && child.form === 'parentheses')
      ? whole(child)
      : ['(', nodeOf(child), ')'];
  const commas = (children: readonly ast.Node[]): Pieces => joined(children.map(whole), ', ');
  const lines = (children: readonly ast.Node[]): Pieces => joined(children.map(whole), '; ');
  const braces = (inside: Pieces): Pieces => (inside.length > 0 ? ['{ ', ...inside, ' }'] : ['{ }']);
  const body = ({ statements }: ast.Block): Pieces => braces(lines(statements));
  const parameters = (all: readonly ast.Parameter[]): Pieces =>
    joined(
      all.map((each) => [parameterText(each), ...(each.fallback ? [' = ', ...operand(each.fallback)] : [])]),
      ', ',
    );

  switch (node.kind) {
    case 'literal':
      return [literalText(node, text)];
    case 'template':
      return [
        '"',
        escaped(node.segments[0]),
        ...node.values.flatMap((value, index) => ['${', nodeOf(value), '}', escaped(node.segments[index + 1])]),
        '"',
      ];
    case 'name':
      return [node.text];
    case 'this':
    case 'super':
      return [node.kind];
    case 'list':
      return ['[', ...commas(node.elements), ']'];
    case 'map': {
      const key = (child: ast.Node): Pieces => {
        if (node.isNamed) return [text.slice(child.span.from, child.span.to)];
        return child.kind === 'name' ? ['(', nodeOf(child), ')'] : operand(child);
      };
      const entries = node.elements.flatMap((child, index) =>
        index % 2 ? [] : [[...key(child), ': ', nodeOf(node.elements[index + 1])]],
      );
      if (node.isNamed) return joined(entries, ', ');
      return ['[', ...(entries.length > 0 ? joined(entries, ', ') : [':']), ']'];
    }
    case 'block':
      return node.form === 'parentheses'
        ? ['(', ...lines(node.statements), ')']
        : [node.form === 'java' ? 'java ' : '', ...body(node)];
    case 'closure':
      return braces([
        ...(node.parameters ? [...parameters(node.parameters), node.parameters.length > 0 ? ' -> ' : '-> '] : []),
        ...lines(node.body.statements),
      ]);
    case 'prefix':
      return [node.operator.text, node.by.added ? ' ' : '', ...operand(node.operand)];
    case 'postfix':
      return [...operand(node.operand), node.by.added ? ' ' : '', node.operator.text];
    case 'infix':
      return [...operand(node.left), ` ${node.operator.text} `, ...operand(node.right)];
    case 'assignment':
      return [...operand(node.target), ` ${node.operator.text} `, ...operand(node.value)];
    case 'conditional':
      return [...operand(node.test), ' ? ', ...operand(node.then), ' : ', ...operand(node.otherwise)];
    case 'typeTest':
      return [...operand(node.operand), ` ${node.operator.text} ${typeText(node.type)}`];
    case 'cast':
      return [`(${typeText(node.type)}) `, ...operand(node.operand)];
    case 'member':
      return [...operand(node.receiver), node.operator.text === '.J' ? '.J ' : node.operator.text, node.name.text];
    case 'index':
      return [...operand(node.receiver), '[', nodeOf(node.index), ']'];
    case 'call':
      return [...operand(node.callee), '(', ...commas(node.args), ')'];
    case 'new':
      return [`new ${typeText(node.type)}(`, ...commas(node.args), ')'];
    case 'newArray':
      return [
        `new ${node.type.name.text}`,
        ...node.sizes.flatMap((size) => ['[', nodeOf(size), ']']),
        '[]'.repeat(node.type.dimensions - node.sizes.length),
      ];
    case 'variables':
      if (node.unpacked)
        return [
          `${headingText(node)} (${node.declarators.map(({ name }) => name.text).join(', ')}) = `,
          ...operand(node.unpacked),
        ];
      return [
        `${headingText(node)} `,
        ...joined(
          node.declarators.map(({ name, value }) => (value ? [`${name.text} = `, ...operand(value)] : [name.text])),
          ', ',
        ),
      ];
    case 'method':
      return [
        methodStart(node),
        '(',
        ...parameters(node.parameters),
        ')',
        ...(node.body ? [' ', ...body(node.body)] : []),
      ];
    case 'class': {
      const constants = commas(node.members.filter(({ kind }) => kind === 'constant'));
      const others = lines(node.members.filter(({ kind }) => kind !== 'constant'));
      return [
        `${classHeading(node)} `,
        ...braces(
          joined(
            [constants, others].filter((part) => part.length > 0),
            '; ',
          ),
        ),
      ];
    }
    case 'constant':
      return node.args.length > 0 ? [node.name.text, '(', ...commas(node.args), ')'] : [node.name.text];
    case 'if':
      return joined(
        [
          ...node.arms.map((arm) => ['if (', nodeOf(arm.test), ') ', ...body(arm.body)]),
          ...(node.otherwise ? [body(node.otherwise)] : []),
        ],
        ' else ',
      );
    case 'loop': {
      const test = node.test ? whole(node.test) : [];
      if (node.form === 'do') return ['do ', ...body(node.body), ' while (', ...test, ')'];
      const heading = node.form === 'for' ? joined([commas(node.start), test, commas(node.updates)], '; ') : test;
      return [`${node.form} (`, ...heading, ') ', ...body(node.body)];
    }
    case 'forIn':
      return [`for (${parameterText(node.variable)} in `, ...operand(node.source), ') ', ...body(node.body)];
    case 'switch':
      return ['switch (', nodeOf(node.subject), ') ', ...braces(lines(node.cases))];
    case 'case':
      return [
        ...(node.labels.length > 0 ? ['case ', ...commas(node.labels)] : ['default']),
        ...(node.fallsThrough ? [': ', ...lines(node.body.statements)] : [' -> ', ...body(node.body)]),
      ];
    case 'try':
      return joined(
        [
          ['try ', ...body(node.body)],
          ...node.catches.map(whole),
          ...(node.cleanup ? [['finally ', ...body(node.cleanup)]] : []),
        ],
        ' ',
      );
    case 'catch':
      return [`catch (${words(node.types.map(typeText).join(' | '), node.name.text)}) `, ...body(node.body)];
    case 'import':
      return [`import ${text.slice(node.span.from + 'import'.length, node.span.to).replace(/\s/g, '')}`];
    case 'error':
      return ['‹?›'];
    default:
      return [node.kind, ...node.operands.flatMap((child, index) => [index > 0 ? ' : ' : ' ', ...operand(child)])];
  }
}
