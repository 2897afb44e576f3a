// What each expression is, and why it groups as it does, in a student's words.
import { code } from '../../../../parsing/quoting';
import { abridged, counted } from '../../../../source/phrases';
import type { Span } from '../../../../source/span';
import type * as ast from '../ast';
import { ungrouped } from '../ast';
import { escaped } from '../literals';
import { POWERS } from '../precedence';
import { drawing, separated, typeText, type Drawing, type Part } from './nodes';

const LONGEST_LABEL = 28;

const operatorOf = (node: ast.Expression): string | undefined =>
  node.kind === 'binary' || node.kind === 'typeTest'
    ? node.operator.text
    : node.kind === 'conditional'
      ? '?'
      : undefined;

function groupingRule({ operator: { text: sign }, left, right }: ast.Binary, quote: (span: Span) => string): string {
  const reasons = [left, right].flatMap((side) => {
    const inner = operatorOf(side.kind === 'group' ? side.inner : side);
    if (!inner) return [];
    if (side.kind === 'group') return [`The parentheses make ${quote(side.inner.span)} one operand.`];
    if (POWERS.get(inner) !== POWERS.get(sign))
      return [`\`${inner}\` binds tighter than \`${sign}\`, so ${quote(side.span)} is grouped first.`];
    return [
      `Operators of this level group to the ${side === left ? 'left' : 'right'}, so ${quote(side.span)} is grouped first.`,
    ];
  });
  return reasons.join(' ') || `\`${sign}\` takes the operand on each side of it.`;
}

