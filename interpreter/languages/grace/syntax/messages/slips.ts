// Slips of the fingers, which can happen in any construct.
import { type Diagnostic, replacing } from '../../../../source/diagnostic';
import { error } from '../../../../source/messages';
import { between } from '../../../../source/span';
import { doubled } from './expressions';
import { code, quote, type Site, sourceOf } from './site';

export const recogniseSlip = (site: Site): Diagnostic | undefined =>
  site.atEnd || site.token.first ? undefined : (splitSymbol(site) ?? keywordAfterName(site) ?? repeatedWord(site));

const TWO_CHARACTER_SYMBOLS = [':=', '==', '<=', '>=', '!='];

function splitSymbol(site: Site): Diagnostic | undefined {
  const { previous, token, tokens, start, index } = site;
  const isInitialiser = ['def', 'var', 'type'].includes(tokens[start].kind) && index <= start + 3;
  for (const [left, right] of [
    [previous, token],
    [token, site.ahead(1)],
  ]) {
    const span = between(left, right);
    const symbol = sourceOf(site, left) + sourceOf(site, right);
    const writing = (meant: string) => replacing(`Write ${code(meant)}`, span, meant);
    if (right.first || (isInitialiser && left.kind === '=')) continue;
    if (symbol === '=!' && left.to === right.from) {
      return error('foreign-operator', span, 'Grace has no `=!`: it writes `!=`.', undefined, writing('!='));
    }
    if (TWO_CHARACTER_SYMBOLS.includes(symbol)) {
      return error(
        'split-symbol',
        span,
        `${code(symbol)} is written without a space in it.`,
        undefined,
        writing(symbol),
      );
    }
  }
  return undefined;
}

function keywordAfterName(site: Site): Diagnostic | undefined {
  const { previous, token, index, start } = site;
  const declares = ['def', 'var', 'method', 'class', 'trait', 'type'].includes(token.kind);
  const isRestOfDeclaration = ['=', ':=', ':', '(', '{', '⟦'].includes(site.ahead(1).kind);
  if (index !== start + 1 || previous.kind !== 'name' || !declares || !isRestOfDeclaration) return undefined;
  const swapped = `${token.text} ${previous.text}`;
  return error(
    'misplaced-keyword',
    token,
    `${quote(site, token)} is a reserved word, and comes before the name that it declares.`,
    `To declare ${code(previous.text)}, write ${code(swapped)}.`,
    replacing(`Write ${code(swapped)}`, between(previous, token), swapped),
  );
}

function repeatedWord(site: Site): Diagnostic | undefined {
  const { previous, token } = site;
  const isRepeat = previous.kind === token.kind && previous.text === token.text;
  return isRepeat && (token.kind === 'name' || token.kind === '→') ? doubled(site) : undefined;
}
