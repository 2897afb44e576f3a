// What the tree pane says about each node: its kind, its label, and why it groups as it does.
import { code } from '../../../../parsing/quoting';
import { description, shortened, type Description } from '../../../../parsing/tree-builder';
import type { Rules } from '../../pragmas';
import { joinedName } from '../../selectors';
import type * as ast from '../ast';
import { binaryOperatorOf } from '../grammar/operators';
import { escaped } from '../literals';
import { ruleOfLevel } from '../messages/operator-table';
import { isMultiplicative } from '../precedence';
import { methodsIn } from '../walk';

const count = (amount: number, noun: string): string => `${amount || 'no'} ${noun}${amount === 1 ? '' : 's'}`;

/** What a node is, and why it is read as it is, in a student's words. */
export function describe(node: Exclude<ast.Statement, ast.Group>, text: string, rules: Rules): Description {
  const written = (): string => text.slice(node.span.from, Math.min(node.span.to, node.span.from + 200));
  switch (node.kind) {
    case 'request':
      return describeRequest(node, text);
    case 'number': {
      const [, radix] = /^(\d+)x/.exec(written()) ?? [];
      const rule = radix
        ? `The digits after the \`x\` are in base ${Number(radix) || 16}, so this is ${node.value}.`
        : 'A numeral stands for a number.';
      return description('number', shortened(written()), rule);
    }
    case 'string': {
      const rule =
        text[node.span.from] === '‹'
          ? 'Between `‹` and `›` every character stands for itself.'
          : 'Everything between the quotes is one string.';
      return description('string', `"${shortened(escaped(node.value.slice(0, 200)))}"`, rule);
    }
    case 'interpolation':
      return description(
        'string with values',
        `"${shortened(node.segments.map(({ value }) => escaped(value)).join('{…}'))}"`,
        'Each expression in braces is worked out, and its `asString` takes its place in the string.',
      );
    case 'boolean':
      return description('Boolean', written(), '`true` and `false` are the two Booleans.');
    case 'sequence':
      return description(
        'sequence',
        '[ ]',
        `Square brackets make a sequence, here of ${count(node.elements.length, 'element')}.`,
      );
    case 'block': {
      const names = node.parameters.map(({ name }) => name?.text ?? '…').join(', ');
      const rule = names
        ? 'Braces make a block, which runs only when it is applied; what comes before the arrow takes its arguments.'
        : 'Braces make a block: code that does not run until it is applied.';
      return description('block', names ? `{ ${shortened(names)} → }` : '{ }', rule);
    }
    case 'object':
      return description(
        'object constructor',
        'object',
        'Each time it runs, `object` makes a new object with the fields and methods in its braces.',
      );
    case 'interface':
      if (node.isFunctionType) return describeFunctionType(node.signatures[0]);
      return description(
        'interface',
        'interface',
        `An interface is the type of all objects that have its methods, and this one lists ${count(node.signatures.length, 'method')}.`,
      );
    case 'self':
      if (node.isSuper)
        return description(
          'super',
          'super',
          "`super` is the current object, but the request runs its parent's method.",
        );
      return description('self', 'self', '`self` is the current object.');
    case 'outer':
      return description(
        'outer',
        shortened(Array(node.depth).fill('outer').join('.')),
        `This is the object ${count(node.depth, 'level')} out from the current one, as the text is nested.`,
      );
    case 'selfType':
      return description('type', 'Self', '`Self` is the type of the current object.');
    case 'unknownType':
      return description('type', 'Unknown', '`Unknown` lets any object through.');
    case 'ellipsis':
      return description(
        'unfinished code',
        '...',
        '`...` marks code that is still to be written, and running it is an error.',
      );
    case 'error':
      return node.span.from === node.span.to
        ? description('error', '?', 'Something is missing here.')
        : description('error', '?', 'This could not be read as Grace; its message says why.');
    case 'assignment': {
      const name = code(node.name.text);
      const rule = node.receiver
        ? `\`:=\` binds loosest of all, so everything on its right is the new value for ${name} of the object before the dot.`
        : `\`:=\` binds loosest of all, so everything on its right is the new value for ${name}.`;
      return description('assignment', `${node.receiver ? '.' : ''}${shortened(node.name.text)} :=`, rule);
    }
    case 'return':
      return description(
        'return',
        'return',
        `\`return\` ends the method around it, which answers ${node.value ? 'everything on its right' : '`done`'}.`,
      );
    default:
      return withPrefix(node, describeVariant(node, rules) ?? describeDeclaration(node));
  }
}

