import { type Diagnostic, type Fix, replacing } from '../../../../source/diagnostic';
import { error } from '../../../../source/messages';
import { nearest } from '../../../../source/nearest';
import { pragmasOf, settingPragmas } from '../../../../source/pragmas';
import type { Span } from '../../../../source/span';
import { type PragmaName, pragmas } from '../../pragmas';
import type { Name } from '../ast';
import { code } from './site';

/** It is only a warning, because programs written for other implementations carry pragmas of their own. */
export function unknownPragma({ text, span }: Name): Diagnostic {
  const names = pragmas.map(({ name }) => name);
  const [meant] = nearest(text, names, 1);
  return {
    code: 'unknown-pragma',
    severity: 'warning',
    span,
    message: `There is no pragma called ${code(text)}, so this line has no effect.`,
    hint: meant ? `Did you mean \`${meant}\`?` : `The pragmas are ${names.map(code).join(', ')}.`,
    fixes: meant ? [replacing(`Change it to ${meant}`, span, meant)] : [],
  };
}

export function contradictoryPragmas(text: string, later: Name, earlier: string): Diagnostic {
  const keeping = (kept: string, dropped: string): Fix => {
    const wanted = pragmasOf(text).filter((name) => name !== dropped);
    return { ...settingPragmas(text, wanted), title: `Keep ${kept}` };
  };
  return error(
    'contradictory-pragmas',
    later.span,
    `\`${later.text}\` contradicts \`${earlier}\`, so a file can have only one of the two.`,
    undefined,
    keeping(earlier, later.text),
    keeping(later.text, earlier),
  );
}

/** For a variant's syntax in a file that has not turned it on. `what` begins the sentence: "`const`". */
export const needsPragma = (text: string, span: Span, what: string, name: PragmaName, ...others: Fix[]): Diagnostic =>
  error(
    'needs-pragma',
    span,
    `${what} is not part of Grace 0.8.2: it needs \`#pragma ${name}\`.`,
    'A `#pragma` line at the top of a file turns on one of the designs that Grace’s authors weighed.',
    { ...settingPragmas(text, [...pragmasOf(text), name]), title: `Add #pragma ${name}` },
    ...others,
  );
