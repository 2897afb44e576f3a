import { isCapitalised } from '../../../../parsing/characters';
import { doubled, reservedWord } from '../../../../parsing/grammar-messages';
import { code } from '../../../../parsing/quoting';
import { adding, quote, removing, sourceOf, writing } from '../../../../parsing/site';
import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { error, inserting, wrapping } from '../../../../source/messages';
import { withArticle } from '../../../../source/phrases';
import type { Name, Signature } from '../ast';
import type { Declaring } from '../grammar/declarations';
import { isKeyword, isWord, type Token } from '../tokens';
import { braceOnNextLine } from './blocks';
import { bracingLinesBelow, lineBefore, openerAround, spanFrom, type Site } from './site';

const NAMING: Readonly<Record<Declaring, readonly [thing: string, example: string]>> = {
  def: ['constant', 'def limit = 10'],
  var: ['variable', 'var total := 0'],
  method: ['method', 'method double(n) { n * 2 }'],
  type: ['type', 'type Named = interface { name }'],
  import: ['imported module', 'import "io" as io'],
  parameter: ['parameter', 'method area(width, height) { … }'],
  'type parameter': ['type parameter', 'class box⟦T⟧ { … }'],
  annotation: ['annotation', 'def size is public = 3'],
};

export function missingName(site: Site, what: Declaring): Diagnostic {
  const { token, previous, atEnd } = site;
  const keyword = site.tokens[site.start].kind;
  const isClass = what === 'method' && (keyword === 'class' || keyword === 'trait');
  const [thing, example] = isClass ? [keyword, `${keyword} animal { … }`] : NAMING[what];
  const next = site.ahead(1);
  const isNameNext = !next.first && ['name', 'prefix', 'operator'].includes(next.kind);
  if (!atEnd && token.kind === previous.kind && (isNameNext || !isKeyword(token.kind))) return doubled(site);
  const startsClause = ['is', 'alias', 'exclude'].includes(token.kind) && next.kind === 'name' && !next.first;
  if (!atEnd && isKeyword(token.kind) && !startsClause) {
    const isReceiver = token.kind === 'self' && what === 'parameter';
    const hint = isReceiver ? 'Every method can use `self` without declaring it.' : undefined;
    return reservedWord(token, `the name of ${withArticle(thing)}`, hint);
  }
  if (token.kind === '=' && what === 'method' && next.kind === '(') {
    return error(
      'reserved-word',
      token,
      '`=` is reserved for declarations, so it cannot be the name of a method.',
      'The equality operator is `==`.',
      writing(token, '=='),
    );
  }
  if (!atEnd && (token.kind === 'number' || token.kind === 'string')) {
    const message = `${quote(site, token)} cannot be the name of the ${thing}: a name begins with a letter.`;
    return error('missing-name', token, message, `Write it as in ${code(example)}.`);
  }
  const message =
    site.index === site.start
      ? 'A signature must start with the name of a method.'
      : `The name of the ${thing} is missing after ${quote(site, previous)}.`;
  const isTrailingComma = previous.kind === ',' ? replacing('Remove the comma', previous, '') : undefined;
  return error(
    'missing-name',
    site.blamed,
    message,
    site.index === site.start ? 'Write it as in `size -> Number`.' : `Write it as in ${code(example)}.`,
    isTrailingComma,
  );
}

export const wrongInitialiser = (keyword: Name, name: Name, operator: Name): Diagnostic =>
  keyword.text === 'def'
    ? error(
        'def-needs-equals',
        operator.span,
        'A `def` is given its value with `=`, not `:=`.',
        `If ${code(name.text)} should be able to change, declare it with \`var\`.`,
        writing(operator.span, '='),
        replacing('Make it a `var`', keyword.span, 'var'),
      )
    : error(
        'var-needs-assignment',
        operator.span,
        'A `var` is given its value with `:=`, not `=`.',
        `If ${code(name.text)} never changes, declare it with \`def\`.`,
        writing(operator.span, ':='),
        replacing('Make it a `def`', keyword.span, 'def'),
      );

