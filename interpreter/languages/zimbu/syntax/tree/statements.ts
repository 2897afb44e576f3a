import { counted } from '../../../../source/phrases';
import type * as ast from '../ast';
import { escaped } from '../literals';
import { drawExpression } from './expressions';
import { drawing, separated, typeText, type Drawable, type Drawing, type Part } from './nodes';

const RULES: Readonly<Record<string, string>> = {
  CLASS: 'A class holds what each object has, marked with `$`, and any number of `SHARED` sections.',
  INTERFACE: 'An interface lists the methods that a class must have to implement it.',
  MODULE: 'A module is a namespace: there is one of each thing in it, and no objects.',
  FUNC: 'A `FUNC` returns the types after its parameters. Its body has no opener, and ends at its `}`.',
  PROC: 'A `PROC` returns nothing. Its body has no opener, and ends at its `}`.',
  NEW: 'Among the members of a class, `NEW` declares a constructor.',
  IF: 'This branch runs if its condition is `TRUE`.',
  ELSEIF: '`ELSEIF` ends the branch above it, and is tried only if no earlier one ran.',
  ELSE: '`ELSE` ends the part above it, and runs only if none of the other branches did.',
  CASE: 'A `CASE` ends at the next one. With no statements of its own, it shares those that follow.',
  DEFAULT: '`DEFAULT` runs if no `CASE` matches.',
  TRY: 'An exception thrown here goes to the first `CATCH` that names its class.',
  CATCH: '`CATCH` ends the part above it, and takes exceptions of these classes and their children.',
  FINALLY: '`FINALLY` runs however the rest ends.',
  RETURN: '`RETURN` takes the rest of its line as the result, and ends the method.',
  EXIT: '`EXIT` ends the program with this exit code.',
  THROW: '`THROW` leaves for the nearest `CATCH` that fits.',
  BREAK: '`BREAK` leaves the nearest loop or `SWITCH`.',
  CONTINUE: '`CONTINUE` starts the next round of the nearest loop.',
  PROCEED: '`PROCEED` goes on into the next `CASE`.',
  NOP: '`NOP` does nothing.',
};

const marks = ({ attributes }: { readonly attributes: readonly ast.Word[] }): string =>
  attributes.map(({ text }) => ` ${text}`).join('');

const after = (prefix: string, items: readonly Drawable[]): Part[] =>
  items.length > 0 ? [prefix, ...separated(items)] : [];

const present = (item: Drawable | undefined): Drawable[] => (item ? [item] : []);

const chain = (clauses: readonly ast.Clause[]): Part[] => [...separated(clauses, '\n'), '\n}'];

function declaration({ variables, value }: ast.Declaration): Drawing {
  const names = variables.map(({ name }) => name.text).join(', ');
  const rule = names.startsWith('$')
    ? 'A type before a name with `$` declares a field, of which each object has its own.'
    : `A type before a name declares a variable${value ? '' : ", which starts with its type's default value"}.`;
  const parts = variables.flatMap((each, index) => [
    ...(index === 0 ? [each.type, ' '] : each.type === variables[index - 1].type ? [', '] : [', ', each.type, ' ']),
    each.name.text + marks(each),
  ]);
  return drawing(names.startsWith('$') ? 'field declaration' : 'declaration', names, rule, [
    ...parts,
    ...after(' = ', present(value)),
  ]);
}

function forLoop({ names, sources, range, body }: ast.For): Drawing {
  const head = `FOR ${names.map(({ text }) => text).join(', ')}`;
  const rule = !range
    ? 'The body runs once for each item.'
    : range.keyword.text === 'TO'
      ? '`TO` includes the last number.'
      : '`UNTIL` stops before the last number.';
  const bounds = range ? [` ${range.keyword.text} `, range.end, ...after(' STEP ', present(range.step))] : [];
  return drawing('FOR loop', head, rule, [`${head} IN `, ...separated(sources), ...bounds, body, '\n}']);
}

