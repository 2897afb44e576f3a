import { type Diagnostic, replacing } from '../../../../source/diagnostic';
import { error, inserting, wrapping } from '../../../../source/messages';
import type { Signature } from '../ast';
import { isCapitalised, isKeyword, isWord, type Token } from '../lexing/tokens';
import { ANNOTATIONS, annotationWithoutIs } from './declarations';
import { doubled } from './expressions';
import { braceOnNextLine } from './layout';
import {
  bracingLinesBelow,
  code,
  lineBefore,
  openerAround,
  quote,
  removing,
  type Site,
  sourceOf,
  stretch,
} from './site';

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
        ? inserting('Add `->`', token.from, '-> ')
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
    const rest = stretch(site, site.index, ({ kind }) => kind !== 'name' && kind !== ':');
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
  if (
    !isValue &&
    (!/^\w+ *(\([\w:, ]*\) *)?$/.test(heading) ||
      isKeyword(line[0].kind) ||
      isWord(line[0], 'try', 'do', 'else', 'then'))
  )
    return undefined;
  const [word, before] = isValue ? ['object', brace] : ['class', line[0]];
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
    `It must belong to an object, a class or the module. ${place === 'block' ? 'To make an object, write `object` before the `{`.' : 'Move it out, or check that the method above has ended with its `}`.'}`,
  );

export const onceWithoutMethod = (site: Site): Diagnostic =>
  site.token.kind === 'once'
    ? doubled(site)
    : error(
        'once-without-method',
        site.previous,
        '`once` is a reserved word, and `method` must follow it.',
        'Write it as in `once method total { … }`.',
        inserting('Add `method`', site.previous.to, ' method'),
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
    name
      ? replacing(`Write ${code(declared)}`, { from: previous.from, to: token.to }, declared)
      : bracingLinesBelow(site),
  );
}
