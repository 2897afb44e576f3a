import { describe, expect, it } from 'vitest';
import { decodeText } from './decode';

const clean = 'def price = "5 € for a “café”"\nprint(price)\n';
const utf16le = (text) => Buffer.from(text, 'utf16le');
const utf16be = (text) => utf16le(text).swap16();

describe('files as people save them', () => {
  it.each([
    ['UTF-8', Buffer.from(clean)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${clean}`)],
    ['UTF-8 with two marks', Buffer.from(`\ufeff\ufeff${clean}`)],
    ['CRLF', Buffer.from(clean.replaceAll('\n', '\r\n'))],
    ['CR', Buffer.from(clean.replaceAll('\n', '\r'))],
    ['UTF-16LE with a mark and CRLF', utf16le(`\ufeff${clean.replaceAll('\n', '\r\n')}`)],
    ['UTF-16BE with a mark', utf16be(`\ufeff${clean}`)],
    ['UTF-16LE', utf16le(clean)],
    ['UTF-16BE', utf16be(clean)],
    ['Windows-1252', Buffer.from('def price = "5 \x80 for a \x93caf\xe9\x94"\nprint(price)\n', 'latin1')],
  ])('reads %s', (_, bytes) => expect(decodeText(bytes)).toEqual({ text: clean }));

  it('reads an empty file', () => expect(decodeText(new Uint8Array())).toEqual({ text: '' }));

  it('leaves a stray control character for the lexer', () =>
    expect(decodeText(Buffer.from('print 1\0'))).toEqual({ text: 'print 1\0' }));

  it.each([
    ['a picture', Buffer.from('89504e470d0a1a0a0000000d49484452000000010000000108060000001f15c489', 'hex')],
    ['zeros', Buffer.alloc(64)],
    ['noise without a zero', Buffer.from(Array.from({ length: 255 }, (_, index) => ((index * 37) % 255) + 1))],
    ['UTF-16 cut in half a character', utf16le(`\ufeff${clean}`).subarray(0, 11)],
    ['rich text', Buffer.from('{\\rtf1\\ansi print 1}')],
  ])('refuses %s in one sentence', (_, bytes) =>
    expect(decodeText(bytes)).toEqual({ problem: expect.stringMatching(/^[^.]* not (plain )?text[^.]*\.$/) }),
  );
});