function literal({ type, value, written }: ast.Literal): Drawing {
  if (type === 'string') {
    const text = `"${escaped(String(value))}"`;
    return drawing('string', abridged(text, LONGEST_LABEL), 'Everything between the quotes is one string.', [text]);
  }
  if (type === 'nil')
    return drawing('constant', written, '`NIL` stands for no string, list, dict or object at all.', [written]);
  if (type === 'bool' || type === 'status')
    return drawing('constant', written, `\`${written}\` is one of the two values of the type \`${type}\`.`, [written]);
  const rule = written.startsWith("'")
    ? `There is no type for characters, so this is the int ${value}.`
    : written.startsWith('-')
      ? 'A `-` straight before digits belongs to the number.'
      : `A number ${type === 'int' ? 'without a point is an int' : 'with a point or an exponent is a float'}.`;
  return drawing(type, abridged(written, LONGEST_LABEL), rule, [written]);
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

const calleeName = ({ left }: ast.Call): string =>
  left.kind === 'member' ? left.name.text : left.kind === 'name' ? left.text : left.kind === 'NEW' ? 'NEW' : '';

const KEYWORD_RULES = {
  THIS: '`THIS` is the object whose method is running.',
  PARENT: '`PARENT` reaches the methods of the class that this one extends.',
  NEW: 'A bare `NEW` takes its class from where its result goes.',
};

export function drawExpression(node: Exclude<ast.Expression, ast.Group>, text: string): Drawing {
  const quote = ({ from, to }: Span): string => code(text.slice(from, to));
  switch (node.kind) {
    case 'literal':
      return literal(node);
    case 'template': {
      const parts = node.insertions.flatMap(({ format, value, after }) => [
        `\\(${format ? `${format} ` : ''}`,
        value,
        `)${escaped(after)}`,
      ]);
      const label = `"${[node.start, ...node.insertions.map(({ after }) => after)].map(escaped).join('\\(…)')}"`;
      return drawing(
        'string with values',
        abridged(label, LONGEST_LABEL),
        'Each `\\(…)` is worked out, and its text takes its place.',
        [`"${escaped(node.start)}`, ...parts, '"'],
      );
    }
    case 'name':
      return node.text.startsWith('$')
        ? drawing(
            'object member',
            node.text,
            'The `$` says that this belongs to the object, so it is looked for there and nowhere else.',
            [node.text],
          )
        : drawing(
            'name',
            node.text,
            'A bare name is looked for from the nearest scope outwards. It never means a member of the object.',
            [node.text],
          );
    case 'THIS':
    case 'PARENT':
    case 'NEW':
      return drawing('keyword', node.kind, KEYWORD_RULES[node.kind], [node.kind]);
    case 'type': {
      const rule = node.args
        ? 'A `<` straight after a name starts type arguments; with a space before it, it would compare.'
        : 'A type stands here.';
      return drawing('type', abridged(typeText(node), LONGEST_LABEL), rule, [typeText(node)]);
    }
    case 'list':
      return drawing('list', '[ ]', `Square brackets make a list, here of ${counted(node.items.length, 'item')}.`, [
        '[',
        ...separated(node.items),
        ']',
      ]);
    case 'dict': {
      const entries = separated(node.entries.map(([key, value]) => [key, ': ', value]));
      return drawing('dict', '[ : ]', 'A `:` inside square brackets makes a dict of keys and values.', [
        node.ordered ? 'O[' : '[',
        ...(entries.length > 0 ? entries : [':']),
        ']',
      ]);
    }
    case 'object': {
      const fields = separated(node.fields.map(([name, value]) => [`${name.text}: `, value]));
      return drawing('object', '{ : }', 'Braces with named values make an object, of the class that is wanted here.', [
        '{',
        ...fields,
        '}',
      ]);
    }
    case 'lambda': {
      const names = node.parameters.map(({ name, type }) => (type ? `${typeText(type)} ` : '') + name.text).join(', ');
      return drawing(
        'lambda',
        `{ ${abridged(names, LONGEST_LABEL)} => }`,
        'What follows the `=>` is worked out each time that the lambda is called.',
        [`{ ${names} => `, node.body, ' }'],
      );
    }
    case 'unary':
      return drawing(
        'prefix operator',
        node.operator.text,
        'A prefix operator binds tighter than any binary one, and looser than a dot, a call or an index.',
        prefixReading(node),
      );
    case 'increment': {
      const sign = node.operator.text;
      const rule = `${node.prefix ? 'Before' : 'After'} its variable, \`${sign}\` gives the ${node.prefix ? 'new' : 'old'} value.`;
      return drawing(
        sign === '++' ? 'increment' : 'decrement',
        sign,
        rule,
        node.prefix ? [`(${sign}`, node.operand, ')'] : ['(', node.operand, `${sign})`],
      );
    }
    case 'binary':
      return drawing('operator', node.operator.text, groupingRule(node, quote), [
        '(',
        node.left,
        ` ${node.operator.text} `,
        node.right,
        ')',
      ]);
    case 'typeTest':
      return drawing('type test', node.operator.text, 'It binds like a comparison, and has a class on its right.', [
        '(',
        node.left,
        ` ${node.operator.text} `,
        node.type,
        ')',
      ]);
    case 'conditional':
      return drawing(
        'conditional',
        '? :',
        `Only \`?:\` binds more loosely, so all of ${quote(node.left.span)} is the test.`,
        ['(', node.left, ' ? ', node.then, ' : ', node.otherwise, ')'],
      );
    case 'member':
      return drawing(
        'member',
        node.dot.text + node.name.text,
        `A dot binds tightest of all, so ${node.name.text ? code(node.name.text) : 'the name after it'} is looked for in ${quote(node.left.span)}.`,
        [node.left, node.dot.text + node.name.text],
      );
    case 'call': {
      const args = separated(node.args.map(({ name, value }) => (name ? [`${name.text} = `, value] : value)));
      return drawing(
        'call',
        `${calleeName(node)}( )`,
        `The parentheses call ${quote(node.left.span)} with ${counted(node.args.length, 'argument')}.`,
        [node.left, '(', ...args, ')'],
      );
    }
    case 'index':
      return drawing('index', '[ ]', `Square brackets after a value pick one item of ${quote(node.left.span)}.`, [
        node.left,
        '[',
        node.key,
        ']',
      ]);
    case 'cast':
      return drawing('cast', '.< >', 'It binds like a dot, and checks the class of the object as the program runs.', [
        node.left,
        '.<',
        node.type,
        '>',
      ]);
    case 'error':
      return drawing('error', '?', 'The parser could not read this.', ['‹?›']);
  }
}
