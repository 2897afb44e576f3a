import { type Diagnostic, replacing } from '../../../../source/diagnostic';
import { error, inserting } from '../../../../source/messages';
import { isCapitalised } from '../lexing/tokens';
import { doubled } from './expressions';
import { quote, removing, type Site, stretch } from './site';

export const arrowWithoutParameters = (site: Site): Diagnostic =>
  error(
    'bad-block-parameter',
    site.token,
    'No parameter comes before this arrow.',
    'Name one, as in `{ x -> … }`. A block without parameters needs no arrow.',
    removing(site),
  );

export function badBlockParameter(site: Site): Diagnostic {
  const { token, previous } = site;
  if (token.kind === previous.kind && token.text === previous.text) return doubled(site);
  if (token.kind === ':') {
    const hint =
      'Only a name can have a type, as in `{ n: Number -> … }`. A pattern such as `4` stands alone: `{ 4 -> … }`.';
    const type = stretch(site, site.index, ({ kind }) => kind === '→');
    return error(
      'bad-block-parameter',
      token,
      `${quote(site, previous)} is a pattern, not a name, so a colon and a type cannot follow it.`,
      hint,
      replacing('Remove the type', type, ''),
    );
  }
  const isType = token.kind === 'name' && isCapitalised(token.text);
  return error(
    'bad-block-parameter',
    token,
    `Before its arrow a block lists its parameters, and ${quote(site, token)} does not fit there.`,
    'Commas separate parameters, and a colon comes before a type, as in `{ sum, n: Number -> … }`.',
    inserting(isType ? 'Add a colon' : 'Add a comma', previous.to, isType ? ':' : ','),
  );
}
