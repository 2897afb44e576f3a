import type { SyntaxNode } from '../../../../analysis/syntax';
import { joined, type Piece } from '../../../../parsing/tree-builder';
import type * as ast from '../ast';
import { escaped } from '../literals';
import { bodyOf, methodsIn, parameterTypes } from '../walk';

/** Returns the node already made for a child. */
export type NodeOf = (child: ast.Statement) => SyntaxNode;

export function ungrouped(node: ast.Expression): ast.Expression {
  let inner = node;
  while (inner.kind === 'group') inner = inner.inner;
  return inner;
}

const annotated = (labels: readonly ast.Name[]): string =>
  labels.length === 0 ? '' : ` is ${labels.map(({ text }) => text).join(', ')}`;

/** Writes nodes as Grace again, on one line, with parentheses around every request that is part of another. */
export class Reader {
  constructor(
    private readonly text: string,
    private readonly nodeOf: NodeOf,
  ) {}

  reading(node: ast.Statement): Piece[] {
    const { nodeOf } = this;
    switch (node.kind) {
      case 'request':
        return this.request(node);
      case 'string':
        return [`"${escaped(node.value)}"`];
      case 'interpolation': {
        const after = (index: number): string => `}${escaped(node.segments[index + 1].value)}`;
        return [
          `"${escaped(node.segments[0].value)}`,
          ...node.expressions.flatMap((each, index) => ['{', nodeOf(each), after(index)]),
          '"',
        ];
      }
      case 'sequence':
        return this.inBrackets(node.elements);
      case 'block': {
        const parameters = joined(
          node.parameters.map((each) => this.parameter(each)),
          ', ',
        );
        return parameters.length === 0
          ? this.braced(node.statements)
          : ['{ ', ...parameters, ' →', ...this.braced(node.statements).slice(1)];
      }
      case 'object':
        return [`object${annotated(node.annotations)} `, ...this.braced(node.body.statements)];
      case 'interface':
        if (node.isFunctionType) return this.functionType(node.signatures[0]);
        return ['interface ', ...this.members(node)];
      case 'outer':
        return [Array(node.depth).fill('outer').join('.')];
      case 'assignment':
        return [
          ...(node.receiver ? [...this.operand(node.receiver), '.'] : []),
          `${node.name.text} := `,
          nodeOf(node.value),
        ];
      case 'return':
        return node.value ? ['return ', nodeOf(node.value)] : ['return'];
      case 'variable': {
        const value = node.value ? [node.keyword.text === 'def' ? ' = ' : ' := ', nodeOf(node.value)] : [];
        return [
          `${node.keyword.text} ${node.name.text}`,
          ...this.typed(node.type),
          annotated(node.annotations),
          ...value,
        ];
      }
      case 'method': {
        const body = node.body ? [' ', ...this.braced(bodyOf(node))] : [];
        const start = `${node.once ? 'once ' : ''}${node.spelling ?? node.form} ${node.owner ? `${node.owner.text}.` : ''}`;
        const claims = node.implemented ? [' implements ', ...this.list(node.implemented)] : [];
        return [start, ...this.signature(node.signature), ...claims, annotated(node.annotations), ...body];
      }
      case 'type':
        if (node.spelling === 'definition' || node.spelling === 'extends') return this.partialInterface(node);
        return [
          `type ${node.name.text}`,
          ...this.generics(node),
          `${annotated(node.annotations)} = `,
          nodeOf(node.value),
        ];
      case 'import':
        return [
          `import "${escaped(node.path.value)}" as ${node.name.text}`,
          ...this.typed(node.type),
          annotated(node.annotations),
        ];
      case 'reuse':
        return [
          `${node.form} `,
          nodeOf(node.parent),
          ...node.aliases.flatMap((alias) => [' ', ...this.alias(alias)]),
          ...node.exclusions.flatMap((each) => [' exclude ', ...this.signature(each)]),
        ];
      default:
        return [this.text.slice(node.span.from, node.span.to).replace(/\s+/g, ' ') || '…'];
    }
  }

  alias({ fresh, old }: ast.Reuse['aliases'][number]): Piece[] {
    return ['alias ', ...this.signature(fresh), ' = ', ...this.signature(old)];
  }

  signature(signature: ast.Signature): Piece[] {
    const parts = signature.parts.map(({ name, parameters }, index) => [
      name.text,
      ...(index === 0 ? this.generics(signature) : []),
      ...(parameters.length === 0
        ? []
        : [
            '(',
            ...joined(
              parameters.map((each) => this.parameter(each)),
              ', ',
            ),
            ')',
          ]),
    ]);
    return [...joined(parts, ' '), ...(signature.result ? [' → ', this.nodeOf(signature.result)] : [])];
  }

  parameter({ name, type, isVariadic }: ast.Parameter): Piece[] {
    if (name) return [isVariadic ? `*${name.text}` : name.text, ...this.typed(type)];
    if (!type) return [];
    // A pattern that is a name would declare a parameter without its parentheses.
    const pattern = ungrouped(type);
    return pattern.kind === 'request' && pattern.rule === 'name' ? ['(', this.nodeOf(type), ')'] : [this.nodeOf(type)];
  }

