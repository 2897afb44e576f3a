// Names for the characters that a student cannot see, or cannot tell from another.
import { replacing, type Diagnostic } from '../source/diagnostic';
import { error } from '../source/messages';
import type { Span } from '../source/span';

const CHARACTER_NAMES: Readonly<Record<number, string>> = {
  0x00: 'a null character',
  0x07: 'a bell character',
  0x08: 'a backspace',
  0x0b: 'a vertical tab',
  0x0c: 'a form feed',
  0x1b: 'an escape character',
  0xa0: 'a no-break space',
  0xad: 'a soft hyphen',
  0x2002: 'an en space',
  0x2003: 'an em space',
  0x2009: 'a thin space',
  0x200b: 'a zero-width space',
  0x200c: 'a zero-width non-joiner',
  0x200d: 'a zero-width joiner',
  0x200e: 'a left-to-right mark',
  0x200f: 'a right-to-left mark',
  0x2013: 'an en dash',
  0x2014: 'an em dash',
  0x2026: 'a one-character ellipsis',
  0x2029: 'a paragraph separator',
  0x202f: 'a narrow no-break space',
  0x2060: 'a word joiner',
  0x3000: 'an ideographic space',
  0x301a: 'an East Asian bracket',
  0x301b: 'an East Asian bracket',
  0x037e: 'a Greek question mark',
  0xfeff: 'a byte-order mark',
};

export function named(character: string, otherwise: string): string {
  const point = character.codePointAt(0) ?? 0;
  return `${CHARACTER_NAMES[point] ?? otherwise} (U+${point.toString(16).toUpperCase().padStart(4, '0')})`;
}

/** Answers undefined for a character that shows. */
export function invisibleCharacter(character: string, span: Span): Diagnostic | undefined {
  if (!/[\p{C}\ufe00-\ufe0f]/u.test(character)) return undefined;
  const message = `There is an invisible character here: ${named(character, 'a control character')}.`;
  const hint = 'It probably came with text that was pasted from a web page or a document.';
  return error('invisible-character', span, message, hint, replacing('Remove it', span, ''));
}
