import { applyFix, type Diagnostic, type Edit, type Fix } from '../../../../source/diagnostic';
import { error, insertion } from '../../../../source/messages';
import type { Expression, Name } from '../ast';
import { familyOf, tightnessOf } from '../grammar/precedence';
import { code, quote, type Site, sourceOf } from './site';

const MOST_BRACKETINGS = 4;

/** `groupedWith` answers the tree in which the given family of operators is applied last. */
export function mixedOperators(
  site: Site,
  operators: readonly Name[],
  clash: Name,
  groupedWith: (loosest: string) => Expression,
): Diagnostic {
  const before = operators[operators.indexOf(clash) - 1];
  const families = [...new Set(operators.map(({ text }) => familyOf(text)))];
  // Nobody means `x > (0 && y)`, so where there is a logical operator, it is the one applied last.
  const logical = families.filter((family) => family === '&&' || family === '||');
  const likeliestFirst = (logical.length > 0 ? logical : families)
    .sort((a, b) => tightnessOf(a) - tightnessOf(b))
    .slice(0, MOST_BRACKETINGS);
  const bracketings = likeliestFirst.map((family) => bracketing(site, groupedWith(family)));
  return error(
    'mixed-operators',
    clash.span,
    `${quote(site, before.span)} and ${quote(site, clash.span)} have no order between them, so parentheses must say which comes first.`,
    `Grace orders only \`*\` and \`/\` before \`+\` and \`-\`. Write ${bracketings
      .map(({ shown }) => shown)
      .slice(0, 2)
      .join(' or ')}.`,
    ...bracketings.map(({ fix }) => fix),
  );
}

/** Adds parentheses wherever one family of operators meets another. */
function bracketing(site: Site, root: Expression): { readonly shown: string; readonly fix: Fix } {
  const edits: Edit[] = [];
  const pending: [Expression, string | undefined][] = [[root, undefined]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, around] = next;
    if (node.kind !== 'request' || node.form !== 'binary' || !node.receiver) continue;
    const family = familyOf(node.parts[0].name.text);
    if (around !== undefined && family !== around)
      edits.push(insertion(node.span.from, '('), insertion(node.span.to, ')'));
    pending.push([node.receiver, family], [node.parts[0].arguments[0], family]);
  }
  const { from } = root.span;
  const visible = edits.map((edit) => insertion(edit.from - from, edit.insert)).filter((edit) => edit.from <= 200);
  const shown = code(applyFix(sourceOf(site, root.span).slice(0, 200), { title: '', edits: visible }));
  return { shown, fix: { title: `Write ${shown}`, edits } };
}
