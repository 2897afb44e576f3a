import { blockHabit } from './block-habits';
import { type Diagnostic, replacing } from '../../../../source/diagnostic';
import { error, wrapping } from '../../../../source/messages';
import type { Span } from '../../../../source/span';
import type { Token } from '../lexing/tokens';
import { continuationNotIndented } from './layout';
import { code, isDottedName, type Site, sourceOf, stretch } from './site';
import { surveyOf } from './survey';

/** Operators of other languages, and slips, with the Grace for each. */
const MEANT: ReadonlyMap<string, string> = new Map([
  ['===', '=='],
  ['!==', '!='],
  ['<>', '!='],
  ['=<', '<='],
  ['=:', ':='],
  ['−', '-'],
  ['×', '*'],
  ['<-', ':='],
  ['←', ':='],
]);

const UPDATES = ['+=', '-=', '*=', '/=', '%=', '++='];
const ONLY_BINARY = ['++', '--', '&&', '||', '*', '/', '+', '%', '..', '@', '::', '^', '&', '|'];
const RUN_TOGETHER = /^(?:[+*/%^@<>]|\.\.|==|[<>!]=|\+\+|&&|\|\|)(?=[-!]$)/;

/**
 * Any run of symbols is a valid operator, so `x += 1` is Grace, though nothing standard answers it. It is an error when
 * the file declares no such operator, and only a warning when another module might.
 */
export function foreignOperator(site: Site, form: 'binary' | 'prefix'): Diagnostic | undefined {
  const diagnostic = form === 'binary' ? foreignBinary(site) : foreignPrefix(site);
  if (!diagnostic) return undefined;
  const { declared, usesModules } = surveyOf(site.tokens);
  if (declared.has(`${form === 'prefix' ? 'prefix' : 'method'}${site.token.text}`)) return undefined;
  // With no operand, or with prose after it, the statement is wrong whatever the operator means.
  const isProse = site.ahead(1).kind === 'name' && site.ahead(2).kind === 'name' && !site.ahead(2).first;
  const mayBeMeant = usesModules && !site.ahead(1).first && !isProse;
  return mayBeMeant ? { ...diagnostic, severity: 'warning' } : diagnostic;
}

function foreignBinary(site: Site): Diagnostic | undefined {
  const { token } = site;
  const { text } = token;
  if (UPDATES.includes(text)) return update(site);
  if (text === '#') {
    return error(
      'foreign-comment',
      token,
      'A comment in Grace starts with `//`, not with `#`.',
      undefined,
      replacing('Use `//`', token, '//'),
    );
  }
  if (text === '=>') {
    const hint = 'A function is a block, as in `{ x -> x + 1 }`, and "greater or equal" is `>=`.';
    return error('foreign-operator', token, 'Grace has no `=>`.', hint, replacing('Write `->`', token, '->'));
  }
  if (text === '?') {
    const hint = '`if` answers a value, so write `if (test) then { this } else { that }`.';
    return error('foreign-operator', token, 'Grace has no `? :` operator.', hint);
  }
  const meant = MEANT.get(text);
  if (meant) return misspelt(token, meant);
  const first = text.length > 1 ? RUN_TOGETHER.exec(text)?.[0] : undefined;
  if (!first) return undefined;
  const apart = `${first} ${text.slice(first.length)}`;
  const message = `Symbols that touch make one operator, and there is none called ${code(text)}.`;
  return error(
    'foreign-operator',
    token,
    message,
    `Put a space between them: ${code(apart)}.`,
    replacing('Add the space', token, apart),
  );
}

const misspelt = (token: Token, meant: string): Diagnostic =>
  error(
    'foreign-operator',
    token,
    `Grace has no ${code(token.text)}: it writes ${code(meant)}.`,
    undefined,
    replacing(`Write ${code(meant)}`, token, meant),
  );

function update(site: Site): Diagnostic {
  const { token, tokens, start, previous } = site;
  const target = sourceOf(site, { from: tokens[start].from, to: previous.to });
  const operator = token.text.slice(0, -1);
  const isSimple = isDottedName(target) && !site.ahead(1).first;
  const message = `Grace has no ${code(token.text)}.`;
  if (!isSimple)
    return error('foreign-update', token, message, `Write the assignment in full, as in \`x := x ${operator} 1\`.`);
  const value = stretch(site, site.index + 1);
  const isCompound = stretch(site, site.index + 1, ({ kind }) => kind === 'operator').to < value.to;
  const { edits } = wrapping('', value, isCompound ? '(' : '', isCompound ? ')' : '');
  const written = sourceOf(site, value);
  const whole = code(`${target} := ${target} ${operator} ${isCompound ? `(${written})` : written}`);
  return error('foreign-update', token, message, `Write the assignment in full: ${whole}.`, {
    title: `Write ${whole}`,
    edits: [{ from: token.from, to: token.to, insert: `:= ${target} ${operator}` }, ...edits],
  });
}

function foreignPrefix(site: Site): Diagnostic | undefined {
  const { token, index, start, previous } = site;
  if (token.text === '−') return misspelt(token, '-');
  if (token.text === '#') return foreignBinary(site);
  if (!ONLY_BINARY.includes(token.text)) return undefined;
  const next = site.ahead(1);
  if (
    index === start &&
    (token.text === '++' || token.text === '--') &&
    next.kind === 'name' &&
    next.from === token.to
  ) {
    return increment(next.text, token, { from: token.from, to: next.to });
  }
  const bars = token.text === '|' && previous.kind === '{' && blockHabit(site);
  if (bars) return bars;
  if (index === start && token.first && index > 0 && previous.kind !== '{')
    return continuationNotIndented(token, token.indent);
  return error(
    'missing-operand',
    token,
    `${code(token.text)} needs a value on its left as well as on its right.`,
    previous.kind === 'operator' && index > start ? 'Here two operators follow one another.' : undefined,
    previous.text === token.text
      ? replacing(`Remove one ${code(token.text)}`, { from: previous.to, to: token.to }, '')
      : undefined,
  );
}

export function increment(target: string, operator: Token, whole: Span): Diagnostic {
  const assignment = `${target} := ${target} ${operator.text[0]} 1`;
  const message =
    operator.text === '++'
      ? 'In Grace `++` joins two strings or collections; it does not add one.'
      : 'Grace has no `--` for taking one away.';
  return error(
    'foreign-update',
    operator,
    message,
    `Write ${code(assignment)}.`,
    replacing(`Write ${code(assignment)}`, whole, assignment),
  );
}