  /** Its own parentheses let it stand wherever a type can, and show that arrows group to the right. */
  private functionType(signature: ast.Signature): Piece[] {
    const piece = (type: ast.Expression): Piece[] =>
      ungrouped(type).kind === 'interface' ? [this.nodeOf(type)] : this.operand(type);
    const result = signature.result ? piece(signature.result) : [];
    return ['(', ...joined(parameterTypes(signature).map(piece), ' '), ' → ', ...result, ')'];
  }

  /** The shorthands of an interface are written out. */
  private members(
    { signatures, unfinished }: ast.InterfaceLiteral,
    interfaces: readonly ast.Statement[] = [],
  ): Piece[] {
    const lines = [
      ...interfaces.map((each) => [this.nodeOf(each)]),
      ...signatures.flatMap(methodsIn).map((each) => this.signature(each)),
      ...(unfinished ? [['...']] : []),
    ];
    return ['{', ...(lines.length > 0 ? [' '] : []), ...joined(lines, '; '), ' }'];
  }

  private partialInterface(node: ast.TypeDeclaration): Piece[] {
    const before = node.spelling === 'definition' ? 'definition module' : 'interface';
    const after = node.spelling === 'definition' ? ' ' : ' extends ';
    const members = this.members(node.value as ast.InterfaceLiteral, node.interfaces);
    return [`${before} ${node.name.text}`, ...this.generics(node), annotated(node.annotations), after, ...members];
  }

  private request({ form, receiver, parts, typeArguments, rule }: ast.Request): Piece[] {
    const types = typeArguments.length === 0 ? [] : ['⟦', ...this.list(typeArguments), '⟧'];
    const name = parts[0].name.text;
    if (receiver && rule === 'index') {
      const [index, ...value] = parts[0].arguments.map(this.nodeOf);
      return [...this.operand(receiver), '[', index, ']', ...value.flatMap((each) => [' := ', each])];
    }
    if (receiver && form === 'prefix') return [name, ...types, ...this.operand(receiver)];
    if (receiver && form === 'binary') {
      return [...this.operand(receiver), ` ${name}`, ...types, ' ', ...this.operand(parts[0].arguments[0])];
    }
    const pieces = parts.map((part, index) => [
      part.name.text,
      ...(index === 0 ? types : []),
      ...this.arguments(part, rule),
    ]);
    return [...(receiver ? [...this.operand(receiver), '.'] : []), ...joined(pieces, ' ')];
  }

  private arguments(part: ast.RequestPart, rule: ast.Rule): Piece[] {
    if (part.arguments.length === 0) return [];
    if (rule === 'colons')
      return [
        ': ',
        ...(part.arguments.length === 1 ? this.operand(part.arguments[0]) : ['(', ...this.list(part.arguments), ')']),
      ];
    const isBlock = part.arguments.length === 1 && ungrouped(part.arguments[0]).kind === 'block';
    if (isBlock) return [' ', this.nodeOf(part.arguments[0])];
    return rule === 'brackets' ? [' ', ...this.inBrackets(part.arguments)] : ['(', ...this.list(part.arguments), ')'];
  }

  private inBrackets(nodes: readonly ast.Expression[]): Piece[] {
    // Doubled square brackets would be read as type brackets.
    const gap = nodes.length > 0 && ungrouped(nodes[0]).kind === 'sequence' ? ' ' : '';
    return [`[${gap}`, ...this.list(nodes), `${gap}]`];
  }

  private operand(node: ast.Expression): Piece[] {
    const inner = ungrouped(node);
    const isPlain = inner.kind === 'request' ? inner.rule === 'name' : inner.kind !== 'ellipsis';
    return isPlain ? [this.nodeOf(node)] : ['(', this.nodeOf(node), ')'];
  }

  private list(nodes: readonly ast.Expression[]): Piece[] {
    return joined(
      nodes.map((node) => [this.nodeOf(node)]),
      ', ',
    );
  }

  private braced(statements: readonly ast.Statement[]): Piece[] {
    return ['{', ...statements.flatMap((each, index) => [index === 0 ? ' ' : '; ', this.nodeOf(each)]), ' }'];
  }

  private typed(type: ast.Expression | undefined): Piece[] {
    return type ? [': ', this.nodeOf(type)] : [];
  }

  private generics({ typeParameters, conditions }: Pick<ast.Signature, 'typeParameters' | 'conditions'>): Piece[] {
    if (typeParameters.length === 0) return [];
    const bounds = conditions.map(({ parameter, relation, bound }) => [
      `${parameter.text} ${relation.text} `,
      this.nodeOf(bound),
    ]);
    const names = typeParameters.map(({ text }) => text).join(', ');
    return [`⟦${names}${bounds.length > 0 ? ' where ' : ''}`, ...joined(bounds, ', '), '⟧'];
  }
}
