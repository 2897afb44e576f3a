// What the declarations of Grace's variants stand for, in a student's words.
import type { Rules } from '../../pragmas';
import { joinedName } from '../../selectors';
import type * as ast from '../ast';
import { code } from '../messages/site';
import { methodsIn } from '../signatures';

export interface VariantWords {
  readonly kind: string;
  /** What comes before the name in the label. */
  readonly keyword: string;
  readonly rule: string;
}

function methodWords(node: ast.Method, rules: Rules): VariantWords | undefined {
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

function typeWords({ spelling, name: { text } }: ast.TypeDeclaration): VariantWords | undefined {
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

/** Answers undefined for a declaration in today's plain Grace. */
export function variantWords(node: ast.Declaration, rules: Rules): VariantWords | undefined {
  if (node.kind === 'method') return methodWords(node, rules);
  if (node.kind === 'type') return typeWords(node);
  if (node.kind !== 'variable' || !node.spelling) return undefined;
  const plain = `def ${node.name.text} = ${node.spelling === 'object' ? 'object { … }' : '…'}`;
  return { kind: 'constant declaration', keyword: node.spelling, rule: `This is another way to write ${code(plain)}.` };
}

export function signatureRule(signature: ast.Signature): string {
  if (!signature.access) return 'An object of this type must have this method.';
  const methods = methodsIn(signature).map(({ selector }) => code(selector));
  return `\`${signature.access}\` stands for ${methods.join(' and ')}, which an object of this type must have.`;
}
