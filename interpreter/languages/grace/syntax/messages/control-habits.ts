import { type Diagnostic, replacing } from '../../../../source/diagnostic';
import { error } from '../../../../source/messages';
import type { Span } from '../../../../source/span';
import { isWord } from '../lexing/tokens';
import { forHeading, headingAt, unwrapped } from './heading';
import { code, type Site, sourceOf, stretch } from './site';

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
export function controlHabit(site: Site): Diagnostic | undefined {
  const control = controlAround(site);
  if (!control) return undefined;
  const { word, subject, link, span } = control;
  const inner = unwrapped(subject);
  const isParenthesised = inner !== subject;
  const test = subject.startsWith('{') ? subject : `{ ${inner} }`;
  const rewriting = (kind: string, message: string, grace: string): Diagnostic | undefined =>
    error(kind, span, message, `Write ${code(`${grace} … }`)}.`, replacing(`Write ${code(grace)}`, span, grace));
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
      return forHabit(inner, control, rewriting);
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

function forHabit(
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
  const subject = stretch(site, at + 1, (token) => token.kind === '{' || isWord(token, 'then', 'do', 'times'));
  let next = at + 1;
  while (tokens[next].from < subject.to) next++;
  const link = tokens[next].kind === 'name' && !tokens[next].first ? tokens[next++].text : undefined;
  if (
    tokens[next]?.kind !== '{' ||
    tokens[next].from < site.token.from ||
    isWord(tokens[at + 1], 'then', 'do', 'times', tokens[at].text)
  )
    return undefined;
  const isElseIf = at > start && isWord(tokens[at - 1], 'else') && isWord(tokens[at], 'if');
  const span = { from: tokens[isElseIf ? at - 1 : at].from, to: tokens[next].to };
  return { word: isElseIf ? 'else if' : tokens[at].text, subject: sourceOf(site, subject), link, span };
}
