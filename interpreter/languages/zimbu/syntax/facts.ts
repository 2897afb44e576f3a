import { foreignTable, MATHEMATICAL_SYMBOLS, type SyntaxFacts } from '../../../parsing/facts';

export const facts: SyntaxFacts = {
  name: 'Zimbu',
  lineComment: '#',
  indentUnit: 2,
  strings: {
    escapes: new Map(
      Object.entries({
        n: '\n',
        t: '\t',
        r: '\r',
        a: '\x07',
        b: '\b',
        f: '\f',
        v: '\v',
        '"': '"',
        "'": "'",
        '\\': '\\',
      }),
    ),
    numberedEscape: /x[\da-f]{2}|u[\da-f]{4}|[0-7]{1,3}/iy,
    numberedExamples: ['\\x41', '\\u00e9', '\\101'],
    interpolation: ['\\(', ')'],
    multiline: [`''"`, `"''`],
    hasCharacterLiterals: true,
  },
  characterHint(character) {
    if (character === '$') return 'A `$` goes straight before the name of an object member: `$count`.';
    return /\p{L}/u.test(character) ? 'A name is made of the letters a to z and A to Z, digits and `_`.' : undefined;
  },
  keywordHint: 'Every keyword is in capitals.',
  foreign: {
    symbols: foreignTable({
      ...MATHEMATICAL_SYMBOLS,
      '===': '==',
      '!==': '!=',
      ':=': '=',
      '->': '.',
      '**': { hint: 'For a power, write `x.pow(2)`.' },
    }),
    symbolPairs: foreignTable({ '<>': '!=', '=!': '!=', '=<': '<=', '=+': '+=', '=-': '-=' }),
    words: foreignTable({ and: '&&', AND: '&&', or: '||', OR: '||', mod: '%', instanceof: 'ISA' }),
  },
};