export function draw(node: Exclude<Drawable, ast.Group | { kind: 'evaluation' }>, text: string): Drawing {
  switch (node.kind) {
    case 'file':
      return drawing('file', 'file', 'A file holds declarations, in any order.', separated(node.statements, '\n'));
    case 'import':
      return drawing('import', `IMPORT ${node.path.text}`, 'It brings in the one item of that file.', [
        `IMPORT "${escaped(node.path.text)}"`,
      ]);
    case 'container': {
      const label = `${node.keyword.text} ${node.name.text}`;
      const heritage = [...after(' EXTENDS ', present(node.parent)), ...after(' IMPLEMENTS ', node.interfaces)];
      return drawing(node.keyword.text.toLowerCase(), label, RULES[node.keyword.text], [
        label,
        ...heritage,
        marks(node),
        node.body,
        '\n}',
      ]);
    }
    case 'enum': {
      const label = `ENUM ${node.name.text}`;
      const values = node.values.map((value) => value.text).join(' ');
      return drawing('enum', label, `White space separates its ${counted(node.values.length, 'value')}.`, [
        `${label}${marks(node)}\n  ${values}\n}`,
      ]);
    }
    case 'shared':
      return drawing(
        'SHARED section',
        'SHARED',
        'What is declared here exists once, for the class and its children. All the sections of a class make one scope.',
        ['SHARED', node.body, '\n}'],
      );
    case 'block':
      return drawing('block', '{ }', 'A `{` alone on its line opens a scope.', ['{', node.body, '\n}']);
    case 'method': {
      const keyword = node.keyword.text;
      const label = keyword === 'NEW' ? keyword : `${keyword} ${node.name.text}`;
      const parts = [
        `${label}(`,
        ...separated(node.parameters),
        ')',
        ...after(' ', node.results),
        marks(node),
        node.body,
        '\n}',
      ];
      return drawing(keyword === 'NEW' ? 'constructor' : 'method', label, RULES[keyword], parts);
    }
    case 'parameter': {
      const label = `${typeText(node.type)}${node.repeated ? ' ...' : ''} ${node.name.text}`;
      const rule = node.repeated
        ? '`...` gathers the remaining arguments in a list.'
        : 'A parameter is a type and a name. It cannot be assigned to.';
      return drawing('parameter', label, rule, [label, ...after(' = ', present(node.fallback))]);
    }
    case 'variable':
      return drawing('declaration', node.name.text, 'A type before a name declares a variable.', [
        node.type,
        ` ${node.name.text}`,
      ]);
    case 'declaration':
      return declaration(node);
    case 'assignment':
      return drawing(
        'assignment',
        node.operator.text,
        'An assignment is a statement. All of its right side is worked out before anything is stored.',
        [...separated(node.targets), ` ${node.operator.text} `, ...separated(node.values)],
      );
    case 'clause': {
      const keyword = node.keyword.text;
      const parts = [
        keyword,
        ...after(' ', [...present(node.value), ...node.types]),
        node.name ? ` ${node.name.text}` : '',
        node.body,
      ];
      return drawing('branch', keyword, RULES[keyword], parts);
    }
    case 'if':
      return drawing('IF statement', 'IF … }', 'One `}` closes the whole chain of branches.', chain(node.clauses));
    case 'try':
      return drawing('TRY statement', 'TRY … }', 'One `}` closes the `TRY` and all of its parts.', chain(node.clauses));
    case 'switch':
      return drawing(
        'SWITCH statement',
        'SWITCH',
        'The first `CASE` that matches runs, and does not fall into the next.',
        ['SWITCH ', node.subject, '\n', ...chain(node.clauses)],
      );
    case 'while':
      return drawing('WHILE loop', 'WHILE', 'The condition is tested before each round.', [
        'WHILE ',
        node.test,
        node.body,
        '\n}',
      ]);
    case 'do':
      return drawing('DO loop', 'DO … UNTIL', '`UNTIL` closes the body, and is tested after each round.', [
        'DO',
        node.body,
        '\nUNTIL ',
        node.test,
      ]);
    case 'for':
      return forLoop(node);
    case 'jump':
      return drawing(`${node.keyword.text} statement`, node.keyword.text, RULES[node.keyword.text], [
        node.keyword.text,
        ...after(' ', node.values),
      ]);
    default:
      return drawExpression(node, text);
  }
}
