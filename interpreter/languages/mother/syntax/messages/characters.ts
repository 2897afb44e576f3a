import { invisibleCharacter } from '../../../../parsing/character-names';
import { code } from '../../../../parsing/quoting';
import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { error, inserting } from '../../../../source/messages';
import { FOREIGN_SYMBOLS, type LexicalProblem } from '../tokens';

export function explainCharacters(text: string, problem: LexicalProblem): Diagnostic {
  const { from, to } = problem;
  const written = text.slice(from, to);
  switch (problem.kind) {
    case 'character': {
      const invisible = invisibleCharacter(written, problem);
      if (invisible) return invisible;
      const shown = written === '`' ? 'A backquote' : code(written);
      const hint =
        written === '$'
          ? '`$` puts a value into a string, and has no meaning outside one.'
          : 'A symbol can be used as an operator once a `syntax` declaration has added it.';
      return error(
        'unknown-character',
        problem,
        `${shown} has no meaning in Mother.`,
        hint,
        replacing('Remove it', problem, ''),
      );
    }
    case 'foreign': {
      if (written === '=>')
        return error(
          'foreign-symbol',
          problem,
          'Mother has no `=>`.',
          'The arrow of a closure is `->`, and “at least” is `>=`.',
          ...['->', '>='].map((ours) => replacing(`Write ${code(ours)}`, problem, ours)),
        );
      const ours = FOREIGN_SYMBOLS.get(written) ?? '';
      return error(
        'foreign-symbol',
        problem,
        `Mother writes ${code(ours)}, not ${code(written)}.`,
        undefined,
        replacing(`Write ${code(ours)}`, problem, ours),
      );
    }
    case 'hashComment':
      return error(
        'foreign-symbol',
        { from, to: from + 1 },
        'A comment starts with `//` in Mother, not with `#`.',
        undefined,
        replacing('Write `//`', { from, to: from + 1 }, '//'),
      );
    case 'curlyQuotes':
      return error(
        'wrong-quotes',
        problem,
        'A string needs straight quotes, `"` or `\'`.',
        'Word processors and slides often turn them into curly ones.',
        replacing('Use straight quotes', problem, `"${written.slice(1, -1)}"`),
      );
    case 'number':
      return error(
        'bad-number',
        problem,
        `${code(written)} is neither a number nor a name.`,
        'A name cannot start with a digit. To multiply, write `*`.',
      );
    case 'escape':
      return error(
        'bad-escape',
        problem,
        `${code(written)} is not an escape that a string can hold.`,
        'The usual ones are `\\n`, `\\t`, `\\"` and `\\$`. For a backslash itself, write two.',
        inserting('Double the backslash', from, '\\'),
      );
    case 'dollar':
      return error(
        'unclosed-string',
        { from, to: from + 1 },
        'A `${` in this string is never closed.',
        'It needs a `}` after its expression, before the closing quote.',
        inserting('Add the `}`', from + Math.max(written.lastIndexOf('"'), 0), '}'),
      );
    case 'unclosedString': {
      const quote = /^("""|'''|.)/.exec(written)?.[0] ?? '"';
      const title = `Add the closing ${code(quote)}`;
      const tail = /[);\s]*$/.exec(written.slice(-200))?.[0].length ?? 0;
      const hint =
        quote.length === 1
          ? 'A string ends on the line where it starts, unless it has three quotes at each end.'
          : undefined;
      return error(
        'unclosed-string',
        { from, to: from + quote.length },
        `This string has no closing ${code(quote)}.`,
        hint,
        inserting(title, to - tail, quote),
        inserting(title, to, quote),
      );
    }
    case 'unclosedComment':
      return error(
        'unclosed-comment',
        problem,
        'This comment is never closed.',
        'A comment that starts with `/*` runs on to the next `*/`.',
      );
  }
}
