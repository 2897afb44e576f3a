// What the tree pane says about each node: its kind, its label, and the handler and binding power that made it.
import { code } from '../../../../parsing/quoting';
import { description, LONGEST_LABEL, shortened, type Description } from '../../../../parsing/tree-builder';
import type * as ast from '../ast';
import { PREFIX } from '../precedence';
import { headingText, parameterText, typeText } from './reading';

const startOf = (token: string, handler: string): string =>
  `Made by the handler for ${token} at the start of an expression (${handler}).`;

function madeBy({ operator, by, java }: ast.Operation<string>): string {
  const where = by.handler === 'prefix' ? 'at the start' : 'in the middle';
  const grouping = 'grouping' in by && by.grouping ? `, grouping from the ${by.grouping}` : '';
  const origin = by.added ? ' This program added it to the table.' : '';
  const isJavas = java && /^([-+*/%]=?|\.)$/.test(operator.text) ? ' Inside `java { … }` it means its `J` form.' : '';
  return `Made by the handler for ${code(operator.text)} ${where} of an expression (${by.handler}), with binding power ${by.power}${grouping}.${origin}${isJavas}`;
}

function callRule(node: ast.Call): string {
  if (node.by.handler !== 'adjacency') return madeBy(node);
  return `What follows the callee has a handler for the start and none for the middle, so this is a call, with binding power ${node.by.power}. Its arguments run to the end of the statement.`;
}

function whyDeclared({ type, modifiers }: ast.Heading): string {
  if (modifiers.length > 0) return `The modifier ${code(modifiers[0].text)} makes this a declaration.`;
  return type
    ? `${code(type.name.text)} is a type and a name follows it, so this is a declaration and not a call.`
    : '`def` makes this a declaration. A bare `=` never declares.';
}

const BLOCK_RULES: Readonly<Record<ast.Block['form'], string>> = {
  braces: 'Braces hold statements and open a scope.',
  bare: 'Without braces, a body is one statement.',
  parentheses: 'Parentheses hold statements and open a scope. Their value is that of the last statement.',
  java: 'Inside these braces the plain operators and `.` mean their `J` forms.',
};

function describeInFull(node: ast.Node, source: string): Description {
  switch (node.kind) {
    case 'literal':
      return description(node.value === null ? 'null' : typeof node.value, source, startOf('a literal', 'literal'));
    case 'template':
      return description(
        'string with values',
        source,
        `${startOf('a string', 'literal')} Each \`$\` puts a value into it.`,
      );
    case 'name':
    case 'this':
    case 'super':
      return description('name', source, startOf('a name', 'name'));
    case 'list':
    case 'map':
      return description(node.kind, node.kind === 'list' ? '[ ]' : '[ : ]', startOf('`[`', 'list or map'));
    case 'block':
      return node.form === 'parentheses'
        ? description('scope', '( )', BLOCK_RULES[node.form])
        : description('block', node.form === 'java' ? 'java { }' : '{ }', BLOCK_RULES[node.form]);
    case 'closure':
      return description(
        'closure',
        node.parameters ? `{ ${node.parameters.map(parameterText).join(', ')} -> }` : '{ }',
        startOf('`{`', 'closure'),
      );
    case 'prefix':
    case 'postfix':
    case 'infix':
      return description(`${node.kind} operator`, node.operator.text, madeBy(node));
    case 'assignment':
      return description('assignment', node.operator.text, madeBy(node));
    case 'conditional':
      return description('conditional', '? :', madeBy(node));
    case 'typeTest':
      return description(
        node.operator.text === 'as' ? 'conversion' : 'type test',
        `${node.operator.text} ${typeText(node.type)}`,
        madeBy(node),
      );
    case 'cast':
      return description(
        'cast',
        `(${typeText(node.type)})`,
        `${startOf('`(`', 'parentheses or cast')} They hold just a type, so this is a cast, with binding power ${PREFIX.power}.`,
      );
    case 'member':
      return description(
        'member',
        `${node.operator.text}${node.operator.text === '.J' ? ' ' : ''}${node.name.text}`,
        madeBy(node),
      );
    case 'index':
      return description('index', '[ ]', madeBy(node));
    case 'call':
      return description('call', 'call', callRule(node));
    case 'new':
    case 'newArray':
      return description('creation', `new ${typeText(node.type)}`, startOf('`new`', 'new'));
    case 'variables':
      return description(
        'variable declaration',
        `${headingText(node)} ${node.declarators.map(({ name }) => name.text).join(', ')}`,
        whyDeclared(node),
      );
    case 'method': {
      const label = `${node.name.text}(${node.parameters.map(parameterText).join(', ')})`;
      if (node.form === 'method') return description('method declaration', label, whyDeclared(node));
      if (node.form === 'constructor')
        return description('constructor', label, 'It has the name of its class, so it is a constructor.');
      return description(
        'syntax declaration',
        `${node.form} ${node.name.text}`,
        `From this line on, the table has a ${node.form} handler for ${code(node.name.text)}.`,
      );
    }
    case 'class':
      return description(`${node.form} declaration`, `${node.form} ${node.name.text}`, 'Its braces hold its members.');
    case 'constant':
      return description('enum constant', node.name.text, 'An enum starts with the list of its values.');
    case 'if':
      return description(
        'if statement',
        'if',
        'Each condition is followed by its body. An `else` belongs to the nearest `if`.',
      );
    case 'loop':
      return description('loop', node.form, 'The body repeats for as long as the condition holds.');
    case 'forIn':
      return description('loop', `for ${node.variable.name.text} in`, 'The body runs once for each element.');
    case 'switch':
      return description('switch statement', 'switch', 'The run goes on at the first case that matches.');
    case 'case':
      return description(
        'case',
        node.labels.length > 0 ? 'case' : 'default',
        node.fallsThrough
          ? 'After a colon, the run falls through into the next case unless it meets `break`.'
          : 'After an arrow, only this case runs.',
      );
    case 'try':
      return description(
        'try statement',
        'try',
        'The first `catch` that fits handles an exception, and `finally` runs whatever happens.',
      );
    case 'catch':
      return description('catch clause', `catch ${node.name.text}`, 'It handles the exceptions of its type.');
    case 'error':
      return description('error', source || '?', 'The parser could not read this.');
    default:
      return description(`${node.kind} statement`, node.kind, `The keyword ${code(node.kind)} says what follows.`);
  }
}

export function describe(node: ast.Node, text: string): Description {
  const source = text.slice(node.span.from, Math.min(node.span.to, node.span.from + 4 * LONGEST_LABEL));
  const { kind, label, rule } = describeInFull(node, source.replace(/\s+/g, ' '));
  return description(kind, shortened(label), rule);
}
