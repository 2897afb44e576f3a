// The mistakes that the lexer finds.
import { invisibleCharacter, named } from '../../../../parsing/character-names';
import { code } from '../../../../parsing/quoting';
import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { error, inserting } from '../../../../source/messages';
import { capitalised } from '../../../../source/phrases';
import type { Span } from '../../../../source/span';

const at = (from: number, length = 1): Span => ({ from, to: from + length });

export function controlCharacter(text: string, offset: number): Diagnostic {
  if (text[offset] !== '\t') return strayCharacter(text, offset);
  const edits = [...text.matchAll(/\t+/g)].map((tabs) => ({
    ...at(tabs.index, tabs[0].length),
    insert: '  '.repeat(tabs[0].length),
  }));
  return error(
    'tab-character',
    at(offset),
    'Zimbu allows no tab anywhere in a file.',
    'Indent with spaces. Inside a string, write `\\t`.',
    {
      title: 'Change every tab to spaces',
      edits,
    },
  );
}

const LOOKALIKES: readonly (readonly [RegExp, string])[] = [
  [/[“”„]/g, '"'],
  [/[‘’]/g, "'"],
  [/[–—−]/g, '-'],
  [/×/g, '*'],
  [/≤/g, '<='],
  [/≥/g, '>='],
  [/≠/g, '!='],
  [/\p{Zs}(?<! )/gu, ' '],
];

export function strayCharacter(text: string, offset: number): Diagnostic {
  const character = String.fromCodePoint(text.codePointAt(offset) ?? 0);
  const span = at(offset, character.length);
  const invisible = invisibleCharacter(character, span);
  if (invisible) return invisible;
  const shown = /\p{Z}/u.test(character)
    ? capitalised(named(character, 'an unusual space'))
    : character === '`'
      ? 'A backquote'
      : code(character);
  const lookalike = LOOKALIKES.find(([pattern]) => character.search(pattern) === 0);
  if (lookalike) {
    const [pattern, insert] = lookalike;
    const [line] = text.slice(offset, offset + 500).split('\n');
    const edits = [...line.matchAll(pattern)].map(({ index }) => ({ ...at(offset + index), insert }));
    const plain = insert === ' ' ? 'a plain space' : `\`${insert}\``;
    const hint = 'Word processors and web pages put in such characters.';
    return error('stray-character', span, `${shown} only looks like ${plain}.`, hint, {
      title: `Change it to ${plain}`,
      edits,
    });
  }
  const hint =
    character === '$'
      ? 'A `$` goes straight before the name of an object member: `$count`.'
      : /\p{L}/u.test(character)
        ? 'A name is made of the letters a to z and A to Z, digits and `_`.'
        : 'It may stand only in a string or a comment.';
  return error('stray-character', span, `${shown} means nothing in Zimbu.`, hint);
}

export const foreignComment = (offset: number, first: boolean): Diagnostic =>
  error(
    'comment-form',
    at(offset, 2),
    'A Zimbu comment starts with `#`, not `//`.',
    first ? undefined : 'To divide, write `/`: between two ints it gives an int.',
    replacing('Change it to `#`', at(offset, 2), '#'),
  );

export const crampedComment = (offset: number): Diagnostic =>
  error(
    'space-needed',
    at(offset),
    'A `#` that follows code needs a space before it.',
    undefined,
    inserting('Add the space', offset, ' '),
  );

export function longComment(text: string, offset: number, close: number): Diagnostic {
  const lines = text.slice(offset + 2, close).replace(/\n *\*? ?/g, '\n# ');
  return error(
    'comment-form',
    at(offset, 2),
    'A `/*` comment must end, with `*/`, on the line where it starts.',
    'For a longer comment, start each line with `#`.',
    close < 0 ? undefined : replacing('Start each line with `#`', { from: offset, to: close + 2 }, `#${lines}`),
  );
}

export function unclosedString(text: string, from: number, to: number, closer: string): Diagnostic {
  const beforeBrackets = from + text.slice(from, to).replace(/[)\] ]{1,20}$/, '').length;
  return error(
    'unclosed-string',
    { from, to },
    `This string has no closing \`${closer}\`.`,
    closer === '"'
      ? `A string ends on the line where it starts. One of several lines goes from \`''"\` to \`"''\`.`
      : undefined,
    ...[beforeBrackets, to].map((offset) => inserting(`Add the \`${closer}\``, offset, closer)),
  );
}

export const unclosedInterpolation = (from: number, quote?: number): Diagnostic =>
  error(
    'unclosed-string',
    at(from, 2),
    'This `\\(` has no `)` to end the value that it puts in the string.',
    undefined,
    quote === undefined ? undefined : inserting('Add the `)`', quote, ')'),
  );

export const unknownEscape = (text: string, offset: number): Diagnostic =>
  error(
    'unknown-escape',
    at(offset),
    `${code(text.slice(offset, offset + 2).trim())} is not an escape.`,
    'The usual ones are `\\n`, `\\t`, `\\"` and `\\\\`, and `\\(x)` puts in the value of `x`.',
    inserting('Make it a plain backslash', offset, '\\'),
  );

export const notOneCharacter = (written: string, from: number): Diagnostic =>
  error(
    'single-quotes',
    at(from, written.length),
    'Single quotes hold exactly one character, and stand for its number.',
    'A string goes between double quotes.',
    /.'$/.test(written)
      ? replacing('Use double quotes', at(from, written.length), `"${written.slice(1, -1).replaceAll('"', '\\"')}"`)
      : undefined,
  );

export const malformedNumber = (span: Span, written: string): Diagnostic =>
  error(
    'malformed-number',
    span,
    `${code(written)} is neither a number nor a name.`,
    'A name cannot start with a digit. To multiply, write `*`.',
  );

export const numberTooLarge = (span: Span, isFloat: boolean): Diagnostic =>
  error(
    'malformed-number',
    span,
    `This number is too large for ${isFloat ? 'a float' : 'an int'}.`,
    isFloat ? undefined : "An int goes up to 9'007'199'254'740'992. For a float, add `.0`.",
  );
