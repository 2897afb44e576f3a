import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { nearest } from '../../../../source/nearest';
import type * as ast from '../../syntax/ast';
import { didYouMean, error } from './phrases';

export const outsideProject = ({ value, span }: ast.StringLiteral): Diagnostic =>
  error(
    'import-outside-project',
    span,
    `\`${value}\` is outside the project, and a program can reach only its own files.`,
    {
      hint: 'Put a copy of the module with the program, and import it by its name.',
    },
  );

export const importCycle = ({ span }: ast.StringLiteral, files: readonly string[]): Diagnostic =>
  error(
    'import-cycle',
    span,
    `These imports go round in a circle: ${files.map((file) => `\`${file}\``).join(' imports ')}.`,
    {
      hint: 'A module runs before the one that imports it, so none of these can go first. Move what they share into a file of its own.',
    },
  );

export const unreadableModule = ({ span }: ast.StringLiteral, reason: string): Diagnostic =>
  error('unreadable-module', span, reason);

export function missingModule(
  { value, span }: ast.StringLiteral,
  path: string,
  library: readonly string[],
): Diagnostic {
  const near = nearest(value, library, 1);
  const file = /\.\w+$/.test(path) ? path : `${path}.grace`;
  return error('missing-module', span, `There is no module called \`${value}\`.`, {
    hint: didYouMean(near) ?? `The project has no file \`${file}\`, and the library has no module of that name.`,
    fixes: near.map((name) => replacing(`Change it to ${name}`, span, `"${name}"`)),
  });
}
