// A keyword or a sigil before a declaration, in a file that has not turned that spelling on.
import { code } from '../../../../parsing/quoting';
import type { Diagnostic } from '../../../../source/diagnostic';
import { insertion, replacement } from '../../../../source/messages';
import { allowsPrivate, type PragmaName } from '../../pragmas';
import type * as ast from '../ast';
import type { Token } from '../tokens';
import { asAnnotation } from '../visibility';
import type { Site } from './site';
import { needsPragma } from './variants';

export function needsVisibilityPragma(
  site: Site,
  token: Token,
  pragma: PragmaName,
  { written, level, span, annotationAt }: ast.VisibilityPrefix,
  node: ast.Declaration,
): Diagnostic {
  const nearest = level === 'private' && !allowsPrivate(site.rules) ? 'confidential' : level;
  const edits = [replacement(span, ''), insertion(annotationAt, asAnnotation(nearest, node.annotations.length))];
  const what =
    pragma === 'visibilitySigils'
      ? `${code(written)} before a declaration, UML’s sigil for ${level},`
      : `${code(written)} before a declaration`;
  const example = node.kind === 'method' ? `${node.form} ${node.signature.parts[0].name.text}` : node.name.text;
  const declarer = node.kind === 'variable' ? `${node.keyword.text} ` : node.kind === 'type' ? 'type ' : '';
  const hints = [
    `Without it, visibility is an annotation that follows the name, as in ${code(`${declarer}${example} is ${nearest}`)}.`,
    ...(nearest === level ? [] : ['That is the most hidden level, since `is private` needs a pragma too.']),
    ...(written === '#' ? ['A comment starts with `//`.'] : []),
  ];
  return {
    ...needsPragma(site.text, token, what, pragma, { title: `Write \`is ${nearest}\``, edits }),
    hint: hints.join(' '),
  };
}