function describeFunctionType({ selector, parts }: ast.Signature): Description {
  const rule = `Arrows group to the right. This is the type of a block with ${count(parts[0].parameters.length, 'parameter')}, or of any object that has ${code(selector)}.`;
  return description('function type', '→', rule);
}

function withPrefix(node: ast.Declaration | ast.Reuse, plain: Description): Description {
  if (node.kind === 'reuse' || !node.prefix) return plain;
  const { written, level } = node.prefix;
  const rule = `${plain.rule} The ${code(written)} before it stands for ${code(`is ${level}`)}.`;
  return description(plain.kind, `${written} ${plain.label}`, rule);
}

const writtenName = ({ owner, signature: { selector } }: ast.Method): string =>
  owner ? `${owner.text}.${selector}` : selector;

function describeVariant(node: ast.Declaration | ast.Reuse, rules: Rules): Description | undefined {
  if (node.kind === 'reuse') return undefined;
  const words = variantDescription(node, rules);
  const name = node.kind === 'method' ? writtenName(node) : node.name.text;
  return words && description(words.kind, `${words.keyword} ${shortened(name)}`, words.rule);
}

function describeDeclaration(node: ast.Declaration | ast.Reuse): Description {
  switch (node.kind) {
    case 'variable': {
      const name = code(node.name.text);
      const label = `${node.keyword.text} ${shortened(node.name.text)}`;
      if (node.keyword.text === 'def') {
        return description(
          'constant declaration',
          label,
          node.value
            ? `\`def\` makes ${name} a name for the value of everything after \`=\`, for good.`
            : `With no value, this only marks ${name} as declared.`,
        );
      }
      return description(
        'variable declaration',
        label,
        `\`var\` makes a variable ${name}, which ${node.value ? 'starts with the value of everything after `:=`' : 'has no value until it is assigned one'}.`,
      );
    }
    case 'method': {
      const { selector } = node.signature;
      const name = code(selector);
      const rules = {
        method: node.once
          ? `The body runs the first time that ${name} is requested, and its answer is kept for later requests.`
          : `The body in braces runs each time that ${name} is requested.`,
        class: `A class is a method: each request of ${name} makes a new object from the body in braces.`,
        trait: `A trait is a method: ${name} answers an object of methods that other objects can \`use\`.`,
      };
      return description(
        `${node.form} declaration`,
        `${node.form} ${shortened(selector)}`,
        node.body ? rules[node.form] : `With no body, this only marks ${name} as declared.`,
      );
    }
    case 'type':
      return description(
        'type declaration',
        `type ${shortened(node.name.text)}`,
        `${code(node.name.text)} is a name for the type after \`=\`.`,
      );
    case 'import':
      return description(
        'import',
        `import ${shortened(node.name.text)}`,
        `The module ${code(`"${escaped(node.path.value)}"`)} is loaded once, and is known here as ${code(node.name.text)}.`,
      );
    case 'reuse':
      return description(
        `${node.form} statement`,
        node.form,
        node.form === 'use'
          ? '`use` adds the methods of a trait to this object.'
          : '`inherit` gives this object the fields and methods of its parent.',
      );
  }
}

const LONGEST_QUOTED_OPERAND = 24;

