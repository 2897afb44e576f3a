import type { Diagnostic } from '../../../../source/diagnostic';
import { warning } from '../../../../source/messages';
import type { Method } from '../model';

export const mainBesideStatements = ({ node: { name } }: Method): Diagnostic =>
  warning(
    'never-started',
    name,
    'Nothing calls this `main`, because the file has statements of its own, and those are what runs.',
    'Move those statements into `main`, or call it from them.',
  );
