// Control structures and declarations in the shapes that other languages give them.
import { translate } from '../../../../parsing/foreign-syntax';
import { code } from '../../../../parsing/quoting';
import { adding, sourceOf, writing } from '../../../../parsing/site';
import { replacing, type Diagnostic, type Edit } from '../../../../source/diagnostic';
import { error, lineAfter } from '../../../../source/messages';
import type { Span } from '../../../../source/span';
import { facts } from '../facts';
import { isWord } from '../tokens';
import { levelAt } from '../visibility';
import { forHeading, headingAt, methodHeading, spanFrom, unwrapped, type Site } from './site';

const CONTROL_WORDS = ['if', 'elseif', 'elif', 'elsif', 'while', 'for', 'repeat', 'match', 'switch', 'catch'];

/** The heading of a control structure: what stands between its first word and its block. */
interface Control {
  readonly word: string;
  readonly subject: string;
  /** The `then`, `do` or `times`, if it is there. */
  readonly link?: string;
  /** From the first word to the opening brace of the block, inclusive. */
  readonly span: Span;
}

/** `if`, `while` and `for` in the shapes of Java and JavaScript, or with a word or a bracket of Grace's left out. */
export function foreignControl(site: Site): Diagnostic | undefined {
  const control = controlAround(site);
  if (!control) return undefined;
  const { word, subject, link, span } = control;
  const inner = unwrapped(subject);
  const isParenthesised = inner !== subject;
  const test = subject.startsWith('{') ? subject : `{ ${inner} }`;
  const rewriting = (kind: string, message: string, grace: string): Diagnostic | undefined =>
    error(kind, span, message, `Write ${code(`${grace} … }`)}.`, writing(span, grace));
  switch (word) {
    case 'else if':
    case 'elif':
    case 'elsif':
      return rewriting(
        'else-if',
        `Grace writes ${code(word)} as \`elseif\`, with its condition in braces.`,
        `elseif ${test} then {`,
      );
    case 'if':
    case 'elseif': {
      const grace = word === 'if' ? `if (${inner}) then {` : `elseif ${test} then {`;
      if (!link)
        return rewriting(
          'missing-part',
          `\`then\` must come between the condition of ${code(word)} and its block.`,
          grace,
        );
      if (isParenthesised || subject.startsWith('{')) return undefined;
      return rewriting(
        'condition-needs-brackets',
        `The condition of ${code(word)} needs ${word === 'if' ? 'parentheses' : 'braces'} around it.`,
        grace,
      );
    }
    case 'while':
      if (!link)
        return rewriting(
          'missing-part',
          "Grace's `while` has its condition in braces, and `do` before its block.",
          `while ${test} do {`,
        );
      if (isParenthesised || subject.startsWith('{')) return undefined;
      return rewriting(
        'condition-needs-brackets',
        'The condition of `while` needs braces around it, because it is tested again and again.',
        `while ${test} do {`,
      );
    case 'for':
      return foreignFor(inner, control, rewriting);
    case 'repeat':
      if (link && (isParenthesised || /^\d+$/.test(subject))) return undefined;
      if (link)
        return rewriting(
          'condition-needs-brackets',
          'The count after `repeat` needs parentheses around it.',
          `repeat (${inner}) times {`,
        );
      return rewriting(
        'missing-part',
        '`times` must come between the count and the block of `repeat`.',
        `repeat ${/^\d+$/.test(inner) ? inner : `(${inner})`} times {`,
      );
    case 'catch': {
      const [name, kind = 'Exception'] = inner.includes(':') ? inner.split(/ *: */) : inner.split(/ +/).reverse();
      return isParenthesised
        ? rewriting(
            'foreign-control',
            'The exception that `catch` takes is a parameter inside its block.',
            `catch { ${name}: ${kind} ->`,
          )
        : undefined;
    }
    default:
      if (!isParenthesised) return undefined;
      return error(
        'foreign-control',
        span,
        `Grace chooses among cases with \`match\`, and has no braces around them all.`,
        'Write `match (x) case { 1 -> … } case { 2 -> … } else { … }`.',
      );
  }
}

function foreignFor(
  inner: string,
  { link, subject, span }: Control,
  rewriting: (kind: string, message: string, grace: string) => Diagnostic | undefined,
): Diagnostic | undefined {
  const [, name, collection] = /^(?:\w+ +)?(\w+)(?: +in +| +of +| *: +)(.+)$/.exec(inner) ?? [];
  if (name)
    return rewriting(
      'foreign-for',
      "Grace's `for` names the collection first, and each element inside the block.",
      forHeading(name, collection),
    );
  if (inner.includes(';')) {
    const [, counter, from, relation, limit] =
      /^(?:\w+ +)?(\w+) *:?= *(\w+) *; *\1 *(<=?) *([\w.]+) *; *(?:\1\+\+|\+\+\1)$/.exec(inner) ?? [];
    const message = "Grace's `for` goes through a collection, such as a range of numbers; it has no three-part form.";
    if (!counter) return error('foreign-for', span, message, 'Write it as in `for (1..10) do { i -> … }`.');
    return rewriting(
      'foreign-for',
      message,
      forHeading(counter, relation === '<' ? `range(${from}, ${limit})` : `${from}..${limit}`),
    );
  }
  const [, listed] = /^each *(\(.*\))$/.exec(subject) ?? [];
  if (listed) return rewriting('foreign-for', 'Grace writes `for` without `each`.', `for ${listed} do {`);
  if (!link)
    return rewriting(
      'missing-part',
      '`do` must come between the collection of `for` and its block.',
      `for (${inner}) do {`,
    );
  if (inner !== subject || subject.startsWith('[')) return undefined;
  return rewriting(
    'condition-needs-brackets',
    'The collection after `for` needs parentheses around it.',
    `for (${inner}) do {`,
  );
}