function describeRequest(node: ast.Request, text: string): Description {
  const name = node.parts[0].name.text;
  const rule = ruleOf(node, text);
  if (node.form === 'binary') return description('operator request', name, rule);
  if (node.form === 'prefix') return description('prefix operator request', name, rule);
  if (node.rule === 'name') return description('name', name, rule);
  return description('request', `${node.receiver ? '.' : ''}${node.selector}`, rule);
}

/** Puts the rule that the parser recorded into a sentence about this very request. */
function ruleOf(node: ast.Request, text: string): string {
  const quoted = (part: ast.Expression | undefined, otherwise: string): string => {
    const length = part ? part.span.to - part.span.from : 0;
    return part && length > 0 && length <= LONGEST_QUOTED_OPERAND
      ? code(text.slice(part.span.from, part.span.to))
      : otherwise;
  };
  const { receiver, parts } = node;
  const name = code(parts[0].name.text);
  const [argument] = parts[0].arguments;
  if (node.level && parts.length === 1 && parts[0].arguments.length === 1) return ruleOfLevel(node, node.level, quoted);
  switch (node.rule) {
    case 'name':
      return `A name on its own is looked up in the scopes around it, and the nearest ${name} answers.`;
    case 'index':
      return `A square bracket that touches ${quoted(receiver, 'an expression')} holds an index, so this requests ${name}.`;
    case 'dot':
      return `A dot binds tighter than any operator, so ${name} is requested of ${quoted(receiver, 'just what comes before the dot')}.`;
    case 'colons':
      if (parts.length > 1)
        return `Parts with colons run as far to the right as they can, so these ${parts.length} name one method, ${code(node.selector)}.`;
      if (parts[0].arguments.length !== 1)
        return `Parentheses with commas in them list the arguments of ${code(node.selector)}, and the request ends with them.`;
      return `A colon binds looser than any dot or operator, so all of ${quoted(argument, 'what follows')} is the argument of ${name}.`;
    case 'brackets':
    case 'parts': {
      const target = receiver ? `, requested of ${quoted(receiver, 'what comes before the dot')}` : '';
      if (parts.length > 1)
        return `A request takes name parts and arguments as far to the right as it can, so these ${parts.length} parts name one method, ${code(node.selector)}${target}.`;
      const opener = text[parts[0].argumentsSpan?.from ?? 0];
      if (opener === (node.rule === 'brackets' ? '[' : '(')) {
        return `The ${opener === '[' ? 'square brackets' : 'parentheses'} hold the argument${parts[0].arguments.length === 1 ? '' : 's'} of ${code(node.selector)}${target}.`;
      }
      return `${quoted(argument, 'The argument')} shows where it ends, so it needs no ${node.rule === 'brackets' ? 'brackets' : 'parentheses'}, and it alone is the argument of ${code(node.selector)}${target}.`;
    }
    case 'prefix':
      return `A prefix operator binds looser than a dot and tighter than an operator between two values, so ${name} applies to ${quoted(receiver, 'the term after it')}.`;
    case 'tighter':
      return `${name} binds tighter than \`+\` and \`-\`, so ${quoted(node, 'this part')} is worked out first.`;
    case 'looser': {
      const tighter = [receiver, argument].find((operand) => operand && isMultiplicative(binaryOperatorOf(operand)));
      return `${code((tighter && binaryOperatorOf(tighter)) ?? '*')} binds tighter than ${name}, so ${quoted(tighter, 'that part')} is worked out first and ${name} takes its result.`;
    }
    case 'juxtaposed': {
      const last = parts[parts.length - 1];
      if (!last.argumentsSpan)
        return `Names and arguments alternate as far to the right as they can, so this is one request, and the last part, ${code(last.name.text)}, has no argument.`;
      if (parts.length > 1)
        return `Names and arguments alternate as far to the right as they can, so these ${parts.length} parts name one method, ${code(node.selector)}.`;
      if (last.arguments.length !== 1)
        return `Parentheses with commas in them list the arguments of ${code(node.selector)}, and the request ends with them.`;
      return `Juxtaposition binds looser than any dot or operator, so all of ${quoted(argument, 'what follows')} is the argument of ${name}.`;
    }
    case 'oneLevel':
      return `All operators are on one level and group from the left, so ${quoted(receiver, `everything before this ${name}`)} is worked out first.`;
    case 'leftToRight':
      return `Operators of the same level group from the left, so ${quoted(receiver, `everything before this ${name}`)} is worked out first.`;
    case 'sole':
    case 'operator': {
      const operands = [receiver, argument];
      const grouped = operands.find((operand) => operand?.kind === 'group');
      if (grouped)
        return `Parentheses come first, so ${quoted(grouped, 'what is inside them')} is worked out before ${name} takes its result.`;
      const request = operands.find((operand) => operand?.kind === 'request' && operand.rule !== 'name');
      if (request && node.rule === 'sole')
        return `Dots and prefix operators bind tighter than ${name}, so ${quoted(request, 'that operand')} is worked out first.`;
      if (request)
        return `Named requests and prefix operators bind tighter than ${name}, so ${quoted(request, 'that operand')} is worked out first.`;
      return `An operator is a request: ${name} is requested of ${quoted(receiver, 'its left side')}, with ${quoted(argument, 'its right side')} as the argument.`;
    }
  }
}

