import type { Description } from '../../../../parsing/lazy-node';
import type { Rules } from '../../pragmas';
import type * as ast from '../ast';
import { code } from '../messages/site';
import { escaped } from '../lexing/strings';
import { describeRequest } from './request-rules';
import { variantWords } from './variant-rules';

const LONGEST_LABEL = 28;

export const shortened = (label: string): string =>
  label.length > LONGEST_LABEL ? `${[...label.slice(0, LONGEST_LABEL)].slice(0, -1).join('')}…` : label;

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
      return { kind: 'number', label: shortened(written()), rule };
    }
    case 'string': {
      const rule =
        text[node.span.from] === '‹'
          ? 'Between `‹` and `›` every character stands for itself.'
          : 'Everything between the quotes is one string.';
      return { kind: 'string', label: `"${shortened(escaped(node.value.slice(0, 200)))}"`, rule };
    }
    case 'interpolation':
      return {
        kind: 'string with values',
        label: `"${shortened(node.segments.map(({ value }) => escaped(value)).join('{…}'))}"`,
        rule: 'Each expression in braces is worked out, and its `asString` takes its place in the string.',
      };
    case 'boolean':
      return { kind: 'Boolean', label: written(), rule: '`true` and `false` are the two Booleans.' };
    case 'sequence':
      return {
        kind: 'sequence',
        label: '[ ]',
        rule: `Square brackets make a sequence, here of ${count(node.elements.length, 'element')}.`,
      };
    case 'block': {
      const names = node.parameters.map(({ name }) => name?.text ?? '…').join(', ');
      const rule = names
        ? 'Braces make a block, which runs only when it is applied; what comes before the arrow takes its arguments.'
        : 'Braces make a block: code that does not run until it is applied.';
      return { kind: 'block', label: names ? `{ ${shortened(names)} → }` : '{ }', rule };
    }
    case 'object':
      return {
        kind: 'object constructor',
        label: 'object',
        rule: 'Each time it runs, `object` makes a new object with the fields and methods in its braces.',
      };
    case 'interface':
      return {
        kind: 'interface',
        label: 'interface',
        rule: `An interface is the type of all objects that have its methods, and this one lists ${count(node.signatures.length, 'method')}.`,
      };
    case 'self':
      return { kind: 'self', label: 'self', rule: '`self` is the current object.' };
    case 'outer':
      return {
        kind: 'outer',
        label: shortened(Array(node.depth).fill('outer').join('.')),
        rule: `This is the object ${count(node.depth, 'level')} out from the current one, as the text is nested.`,
      };
    case 'selfType':
      return { kind: 'type', label: 'Self', rule: '`Self` is the type of the current object.' };
    case 'unknownType':
      return { kind: 'type', label: 'Unknown', rule: '`Unknown` lets any object through.' };
    case 'ellipsis':
      return {
        kind: 'unfinished code',
        label: '...',
        rule: '`...` marks code that is still to be written, and running it is an error.',
      };
    case 'error':
      return node.span.from === node.span.to
        ? { kind: 'error', label: '?', rule: 'Something is missing here.' }
        : { kind: 'error', label: '?', rule: 'This could not be read as Grace; its message says why.' };
    case 'assignment': {
      const name = code(node.name.text);
      const rule = node.receiver
        ? `\`:=\` binds loosest of all, so everything on its right is the new value for ${name} of the object before the dot.`
        : `\`:=\` binds loosest of all, so everything on its right is the new value for ${name}.`;
      return { kind: 'assignment', label: `${node.receiver ? '.' : ''}${shortened(node.name.text)} :=`, rule };
    }
    case 'return':
      return {
        kind: 'return',
        label: 'return',
        rule: `\`return\` ends the method around it, which answers ${node.value ? 'everything on its right' : '`done`'}.`,
      };
    default:
      return describeVariant(node, rules) ?? describeDeclaration(node);
  }
}

const writtenName = ({ owner, signature: { selector } }: ast.Method): string =>
  owner ? `${owner.text}.${selector}` : selector;

function describeVariant(node: ast.Declaration | ast.Reuse, rules: Rules): Description | undefined {
  if (node.kind === 'reuse') return undefined;
  const words = variantWords(node, rules);
  const name = node.kind === 'method' ? writtenName(node) : node.name.text;
  return words && { kind: words.kind, label: `${words.keyword} ${shortened(name)}`, rule: words.rule };
}

function describeDeclaration(node: ast.Declaration | ast.Reuse): Description {
  switch (node.kind) {
    case 'variable': {
      const name = code(node.name.text);
      const label = `${node.keyword.text} ${shortened(node.name.text)}`;
      if (node.keyword.text === 'def') {
        return {
          kind: 'constant declaration',
          label,
          rule: node.value
            ? `\`def\` makes ${name} a name for the value of everything after \`=\`, for good.`
            : `With no value, this only marks ${name} as declared.`,
        };
      }
      return {
        kind: 'variable declaration',
        label,
        rule: `\`var\` makes a variable ${name}, which ${node.value ? 'starts with the value of everything after `:=`' : 'has no value until it is assigned one'}.`,
      };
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
      return {
        kind: `${node.form} declaration`,
        label: `${node.form} ${shortened(selector)}`,
        rule: node.body ? rules[node.form] : `With no body, this only marks ${name} as declared.`,
      };
    }
    case 'type':
      return {
        kind: 'type declaration',
        label: `type ${shortened(node.name.text)}`,
        rule: `${code(node.name.text)} is a name for the type after \`=\`.`,
      };
    case 'import':
      return {
        kind: 'import',
        label: `import ${shortened(node.name.text)}`,
        rule: `The module ${code(`"${escaped(node.path.value)}"`)} is loaded once, and is known here as ${code(node.name.text)}.`,
      };
    case 'reuse':
      return {
        kind: `${node.form} statement`,
        label: node.form,
        rule:
          node.form === 'use'
            ? '`use` adds the methods of a trait to this object.'
            : '`inherit` gives this object the fields and methods of its parent.',
      };
  }
}
