import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MAX_UNPACKED_BYTES } from '../source/limits';
import { MAX_COLUMNS } from './comparison';
import { decodeLink, encodeComparison, encodeLink } from './link';
import { DICTIONARY_1 } from './link-dictionary';
import { pack } from './packing';

const projectOf = (text) => ({ language: 'grace', main: 'main.grace', files: [{ name: 'main.grace', text }] });
const opens = (fragment, link) => expect(decodeLink(fragment)).toEqual({ kind: 'link', link });
const refuses = (fragment, words) =>
  expect(decodeLink(fragment)).toEqual({ kind: 'damaged', message: expect.stringContaining(words) });
const withHeader = (fields, texts = 'x') =>
  `v1=${pack(`${JSON.stringify({ language: 'grace', main: 'main.grace', files: [['main.grace', 1]], ...fields })}\n${texts}`)}`;

const sample = {
  project: {
    language: 'grace',
    main: 'main.grace',
    files: [
      { name: 'shapes/square.grace', text: 'method area(side) { side * side }\n' },
      { name: 'main.grace', text: 'import "shapes/square" as square\nprint "area ≥ {square.area 3} 🙂"\n' },
    ],
  },
  step: 4,
};
const VERSION_1 =
  'v1=7TYjQzu4oCzWLy4sBRaWMHljk1gdVJPNzGNjYY40qYX5DlS-Aqu4FFDyUgDRCloQqhZRnSKbD6lYwUxYwICLaFAKroY6ASxgXKvwYf7MJiUuAA';

describe('a shared link', () => {
  it('of version 1 opens for ever', () => {
    opens(`#${VERSION_1}`, sample);
    expect(createHash('sha256').update(DICTIONARY_1).digest('hex')).toBe(
      '055a21f2b4625bf0ba258c5923b44b69bef9c10b31527de171fde8f042962f49',
    );
  });

  it('carries any files, and ends in a letter or a digit', () => {
    const texts = fc.array(fc.string({ unit: 'binary', size: 'medium' }), { minLength: 1, maxLength: 4 });
    const property = fc.property(texts, (all) => {
      const files = all.map((text, index) => ({ name: `é ${index}.grace`, text }));
      const link = { project: { language: 'grace', main: files[0].name, files } };
      expect(encodeLink(link)).toMatch(/^v1=[\w~-]+[a-z\d]$/i);
      opens(encodeLink(link), link);
    });
    fc.assert(property, { seed: 1, numRuns: 400 });
  });

  it('carries the run of a check that failed', () => {
    const link = {
      project: projectOf('print 1'),
      failure: { input: ['Ada', ''], seed: 1, output: 4, justBefore: true },
    };
    opens('v1=EYyjULt5bCxQKjEzB9j8AbklMw-Y_oGqlBxTEoGalICyxampKUpWhjpKwOwGljTRUcoqLS5xSgWGOFATKKXW1kJ9bQgA', link);
    opens(encodeLink(link), link);
  });

  it('is short for a short program', () =>
    expect(encodeLink({ project: projectOf('print "Hello, world!"\n') }).length).toBeLessThan(30));

  it('says so when it is cut short anywhere', () => {
    for (let end = 2; end < VERSION_1.length; end++) refuses(VERSION_1.slice(0, end), 'cut short');
  });

  it('says so when a character is changed', () => {
    for (let at = 3; at < VERSION_1.length - 1; at++)
      refuses(VERSION_1.slice(0, at) + (VERSION_1[at] === 'A' ? 'B' : 'A') + VERSION_1.slice(at + 1), 'changed');
  });

  it('survives line wrapping and the end of a sentence', () =>
    opens(`${VERSION_1.slice(0, 40)}%0A%20${VERSION_1.slice(40)}).`, sample));

  it('names a newer version', () => refuses('v2=abc', 'newer version'));
  it('names an unknown language', () => refuses(withHeader({ language: 'cobol' }), '`cobol`'));
  it('passes over fields that it does not know', () => opens(withHeader({ later: 1 }), { project: projectOf('x') }));

  it.each([
    { main: 'other.grace' },
    { main: '../a', files: [['../a', 1]] },
    { files: [['main.grace', 2]] },
    { files: Array(2).fill(['main.grace', 0]) },
    { step: -1 },
  ])('refuses the header %j', (fields) => refuses(withHeader(fields), 'changed'));

  it('unpacks up to the limit and no further', () => {
    const fits = { project: projectOf('é'.repeat(MAX_UNPACKED_BYTES / 2 - 100)) };
    opens(encodeLink(fits), fits);
    refuses(encodeLink({ project: projectOf('a'.repeat(MAX_UNPACKED_BYTES)) }), 'more than 5 MB');
  });
});