export interface VariantDescription {
  readonly kind: string;
  /** What comes before the name in the label. */
  readonly keyword: string;
  readonly rule: string;
}

function methodDescription(node: ast.Method, rules: Rules): VariantDescription | undefined {
  const { owner, signature, spelling, implemented } = node;
  const name = code(signature.selector);
  if (spelling === 'constructor') {
    const rule = `${name} is a second way to make the class's objects. It must end by requesting the primary constructor.`;
    return { kind: 'secondary constructor', keyword: 'constructor', rule };
  }
  if (spelling === 'module') {
    const answer = implemented ? ', and answers a reference that reveals only what its definitions list' : '';
    const rule = `A module's imports are its parameters: each request of ${name} makes a new one${answer}.`;
    return { kind: 'module declaration', keyword: 'module', rule };
  }
  if (!owner) return undefined;
  const rule = rules.has('classesAsMethods')
    ? `Under \`classesAsMethods\` the dot is only spelling: this declares the method ${code(joinedName(owner.text, signature.selector))}.`
    : `The dot makes ${code(owner.text)} an object, whose method ${name} makes a new object from the body in braces.`;
  return { kind: 'class declaration', keyword: 'class', rule };
}

function typeDescription({ spelling, name: { text } }: ast.TypeDeclaration): VariantDescription | undefined {
  switch (spelling) {
    case 'interface':
      return {
        kind: 'interface declaration',
        keyword: 'interface',
        rule: `This is short for ${code(`type ${text} = interface { … }`)}.`,
      };
    case 'extends':
      return {
        kind: 'partial revelation',
        keyword: 'interface',
        rule: `A result declared as ${code(text)} reaches the client as a reference that answers only these methods.`,
      };
    case 'definition':
      return {
        kind: 'definition module',
        keyword: 'definition',
        rule: `A module that implements ${code(text)} must have all that is listed here, and its clients see no more.`,
      };
    default:
      return undefined;
  }
}

/** Returns undefined for a declaration in today's plain Grace. */
function variantDescription(node: ast.Declaration, rules: Rules): VariantDescription | undefined {
  if (node.kind === 'method') return methodDescription(node, rules);
  if (node.kind === 'type') return typeDescription(node);
  if (node.kind !== 'variable' || !node.spelling) return undefined;
  const plain = `def ${node.name.text} = ${node.spelling === 'object' ? 'object { … }' : '…'}`;
  return { kind: 'constant declaration', keyword: node.spelling, rule: `This is another way to write ${code(plain)}.` };
}

export function signatureRule(signature: ast.Signature): string {
  if (!signature.access) return 'An object of this type must have this method.';
  const methods = methodsIn(signature).map(({ selector }) => code(selector));
  return `\`${signature.access}\` stands for ${methods.join(' and ')}, which an object of this type must have.`;
}
