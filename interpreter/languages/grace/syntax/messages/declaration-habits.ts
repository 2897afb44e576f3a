import { type Diagnostic, replacing } from '../../../../source/diagnostic';
import { error, inserting } from '../../../../source/messages';
import { headingAt, methodHeading } from './heading';
import { code, type Site } from './site';

const JAVA_TYPES: ReadonlyMap<string, string> = new Map([
  ...['int', 'long', 'short', 'float', 'double'].map((name) => [name, 'Number'] as const),
  ['boolean', 'Boolean'],
  ['bool', 'Boolean'],
  ['char', 'String'],
  ['string', 'String'],
  ['void', 'Done'],
]);

const MODIFIERS = '(?:(?:public|private|protected|static|final|export|async) +)*';
const TYPE = `(?:${[...JAVA_TYPES.keys()].join('|')}|(?!(?:Var|Def|Method|VAR|DEF|METHOD)\\b)[A-Z]\\w*)(?:\\[\\]|<[\\w, ]*>)?`;

const FUNCTION = new RegExp(`^${MODIFIERS}(function|func|fun|fn|def|${TYPE}) +(\\w+) *\\(([^()]*)\\) *\\{`);
const VARIABLE = new RegExp(`^(${MODIFIERS})(let|const|val|${TYPE}) +([a-z]\\w*|[A-Z_]+) *(:?=(?!=)|;|$)`);
const MODIFIED = /^(public|private|protected|static|final|export|abstract|override) +(?=method|class|def|var)/;
const BARE_HEADING =
  /^(?!(?:if|elseif|while|for|repeat|match|switch|catch)\b)(?:\w+ *\([a-z_][\w:, ]*\) *)+(?:(?:->|→) *\w+ *)?(?:is \w+ *)?\{/;
const CLASS_WITH_PARENT = /^class +\w+ +extends\b/;

const graceType = (type: string): string =>
  type.endsWith('[]') ? 'List' : (JAVA_TYPES.get(type) ?? type.replace(/<(.*)>/, '[[$1]]'));

/** Declarations as Java, JavaScript and their relatives write them. */
export function declarationHabit(site: Site): Diagnostic | undefined {
  const heading = headingAt(site, site.start);
  const first = site.tokens[site.start];
  const rewriting = (matched: string, grace: string, message: string, shown: string): Diagnostic =>
    error(
      'foreign-declaration',
      first,
      message,
      `Write ${code(shown)}.`,
      replacing('Write it in Grace', { from: heading.from, to: heading.from + matched.length }, grace),
    );

  const asFunction = FUNCTION.exec(heading.text);
  if (asFunction) {
    const [matched, word, name, parameters] = asFunction;
    const typed = parameters.replace(
      /([\w[\]]+) +(\w+)/g,
      (_, type: string, each: string) => `${each}: ${graceType(type)}`,
    );
    const isType = !/^(function|func|fun|fn|def)$/.test(word);
    const grace = methodHeading(name, typed).replace(
      /\{$/,
      isType && word !== 'void' ? `-> ${graceType(word)} {` : '{',
    );
    return rewriting(
      matched,
      grace,
      `A method is declared with \`method\` in Grace, not with ${isType ? 'a type' : code(word)}.`,
      `${grace} … }`,
    );
  }
  const asVariable = VARIABLE.exec(heading.text);
  if (asVariable) {
    const [matched, modifiers, word, name, operator] = asVariable;
    const hasValue = operator.endsWith('=');
    const isConstant = hasValue && (word === 'const' || word === 'val' || modifiers.includes('final'));
    const isType = !['let', 'const', 'val'].includes(word);
    const grace = `${isConstant ? 'def' : 'var'} ${name}${isType ? `: ${graceType(word)}` : ''}${hasValue ? (isConstant ? ' =' : ' :=') : ''}`;
    const message = `A declaration starts with \`var\` or \`def\` in Grace, not with ${isType ? 'a type' : code(word)}.`;
    return rewriting(matched, grace, message, hasValue ? `${grace} …` : grace);
  }
  const modified = MODIFIED.exec(heading.text);
  if (modified) {
    const hint = 'Annotations follow the name, as in `var size is public` or `method helper is confidential { … }`.';
    return error(
      'foreign-declaration',
      first,
      `Nothing comes before the keyword of a declaration in Grace, so ${code(modified[1])} cannot stand here.`,
      hint,
    );
  }
  if (first.kind === 'name' && BARE_HEADING.test(heading.text) && site.token.line === first.line) {
    const message = 'This looks like the heading of a method, which must start with `method` or `class`.';
    const hint = 'If it is a request, its block needs a word before it, such as `do`.';
    return error('missing-keyword', first, message, hint, inserting('Add `method`', first.from, 'method '));
  }
  if (CLASS_WITH_PARENT.test(heading.text)) {
    return error(
      'foreign-word',
      site.tokens[site.start + 2],
      'Grace has no `extends`.',
      'Write `inherit` and the parent as the first line inside the class.',
    );
  }
  return undefined;
}

/** Some word stands where `method` or `class` would make the line a heading. */
export function unknownDeclarer(site: Site): Diagnostic | undefined {
  const word = site.tokens[site.start];
  if (word.kind !== 'name' || !/^\w+ +\w+ *\([a-z][\w:, ]*\) *\{$/.test(headingAt(site, site.start).text))
    return undefined;
  return error(
    'foreign-declaration',
    word,
    `This looks like a declaration, but ${code(word.text)} does not start one in Grace.`,
    'Write `method` to declare a method, or `class` for one that makes an object.',
    replacing('Write `method`', word, 'method'),
    replacing('Write `class`', word, 'class'),
  );
}
