import type { Diagnostic } from '../../../../source/diagnostic';
import { warning } from '../../../../source/messages';
import type { Span } from '../../../../source/span';

export const latePragma = (line: Span, name: string): Diagnostic =>
  warning(
    'late-pragma',
    line,
    `Below the first line of code, this is only a comment, so \`${name}\` is not on.`,
    'Move it to the top of the file.',
  );

export const wordsAfterPragma = (words: Span, name: string): Diagnostic =>
  warning(
    'bad-pragma',
    words,
    `With more words after the name, this line is only a comment, so \`${name}\` is not on.`,
    'Give each pragma a line of its own, and start a remark after it with `#`.',
  );