/** The control heading that the site lies in, if a block ends it on the same line. */
function controlAround(site: Site): Control | undefined {
  const { tokens, start, index } = site;
  let at: number | undefined;
  for (let each = start; each <= index; each = site.after(each)) {
    if (isWord(tokens[each], ...CONTROL_WORDS) && tokens[each - 1]?.kind !== '.') at = each;
  }
  if (at === undefined || tokens[at + 1].first || headingAt(site, at).text === '') return undefined;
  const subject = spanFrom(site, at + 1, (token) => token.kind === '{' || isWord(token, 'then', 'do', 'times'));
  let next = at + 1;
  while (tokens[next].from < subject.to) next++;
  const link = tokens[next].kind === 'name' && !tokens[next].first ? tokens[next++].text : undefined;
  const endsWithBlock = tokens[next]?.kind === '{' && tokens[next].from >= site.token.from;
  const lacksSubject = isWord(tokens[at + 1], 'then', 'do', 'times', tokens[at].text);
  if (!endsWithBlock || lacksSubject) return undefined;
  const isElseIf = at > start && isWord(tokens[at - 1], 'else') && isWord(tokens[at], 'if');
  const span = { from: tokens[isElseIf ? at - 1 : at].from, to: tokens[next].to };
  return { word: isElseIf ? 'else if' : tokens[at].text, subject: sourceOf(site, subject), link, span };
}

const HEADINGS: readonly (readonly [RegExp, (...groups: string[]) => string])[] = [
  [/^if\b(.+?)(?:\bthen *)?:$/, (test) => `if (${unwrapped(test)}) then {`],
  [/^(?:elif|elseif|else if)\b(.+):$/, (test) => `} elseif { ${unwrapped(test)} } then {`],
  [/^else *:$/, () => '} else {'],
  [/^while\b(.+):$/, (test) => `while { ${unwrapped(test)} } do {`],
  [/^for +(\w+) +in +(.+?) *:$/, forHeading],
  [/^(?:def|method) +(\w+) *\((?:self,?)?(.*)\) *:$/, methodHeading],
  [/^method +(\w+) *:$/, (name) => `method ${name} {`],
  [/^class +(\w+)(?:\(\))? *:$/, (name) => `class ${name} {`],
  [/^try *:$/, () => 'try {'],
  [/^except(?: +(\w+))?(?: +as +(\w+))? *:$/, (kind = 'Exception', name = '_') => `} catch { ${name}: ${kind} ->`],
  [/^finally *:$/, () => '} finally {'],
];

function inGrace(heading: string): string | undefined {
  if (!heading.endsWith(':')) return undefined;
  const [pattern, rewrite] = HEADINGS.find(([each]) => each.test(heading)) ?? [];
  return pattern && rewrite?.(...(pattern.exec(heading) ?? []).slice(1));
}

/** A line that ends with a colon, as Python starts a block. */
export function pythonBlock(site: Site): Diagnostic | undefined {
  const heading = headingAt(site, site.start);
  const grace = inGrace(heading.text);
  if (!grace) return undefined;
  return error(
    'colon-block',
    heading,
    'Grace puts a block between braces; it does not start one with a colon.',
    `Write ${code(grace)}, and end the block with \`}\` on a line of its own.`,
    grace.startsWith('}') ? undefined : { title: 'Write it with braces', edits: bracing(site) },
  );
}

/** Whether this is the `else:` or the like of a statement that has had the message already. */
export function continuesPythonBlock(site: Site): boolean {
  const { tokens, start } = site;
  if (!inGrace(headingAt(site, start).text)?.startsWith('}')) return false;
  let above = start - 1;
  while (above > 0 && !(tokens[above].first && tokens[above].indent <= tokens[start].indent)) above--;
  return above >= 0 && inGrace(headingAt(site, above).text) !== undefined;
}

/** Rewrites the statement's heading, those nested under it, and any `else` that follows it. */
function bracing(site: Site): Edit[] {
  const { tokens, text, start } = site;
  const edits: Edit[] = [];
  const open: number[] = [];
  for (let index = start; index === start || open.length > 0; index++) {
    const token = tokens[index];
    if (!token.first && index > start) continue;
    const heading = headingAt(site, index);
    const grace = inGrace(heading.text);
    const continues = grace?.startsWith('}') ?? false;
    let closers = '';
    for (let level = open.at(-1); level !== undefined && level >= token.indent; level = open.at(-1)) {
      open.pop();
      if (!continues || level > token.indent) closers += lineAfter(text, tokens[index - 1], level, '}').insert;
    }
    if (closers) edits.push({ ...lineAfter(text, tokens[index - 1], 0, ''), insert: closers });
    if (grace && (index === start || continues || open.length > 0)) {
      edits.push({ from: heading.from, to: heading.to, insert: grace });
      open.push(token.indent);
    }
  }
  return edits;
}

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
export function foreignDeclaration(site: Site): Diagnostic | undefined {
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
  const isAllowed = site.rules.has('visibilityKeywords') && levelAt(site.tokens, site.start);
  if (modified && !isAllowed) {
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
    return error('missing-keyword', first, message, hint, adding(first.from, 'method '));
  }
  const extension = CLASS_WITH_PARENT.test(heading.text) ? site.tokens[site.start + 2] : undefined;
  return extension && translate(facts, 'words', extension, 'extends');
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
    writing(word, 'method'),
    replacing('Write `class`', word, 'class'),
  );
}
