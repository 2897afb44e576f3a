import { lookAlikeOf } from '../../../parsing/characters';
import { foreignTable, MATHEMATICAL_SYMBOLS, type SyntaxFacts } from '../../../parsing/facts';

export const facts: SyntaxFacts = {
  name: 'Mother',
  lineComment: '//',
  indentUnit: 4,
  strings: {
    escapes: new Map(
      Object.entries({
        n: '\n',
        t: '\t',
        r: '\r',
        b: '\b',
        f: '\f',
        '0': '\0',
        '"': '"',
        "'": "'",
        $: '$',
        '\\': '\\',
      }),
    ),
    numberedEscape: /u[\da-fA-F]{4}/y,
    numberedExamples: ['\\u00e9'],
    interpolation: ['${', '}'],
    multiline: ['"""', '"""'],
    hasCharacterLiterals: true,
  },
  characterHint(character) {
    if (character === '$') return '`$` puts a value into a string, and has no meaning outside one.';
    if (lookAlikeOf(character)) return undefined;
    return 'A symbol can be used as an operator once a `syntax` declaration has added it.';
  },
  foreign: {
    symbols: foreignTable({
      ...MATHEMATICAL_SYMBOLS,
      '===': '==',
      '!==': '!=',
      ':=': '=',
      '=>': { write: ['->', '>='], hint: 'The arrow of a closure is `->`, and "greater or equal" is `>=`.' },
    }),
    symbolPairs: foreignTable({ '<>': '!=', '=<': '<=', '^^': '**' }),
    words: foreignTable({ and: '&&', or: '||', mod: '%', is: '==' }),
  },
};
