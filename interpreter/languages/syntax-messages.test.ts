import { describe, expect, it } from 'vitest';
import { applyFix, languages, parse } from '../index';

const STATEMENTS = {
  grace: (value) => `def x = ${value}\n`,
  mother: (value) => `def x = ${value}\n`,
  zimbu: (value) => `VAR x = ${value}\n`,
};

describe.each(languages)('a mistake that every language can have, in $name', ({ id, name }) => {
  it.each([
    ['“hi”', 'curly-quotes', `This string has curly quotes, but ${name} needs straight ones: \`"\`.`, '"hi"'],
    ['"hi', 'unclosed-string', 'This string has no closing quote.', '"hi"'],
    ['("hi)', 'unclosed-string', 'This string has no closing quote.', '("hi")'],
    name === 'Grace'
      ? ['"a\\qb"', 'unknown-escape', '`\\q` has no meaning in a Grace string, so the backslash is ignored.', '"aqb"']
      : ['"a\\qb"', 'unknown-escape', `\`\\q\` has no meaning in a ${name} string.`, '"a\\\\qb"'],
    ['1\u200b', 'invisible-character', 'There is an invisible character here: a zero-width space (U+200B).', '1'],
    ['1§', 'foreign-character', `\`§\`, the character (U+00A7), has no meaning in ${name}.`, '1'],
    [
      '3 – 1',
      'look-alike-character',
      `\`–\` looks like \`-\`, but it is an en dash (U+2013), which is not ${name}.`,
      '3 - 1',
    ],
    ['3 × 1', 'foreign-operator', `${name} writes \`*\`, not \`×\`.`, '3 * 1'],
    ['1 === 1', 'foreign-operator', `${name} writes \`==\`, not \`===\`.`, '1 == 1'],
    ['1 <> 1', 'foreign-operator', `${name} writes \`!=\`, not \`<>\`.`, '1 != 1'],
    ['a and b', 'foreign-operator', `${name} writes \`&&\`, not \`and\`.`, 'a && b'],
    ['12abc', 'bad-numeral', '`12abc` is neither a number nor a name.', undefined],
    ['(1 + )', 'missing-value', 'A value is missing after `+`.', undefined],
  ])('reads the same, and has the same fix: %s', async (value, code, message, mended) => {
    const text = STATEMENTS[id](value);
    const { diagnostics } = await parse(id, text);
    expect(diagnostics).toMatchObject([{ code, message }]);
    if (mended) expect(applyFix(text, diagnostics[0].fixes[0])).toBe(STATEMENTS[id](mended));
  });

  it('reports pasted quotes once, with a fix for them all', async () => {
    const text = STATEMENTS[id]('“a”') + STATEMENTS[id]('“b”');
    const { diagnostics } = await parse(id, text);
    expect(diagnostics).toHaveLength(1);
    expect(applyFix(text, diagnostics[0].fixes[0])).toBe(text.replace(/[“”]/g, '"'));
  });
});
