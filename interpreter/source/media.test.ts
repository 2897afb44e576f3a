import { expect, it } from 'vitest';
import { decodeFile, encodeFile, mediaAddress } from './media';

const bytes = Uint8Array.from([0x89, 0x50, 0, 0xff, 13, 10, 1]);

it('keeps an image as text, and gives back its bytes', () => {
  const { text } = decodeFile('cat.PNG', bytes);
  expect(mediaAddress('cat.PNG', text)).toMatch(/^data:image\/png;base64,/);
  expect(encodeFile('cat.PNG', text)).toEqual(bytes);
});

it('still refuses other files that are not text', () =>
  expect(decodeFile('cat.grace', new Uint8Array(40).fill(1))).toHaveProperty('problem'));

it('never answers an address on the web', () =>
  expect(mediaAddress('cat.png', 'https://example.org/cat.png')).toBeUndefined());
