// The messages and explanations of `#pragma operators`.
import { code } from '../../../../parsing/quoting';
import { quote } from '../../../../parsing/site';
import type { Diagnostic, Fix } from '../../../../source/diagnostic';
import { error, insertion } from '../../../../source/messages';
import { between, type Span } from '../../../../source/span';
import type { Expression, Name, Request } from '../ast';
import { ARGUMENTS, winnerOf, type Level, type Table } from '../precedence';
import type { Site } from './site';

const TABLE_PROBLEMS = {
  empty: () => '`#pragma operators` must be followed by a table.',
  'no-grouping': (word: string) =>
    `A level starts with \`left\`, \`right\` or \`none\`, but this one starts with ${word}.`,
  'no-semicolon': (word: string) => `${word} starts a new level, so it needs a semicolon before it.`,
  'not-an-operator': (word: string) => `${word} is not a binary operator, so it cannot have a level.`,
  'listed-twice': (word: string) => `${word} is in the table already, and can have only one level.`,
  'second-table': () => 'These rules have a table of operators already, and a file can have only one.',
};

export type TableProblem = keyof typeof TABLE_PROBLEMS;

export const badTable = (problem: TableProblem, { text, span }: Name): Diagnostic =>
  error(
    'bad-operator-table',
    span,
    TABLE_PROBLEMS[problem](code(text)),
    'List the levels from the tightest to the loosest, as in `#pragma operators right ^; left * /; left + -; none == <`.',
  );

const enclosing = (site: Site, span: Span): Fix => ({
  title: `Put ${quote(site, span)} in parentheses`,
  edits: [insertion(span.from, '('), insertion(span.to, ')')],
});

/** For `a == b == c`, where `earlier` is `a == b` and `later` is the whole. */
export function ungroupedLevel(site: Site, earlier: Request, later: Request): Diagnostic {
  const [first] = earlier.parts;
  const [second] = later.parts;
  return error(
    'ungrouped-operators',
    second.name.span,
    `${quote(site, first.name.span)} and ${quote(site, second.name.span)} are on a level that does not group, so parentheses must say which comes first.`,
    'This file’s table marks that level `none`.',
    enclosing(site, earlier.span),
    enclosing(site, between(first.arguments[0].span, later.span)),
  );
}

export const unorderedWithArguments = (site: Site, part: Name, operator: Span, isListed: boolean): Diagnostic =>
  error(
    'ungrouped-operators',
    operator,
    `Nothing says whether ${quote(site, operator)} belongs to the argument of ${code(part.text)}, so parentheses must.`,
    isListed
      ? 'This file’s table puts it with `arguments` on a level that is marked `none`.'
      : 'This file’s table gives `arguments` a level, but does not list this operator.',
  );

const named = (operator: string): string => (operator === ARGUMENTS ? 'an argument' : code(operator));

/** What the parser says as it gives an operand to one of its two neighbours. */
export function whyTableGives(table: Table, operand: string, earlier: string, later: string): string {
  const winner = winnerOf(table, earlier, later);
  if (!winner)
    return `This file’s table puts no order on ${named(earlier)} and ${named(later)}, so the parser can only guess where ${operand} goes.`;
  const first = table.get(earlier);
  const side = winner === 'earlier' ? 'left' : 'right';
  if (!first) return `An operator that the table does not list groups from the left, so ${operand} goes to the left.`;
  if (first.rank === table.get(later)?.rank)
    return `In this file’s table the level of ${named(later)} groups to the ${side}, so ${operand} goes to the ${side}.`;
  const [tighter, looser] = winner === 'earlier' ? [earlier, later] : [later, earlier];
  return `In this file’s table ${named(tighter)} binds tighter than ${named(looser)}, so ${operand} goes to the ${side}.`;
}

const operatorOf = ({ form, parts }: Request): string => named(form === 'binary' ? parts[0].name.text : ARGUMENTS);

/** Why a request that has a level in the table groups as it does. */
export function ruleOfLevel(
  node: Request,
  level: Level,
  quoted: (part: Expression, otherwise: string) => string,
): string {
  const operands = [node.receiver, node.parts[0].arguments[0]];
  // Under juxtaposition an argument's own parentheses make no node, and they, not the table, would be the reason.
  const isBare = (operand: Expression): boolean =>
    node.form === 'binary' || operand.span.from === node.parts[0].argumentsSpan?.from;
  const inner = operands.find((each): each is Request => each?.kind === 'request' && !!each.level && isBare(each));
  if (!inner) {
    const grouping = level.grouping === 'none' ? 'does not group' : `groups to the ${level.grouping}`;
    return `This file’s table puts ${operatorOf(node)} on level ${level.rank}, counting from the tightest, and that level ${grouping}.`;
  }
  const result = `so ${quoted(inner, 'that part')} is worked out first`;
  if (inner.level !== level)
    return `In this file’s table ${operatorOf(inner)} binds tighter than ${operatorOf(node)}, ${result}.`;
  if (level.grouping === 'none') return 'In this file’s table this level does not group, so this tree is only a guess.';
  return `In this file’s table the level of ${operatorOf(node)} groups to the ${level.grouping}, ${result}.`;
}
