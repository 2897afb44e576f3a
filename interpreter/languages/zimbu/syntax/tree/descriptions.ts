// What the tree pane says about each node: its kind, its label, and why it groups as it does.
import { code } from '../../../../parsing/quoting';
import { description, shortened, type Description } from '../../../../parsing/tree-builder';
import { counted } from '../../../../source/phrases';
import type { Span } from '../../../../source/span';
import { seesOuterShared, type Rules } from '../../pragmas';
import type * as ast from '../ast';
import { escaped } from '../literals';
import { POWERS } from '../precedence';
import { declaredName, lambdaParameters, methodLabel, parameterLabel, typeText, type Shown } from './reading';

const RULES: Readonly<Record<string, string>> = {
  CLASS: 'A class holds what each object has, marked with `$`, and any number of `SHARED` sections.',
  INTERFACE: 'An interface lists the methods that a class must have to implement it.',
  MODULE: 'A module is a namespace: there is one of each thing in it, and no objects.',
  NAMESPACE: 'A `NAMESPACE` holds what exists once. A class beside it may have its name, which then reaches both.',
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

const DOTTED = 'The name of a class comes before the dot, so this is shared by that class and its children.';

function containerRule({ keyword, body }: ast.Container, rules: Rules): string {
  const rule = RULES[keyword.text];
  if (keyword.text === 'MODULE' && rules.has('classModules'))
    return `${rule} A class inside it or beside it may have its name, which then reaches both.`;
  const nests = keyword.text === 'CLASS' && body.statements.some(({ kind }) => kind === 'container');
  if (!nests || !seesOuterShared(rules)) return rule;
  const limit = rules.has('noSharedShadowing') ? 'may not declare them again' : 'its own hide them';
  return `${rule} A class nested in it sees its shared names, and ${limit}.`;
}

function declaration({ variables, value }: ast.Declaration): Description {
  const names = variables.map(declaredName).join(', ');
  if (variables[0].owner) return description('shared declaration', names, DOTTED);
  const rule = names.startsWith('$')
    ? 'A type before a name with `$` declares a field, of which each object has its own.'
    : `A type before a name declares a variable${value ? '' : ", which starts with its type's default value"}.`;
  return description(names.startsWith('$') ? 'field declaration' : 'declaration', names, rule);
}

function forLoop({ names, range }: ast.For): Description {
  const head = `FOR ${names.map(({ text }) => text).join(', ')}`;
  const rule = !range
    ? 'The body runs once for each item.'
    : range.keyword.text === 'TO'
      ? '`TO` includes the last number.'
      : '`UNTIL` stops before the last number.';
  return description('FOR loop', head, rule);
}

export function describe(node: Shown, text: string, rules: Rules): Description {
  switch (node.kind) {
    case 'import':
      return description('import', `IMPORT ${node.path.text}`, 'It brings in the one item of that file.');
    case 'container': {
      const label = `${node.keyword.text} ${node.name.text}`;
      return description(node.keyword.text.toLowerCase(), label, containerRule(node, rules));
    }
    case 'enum': {
      const label = `ENUM ${node.name.text}`;
      return description('enum', label, `White space separates its ${counted(node.values.length, 'value')}.`);
    }
    case 'shared':
      return description(
        'SHARED section',
        'SHARED',
        'What is declared here exists once, for the class and its children. All the sections of a class make one scope.',
      );
    case 'block':
      return description('block', '{ }', 'A `{` alone on its line opens a scope.');
    case 'method': {
      const keyword = node.keyword.text;
      if (node.owner) return description('shared method', methodLabel(node), DOTTED);
      return description(keyword === 'NEW' ? 'constructor' : 'method', methodLabel(node), RULES[keyword]);
    }
    case 'parameter': {
      const rule = node.repeated
        ? '`...` gathers the remaining arguments in a list.'
        : 'A parameter is a type and a name. It cannot be assigned to.';
      return description('parameter', parameterLabel(node), rule);
    }
    case 'variable':
      return description('declaration', node.name.text, 'A type before a name declares a variable.');
    case 'declaration':
      return declaration(node);
    case 'assignment':
      return description(
        'assignment',
        node.operator.text,
        'An assignment is a statement. All of its right side is worked out before anything is stored.',
      );
    case 'clause': {
      const keyword = node.keyword.text;
      return description('branch', keyword, RULES[keyword]);
    }
    case 'if':
      return description('IF statement', 'IF … }', 'One `}` closes the whole chain of branches.');
    case 'try':
      return description('TRY statement', 'TRY … }', 'One `}` closes the `TRY` and all of its parts.');
    case 'switch':
      return description(
        'SWITCH statement',
        'SWITCH',
        'The first `CASE` that matches runs, and does not fall into the next.',
      );
    case 'while':
      return description('WHILE loop', 'WHILE', 'The condition is tested before each round.');
    case 'do':
      return description('DO loop', 'DO … UNTIL', '`UNTIL` closes the body, and is tested after each round.');
    case 'for':
      return forLoop(node);
    case 'jump':
      return description(`${node.keyword.text} statement`, node.keyword.text, RULES[node.keyword.text]);
    default:
      return describeExpression(node, text);
  }
}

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

function literal({ type, value, written }: ast.Literal): Description {
  if (type === 'string') {
    const text = `"${escaped(String(value))}"`;
    return description('string', shortened(text), 'Everything between the quotes is one string.');
  }
  if (type === 'nil')
    return description('constant', written, '`NIL` stands for no string, list, dict or object at all.');
  if (type === 'bool' || type === 'status')
    return description('constant', written, `\`${written}\` is one of the two values of the type \`${type}\`.`);
  const rule = written.startsWith("'")
    ? `There is no type for characters, so this is the int ${value}.`
    : written.startsWith('-')
      ? 'A `-` straight before digits belongs to the number.'
      : `A number ${type === 'int' ? 'without a point is an int' : 'with a point or an exponent is a float'}.`;
  return description(type, shortened(written), rule);
}

const calleeName = ({ left }: ast.Call): string =>
  left.kind === 'member' ? left.name.text : left.kind === 'name' ? left.text : left.kind === 'NEW' ? 'NEW' : '';

const KEYWORD_RULES = {
  THIS: '`THIS` is the object whose method is running.',
  PARENT: '`PARENT` reaches the methods of the class that this one extends.',
  NEW: 'A bare `NEW` takes its class from where its result goes.',
};

function describeExpression(node: Exclude<ast.Expression, ast.Group>, text: string): Description {
  const quote = ({ from, to }: Span): string => code(text.slice(from, to));
  switch (node.kind) {
    case 'literal':
      return literal(node);
    case 'template': {
      const label = `"${[node.start, ...node.insertions.map(({ after }) => after)].map(escaped).join('\\(…)')}"`;
      return description(
        'string with values',
        shortened(label),
        'Each `\\(…)` is worked out, and its text takes its place.',
      );
    }
    case 'name':
      return node.text.startsWith('$')
        ? description(
            'object member',
            node.text,
            'The `$` says that this belongs to the object, so it is looked for there and nowhere else.',
          )
        : description(
            'name',
            node.text,
            'A bare name is looked for from the nearest scope outwards. It never means a member of the object.',
          );
    case 'THIS':
    case 'PARENT':
    case 'NEW':
      return description('keyword', node.kind, KEYWORD_RULES[node.kind]);
    case 'type': {
      const rule = node.args
        ? 'A `<` straight after a name starts type arguments; with a space before it, it would compare.'
        : 'A type stands here.';
      return description('type', shortened(typeText(node)), rule);
    }
    case 'list':
      return description('list', '[ ]', `Square brackets make a list, here of ${counted(node.items.length, 'item')}.`);
    case 'dict':
      return description('dict', '[ : ]', 'A `:` inside square brackets makes a dict of keys and values.');
    case 'object':
      return description(
        'object',
        '{ : }',
        'Braces with named values make an object, of the class that is wanted here.',
      );
    case 'lambda': {
      const names = lambdaParameters(node);
      return description(
        'lambda',
        `{ ${shortened(names)} => }`,
        'What follows the `=>` is worked out each time that the lambda is called.',
      );
    }
    case 'unary':
      return description(
        'prefix operator',
        node.operator.text,
        'A prefix operator binds tighter than any binary one, and looser than a dot, a call or an index.',
      );
    case 'increment': {
      const sign = node.operator.text;
      const rule = `${node.prefix ? 'Before' : 'After'} its variable, \`${sign}\` gives the ${node.prefix ? 'new' : 'old'} value.`;
      return description(sign === '++' ? 'increment' : 'decrement', sign, rule);
    }
    case 'binary':
      return description('operator', node.operator.text, groupingRule(node, quote));
    case 'typeTest':
      return description('type test', node.operator.text, 'It binds like a comparison, and has a class on its right.');
    case 'conditional':
      return description(
        'conditional',
        '? :',
        `Only \`?:\` binds more loosely, so all of ${quote(node.left.span)} is the test, and all of ${quote(node.otherwise.span)} is the second choice.`,
      );
    case 'member':
      return description(
        'member',
        node.dot.text + node.name.text,
        `A dot binds tightest of all, so ${node.name.text ? code(node.name.text) : 'the name after it'} is looked for in ${quote(node.left.span)}.`,
      );
    case 'call':
      return description(
        'call',
        `${calleeName(node)}( )`,
        `The parentheses call ${quote(node.left.span)} with ${counted(node.args.length, 'argument')}.`,
      );
    case 'index':
      return description('index', '[ ]', `Square brackets after a value pick one item of ${quote(node.left.span)}.`);
    case 'cast':
      return description(
        'cast',
        '.< >',
        'It binds like a dot, and checks the class of the object as the program runs.',
      );
    case 'error':
      return description('error', '?', 'The parser could not read this.');
  }
}
