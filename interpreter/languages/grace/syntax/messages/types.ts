// Mistakes in types, interfaces and the signatures of methods.
import { isCapitalised } from '../../../../parsing/characters';
import { doubled } from '../../../../parsing/grammar-messages';
import { code } from '../../../../parsing/quoting';
import { adding, quote, removing, writing } from '../../../../parsing/site';
import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { error } from '../../../../source/messages';
import { between } from '../../../../source/span';
import type { Name, SignaturePart } from '../ast';
import { isKeyword } from '../tokens';
import type { Site } from './site';

export function wrongParameterCount({ name }: SignaturePart, arity: number): Diagnostic {
  if (arity === 0)
    return error(
      'wrong-parameter-count',
      name.span,
      'A prefix operator has no parameters.',
      'It works on `self` alone, as in `method prefix- { … }`.',
    );
  const isWriter = name.text.endsWith(':=');
  return error(
    'wrong-parameter-count',
    name.span,
    `The ${isWriter ? 'assignment method' : 'operator'} ${code(name.text)} needs exactly one parameter, in parentheses.`,
    isWriter
      ? `Write ${code(`${name.text}(value)`)}.`
      : `Write ${code(`${name.text}(other)`)}, or ${code(`prefix${name.text}`)} for an operator that has no left side.`,
  );
}

export function partWithoutParameters(site: Site): Diagnostic {
  const { previous } = site;
  if (isCapitalised(previous.text)) {
    return error(
      'bad-heading',
      previous,
      'The result type of a method follows an arrow.',
      `Write ${code(`-> ${previous.text}`)}.`,
      adding(previous.from, '-> '),
    );
  }
  const hint = `Write ${code(`${previous.text}(…)`)}. If it is an annotation, put \`is\` before it.`;
  return error(
    'bad-heading',
    previous,
    `${code(previous.text)} is read as the next part of the method's name, so it needs parameters in parentheses.`,
    hint,
  );
}

export function emptyParameters(site: Site): Diagnostic {
  const span = between(site.token, site.ahead(1));
  if (site.previous.kind !== 'name' || site.tokens[site.index - 2]?.kind === ')') {
    const message = `${quote(site, site.previous)} needs a parameter between these parentheses.`;
    return error('empty-parentheses', span, message, 'Give it a name, as in `(value)`.');
  }
  const message = `A ${site.tokens[site.start].kind === 'class' ? 'class' : 'method'} without parameters has no parentheses in Grace.`;
  return error(
    'empty-parentheses',
    span,
    message,
    `Write just ${code(site.previous.text)}.`,
    replacing('Remove the parentheses', { from: site.previous.to, to: span.to }, ''),
  );
}

export const emptyTypeArguments = (site: Site): Diagnostic =>
  error(
    'missing-type',
    site.token,
    'There is no type between these brackets.',
    'Name one, as in `List⟦Number⟧`, or leave the brackets out.',
    replacing('Remove the brackets', between(site.token, site.ahead(1)), ''),
  );

export const badWhereCondition = (site: Site, subject: Name | undefined): Diagnostic =>
  error(
    'bad-where-condition',
    site.blamed,
    subject
      ? `After ${code(subject.text)}, this \`where\` condition needs one of \`<:\`, \`:>\`, \`<*\` and \`*>\`, and then a type.`
      : 'A `where` condition must start with the name of a type parameter.',
    'Write it as in `where T <: Comparable`.',
  );

export function missingType(site: Site): Diagnostic {
  const { token, previous, atEnd } = site;
  if (!atEnd && token.kind === previous.kind) return doubled(site);
  const hint =
    token.kind === '{' && previous.kind !== '→'
      ? 'Name one, such as `Number`. A type that lists methods is written `interface { … }`.'
      : !atEnd && ['number', 'string', '['].includes(token.kind)
        ? `Name one, such as \`Number\` or \`List\`.${previous.kind === ':' ? ' To give a variable its value, write `:=`.' : ''}`
        : `Name one, such as \`Number\`, \`String\` or \`Done\`, or leave out the ${quote(site, previous)}.`;
  const isOptional =
    (previous.kind === '→' || previous.kind === ':') &&
    (atEnd || isKeyword(token.kind) || ['{', ':=', ','].includes(token.kind));
  const removal = replacing(
    `Remove the ${quote(site, previous)}`,
    { from: site.tokens[site.index - 2]?.to ?? previous.from, to: previous.to },
    '',
  );
  return error(
    'missing-type',
    previous,
    `A type must follow ${quote(site, previous)}.`,
    hint,
    isOptional ? removal : undefined,
  );
}

export function operatorInType(site: Site): Diagnostic {
  const { token } = site;
  if (token.text === '==')
    return error(
      'missing-initialiser',
      token,
      '`==` compares two values; it cannot give one to a name.',
      'Write `=` in a `def`, and `:=` in a `var`.',
      writing(token, '='),
      replacing('Write `:=`', token, ':='),
    );
  const inside = /^<([\w, ]+)>/.exec(site.text.slice(token.from, token.from + 100));
  return error(
    'angle-brackets',
    token,
    'Type arguments go between `⟦` and `⟧` in Grace, not between `<` and `>`.',
    'You can type them as `[[` and `]]`, as in `List[[Number]]`.',
    inside
      ? replacing('Write `[[` and `]]`', { from: token.from, to: token.from + inside[0].length }, `[[${inside[1]}]]`)
      : undefined,
  );
}

export const declarationInInterface = (site: Site): Diagnostic =>
  error(
    'declaration-in-interface',
    site.token,
    `An interface lists only the signatures of methods, so ${code(site.token.text)} cannot appear in it.`,
    site.token.kind === 'type'
      ? 'Declare the type outside the interface.'
      : 'Write each one without a keyword or a body, as in `size -> Number`.',
    site.token.kind === 'method' ? removing(site) : undefined,
  );

export function afterSignature(site: Site): Diagnostic {
  const { token, previous } = site;
  if (token.text === previous.text) return doubled(site);
  const problem = (message: string, hint?: string): Diagnostic => error('bad-signature', token, message, hint);
  if (token.kind === '{')
    return problem(
      'A method in an interface has no body.',
      'An interface says what can be requested; objects and classes say how it is done.',
    );
  if (token.kind === ':' || (token.kind === 'name' && isCapitalised(token.text))) {
    const fix = writing({ from: previous.to, to: token.kind === ':' ? token.to : previous.to }, ' ->');
    return {
      ...problem('In a signature, the result type follows an arrow.', 'Write it as in `size -> Number`.'),
      fixes: [fix],
    };
  }
  const fixes = token.kind === ',' ? [writing(token, ';')] : [];
  return {
    ...problem(
      `The signature is complete before ${quote(site, token)}.`,
      'Put each signature on a line of its own, or separate them with `;`.',
    ),
    fixes,
  };
}