export function missingInitialiser(site: Site, keyword: Name, name: Name): Diagnostic {
  const { token, previous, atEnd } = site;
  const operator = keyword.text === 'def' ? '=' : ':=';
  const hint = `Write ${code(`${keyword.text} ${name.text} ${operator} …`)}.`;
  if (atEnd) {
    const message = `${code(name.text)} is declared with \`def\`, so it needs its value here.`;
    return error(
      'def-without-value',
      name.span,
      message,
      `${hint} To give it a value later, declare it with \`var\`.`,
      replacing('Make it a `var`', keyword.span, 'var'),
    );
  }
  if (token.text === previous.text && token.kind === previous.kind) return doubled(site);
  if (token.kind === ',' || token.kind === '.') {
    const message =
      token.kind === ','
        ? `Each ${code(keyword.text)} declares just one name.`
        : 'The name in a declaration cannot have a dot in it.';
    return error(
      'missing-initialiser',
      token,
      message,
      token.kind === ',' ? 'Give each name a declaration of its own.' : hint,
    );
  }
  const next = site.ahead(1);
  if (token.kind === 'operator' && previous.to === token.from && token.to === next.from && next.kind === 'name') {
    const joined = code(joinedName(previous.text, next.text));
    return error(
      'missing-initialiser',
      token,
      `A name cannot have ${quote(site, token)} in it.`,
      `Use letters, digits and \`_\`, as in ${joined}.`,
    );
  }
  if (token.kind === 'name' && ['=', ':=', 'is', ':'].includes(next.kind)) return wordBeforeInitialiser(site);
  const message = `${code(operator)} must come between ${code(name.text)} and its value.`;
  const isMistyped = token.kind === 'operator' && next.from > token.to;
  return error(
    'missing-initialiser',
    token,
    message,
    hint,
    isMistyped ? writing(token, operator) : inserting(`Add ${code(operator)}`, previous.to, ` ${operator}`),
  );
}

// prettier-ignore
const ANNOTATIONS = [
  'public', 'confidential', 'readable', 'writable', 'writeable', 'override', 'abstract', 'required',
];

const joinedName = (first: string, second: string): string => first + second[0].toUpperCase() + second.slice(1);

function wordBeforeInitialiser(site: Site): Diagnostic {
  const { token, previous } = site;
  if (ANNOTATIONS.includes(token.text)) return annotationWithoutIs(site);
  if (isCapitalised(token.text)) {
    return error(
      'missing-initialiser',
      token,
      `A colon must come before the type ${code(token.text)}.`,
      undefined,
      inserting('Add the colon', previous.to, ':'),
    );
  }
  const joined = joinedName(previous.text, token.text);
  const message = `A name is one word, but here there are two: ${code(previous.text)} and ${code(token.text)}.`;
  return error(
    'missing-initialiser',
    token,
    message,
    `Join them, as in ${code(joined)}. A type goes after the name, with a colon.`,
  );
}

function annotationWithoutIs({ token, previous }: Site): Diagnostic {
  const needed = ANNOTATIONS.includes(previous.text) ? ',' : ' is';
  const message = `${code(needed.trim())} must come before the annotation ${code(token.text)}.`;
  return error(
    'annotation-without-is',
    token,
    message,
    undefined,
    inserting(`Add ${code(needed.trim())}`, previous.to, needed),
  );
}

export const typeWithoutEquals = (site: Site): Diagnostic =>
  error(
    'type-without-equals',
    site.blamed,
    'A type declaration needs `=` after its name, and then the type.',
    'Write it as in `type Named = interface { name -> String }`.',
    site.token.kind === ':='
      ? writing(site.token, '=')
      : inserting('Add `=`', site.previous.to, site.token.kind === '{' ? ' = interface' : ' ='),
  );