describe('a link written by hand', () => {
  it.each([
    ['#code=print%20%22hi%22&lang=grace', 'print "hi"'],
    ['#lang=Grace&code=print%201', 'print 1'],
    ['#code=print(1+2)', 'print(1+2)'],
    ['#code=print(7%20%%202)', 'print(7 % 2)'],
    ['#code=n%10==n%2', 'n%10==n%2'],
    ['#code=a%e2%20%E2%89%A0', 'a%e2 ≠'],
    ['#code=a&&b==c', 'a&&b==c'],
    ['#code=a%0D%0Ab', 'a\nb'],
    ['#code=', ''],
  ])('reads %s', (fragment, text) => opens(fragment, { project: projectOf(text) }));

  it('reads back any escaped text', () => {
    const property = fc.property(fc.string({ unit: 'grapheme' }), (text) => {
      opens(`code=${encodeURIComponent(`%${text}`)}`, { project: projectOf(`%${text}`) });
    });
    fc.assert(property, { seed: 1 });
  });

  it('carries a step', () => opens('#code=1&step=3', { project: projectOf('1'), step: 3, countsExceptions: true }));
  it('names an unknown language', () => refuses('#code=1&lang=cobol', '`cobol`'));
  it('has the same limit', () => refuses(`#code=${'a'.repeat(MAX_UNPACKED_BYTES + 1)}`, 'more than 5 MB'));
  it.each(['', '#', '#output', '#lang=grace'])('is not %j', (text) =>
    expect(decodeLink(text)).toEqual({ kind: 'none' }),
  );
});

describe('a link to a comparison', () => {
  const plain = { language: 'grace', pragmas: [] };
  const comparison = {
    text: 'print(1 + 2 * 3) // ≠ 🙂\n',
    columns: [plain, { language: 'grace', pragmas: ['juxtaposition', 'private'], text: 'print 1' }],
  };
  const withColumns = (columns) => encodeComparison({ text: '', columns });

  it('of version 1 opens for ever', () =>
    expect(
      decodeLink(
        '#compare1=jZKrVioB1ipAtRDzDYGBYaSgpWCsqQBsaICSy4f5M5ti8oD6k_NzSnPzQCZgtRLSmAFJx9YCTcWrQimrtKIkEVwGAzMeWCqzDFhdKMXqoDhHwVCpNrYWAA',
      ),
    ).toEqual({ kind: 'comparison', comparison }));

  it('of version 1 with a table of operators opens for ever', () =>
    expect(
      decodeLink('#compare1=tYGrVioB1ipAtRDzDYGBYaSgpWCsCdSRnJ9TmpsH0oPVEkjzBSQdWws0B68KpXxgygJVZ8WQ0lPbGkJrKcXWxtYCAA')
        .comparison.columns[1].pragmas,
    ).toEqual(['operators left +; left *']));

  it('carries the text and the columns', () =>
    expect(decodeLink(encodeComparison(comparison))).toEqual({ kind: 'comparison', comparison }));

  it('has from two columns up to the limit', () => {
    expect(decodeLink(withColumns(Array(MAX_COLUMNS).fill(plain))).kind).toBe('comparison');
    refuses(withColumns(Array(MAX_COLUMNS + 1).fill(plain)), 'changed');
    refuses(withColumns([plain]), 'changed');
  });

  it('says why it does not open', () => {
    refuses(encodeComparison(comparison).slice(0, -4), 'cut short');
    refuses(encodeComparison(comparison).replace('compare1', 'compare2'), 'newer');
    refuses(withColumns([plain, { language: 'algol', pragmas: [] }]), '`algol`');
    refuses(withColumns([plain, { language: 'grace', pragmas: ['private\nprint 1'] }]), 'changed');
  });
});