export function missingBody(site: Site, form: string, { selector, span, result, parts }: Signature): Diagnostic {
  const { token, previous, atEnd } = site;
  if (token.kind === '{') return braceOnNextLine(site);
  if (atEnd || token.first) {
    const hint = `Put its statements between \`{\` and \`}\`${form === 'method' ? ', or mark it `is required` if another object will supply them' : ''}.`;
    return error(
      'missing-body',
      span,
      `The ${form} ${code(selector)} has no body.`,
      hint,
      bracingLinesBelow(site) ?? inserting('Add an empty body', previous.to, ' { }'),
    );
  }
  if (token.text === previous.text) return doubled(site);
  if (token.kind === 'name' && ANNOTATIONS.includes(token.text)) return annotationWithoutIs(site);
  const isTypeNext =
    token.kind === 'name'
      ? isCapitalised(token.text)
      : [':', 'operator'].includes(token.kind) && site.ahead(1).kind === 'name' && isCapitalised(site.ahead(1).text);
  if (!result && isTypeNext) {
    const fix =
      token.kind === 'name'
        ? adding(token.from, '-> ')
        : replacing('Write `->`', { from: previous.to, to: token.to }, ' ->');
    return error(
      'bad-heading',
      token,
      `The result type of a ${form} follows an arrow.`,
      'Write it as in `method size -> Number { … }`.',
      fix,
    );
  }
  if (token.kind === '→' && !result) {
    return error(
      'bad-heading',
      token,
      'The result type must come before the annotations.',
      'Write it as in `method size -> Number is confidential { … }`.',
    );
  }
  if (token.kind === 'name' && !result && parts[0].parameters.length === 0) {
    const rest = spanFrom(site, site.index, ({ kind }) => kind !== 'name' && kind !== ':');
    const hint = `A name is one word, and parameters go in parentheses, as in ${code(`${form} ${selector}(${token.text})`)}.`;
    return error(
      'bad-heading',
      token,
      `${code(token.text)} cannot follow the name ${code(selector)} like this.`,
      hint,
      wrapping('Add the parentheses', rest, '(', ')'),
    );
  }
  const message = `The heading of the ${form} ${code(selector)} ends before ${quote(site, token)}, so its body in braces should come here.`;
  return error(
    'bad-heading',
    token,
    message,
    `Write it as in ${code(`${form} name(parameter) { … }`)}.`,
    site.ahead(1).kind === '{' ? removing(site) : undefined,
  );
}

/** A member of an object stands in a block. If the block looks meant as an object, a word is missing before its brace. */
export function blockForObject(site: Site, member: Token): Diagnostic | undefined {
  const opener = openerAround(site, site.start);
  const brace = site.tokens[opener];
  const line = lineBefore(site, opener);
  if (brace.first || line.length === 0) return undefined;
  const isValue = ['=', ':=', 'return'].includes(site.tokens[opener - 1].kind);
  const heading = sourceOf(site, { from: line[0].from, to: brace.from });
  const isControl = isKeyword(line[0].kind) || isWord(line[0], 'try', 'do', 'else', 'then');
  const isClassHeading = /^\w+ *(\([\w:, ]*\) *)?$/.test(heading) && !isControl;
  if (!isValue && !isClassHeading) return undefined;
  const word = isValue ? 'object' : 'class';
  const before = isValue ? brace : line[0];
  return error(
    'missing-keyword',
    before,
    `${code(word)} is missing here. Without it the braces make a block, which cannot hold ${code(member.text)}.`,
    `Write ${code(isValue ? 'object { … }' : `class ${heading.trim()} { … }`)}.`,
    inserting(`Add ${code(word)}`, before.from, `${word} `),
  );
}

export const misplacedMethod = (site: Site, keyword: Token, place: string): Diagnostic =>
  (place === 'block' ? blockForObject(site, keyword) : undefined) ??
  error(
    'misplaced-method',
    keyword,
    `A ${keyword.text} cannot be declared directly inside a ${place}.`,
    `It must belong to an object, a class or the module. ${place === 'block' ? 'Move it out of the block, to the top level or into a class. It can still be requested from here.' : 'Move it out, or check that the method above has ended with its `}`.'}`,
  );

export const onceWithoutMethod = (site: Site): Diagnostic =>
  site.token.kind === 'once'
    ? doubled(site)
    : error(
        'once-without-method',
        site.previous,
        '`once` is a reserved word, and `method` must follow it.',
        'Write it as in `once method total { … }`.',
        adding(site.previous.to, ' method'),
      );

export function keywordWithoutBraces(site: Site): Diagnostic {
  const { token, previous, atEnd } = site;
  if (token.kind === '{') return braceOnNextLine(site);
  if (!atEnd && token.kind === previous.kind) return doubled(site);
  const keyword = previous.kind === 'interface' || previous.kind === 'type' ? 'interface' : 'object';
  const name = !atEnd && token.kind === 'name' && site.ahead(1).kind === '{' ? token.text : undefined;
  const declared = `${keyword === 'object' ? 'def' : 'type'} ${name} = ${keyword}`;
  return error(
    'missing-body',
    previous,
    `${code(keyword)} is a reserved word, and a body in braces must follow it.`,
    name ? `To give it a name, write ${code(`${declared} { … }`)}.` : `Write ${code(`${keyword} { … }`)}.`,
    name ? writing({ from: previous.from, to: token.to }, declared) : bracingLinesBelow(site),
  );
}
