import { foreignTable, type SyntaxFacts } from '../../../parsing/facts';

const WORD_OPERATOR_HINT = 'When it is mixed with other operators, use parentheses, as in `(a < b) && (b < c)`.';
const RAISE_HINT = 'Request `raise` of a kind of exception, as in `ProgrammingError.raise "what went wrong"`.';

export const facts: SyntaxFacts = {
  name: 'Grace',
  lineComment: '//',
  indentUnit: 4,
  strings: {
    escapes: new Map(
      Object.entries({ n: '\n', t: '\t', r: '\r', l: '\u2028', _: '\u00a0', '"': '"', '{': '{', '}': '}', '\\': '\\' }),
    ),
    numberedEscape: /u[\da-fA-F]{4}|U(?:0[\da-fA-F]|10)[\da-fA-F]{4}/y,
    numberedExamples: ['\\u00e9', '\\U01f600'],
    interpolation: ['{', '}'],
    multiline: ['‹', '›'],
    keepsUnknownEscapes: true,
    hasCharacterLiterals: false,
  },
  lookAlikes: new Map(Object.entries({ '〚': '⟦', '〛': '⟧' })),
  characterHint(character) {
    if (character === '_') return 'Fields are confidential already, so they need no underscore to mark them.';
    if ('〚〛'.includes(character))
      return 'The type brackets are `⟦` and `⟧`, which you can also type as `[[` and `]]`.';
    return undefined;
  },
  numeralHint(written) {
    if (/^0[bo]\d+$/.test(written)) return 'The base comes before an `x`, as in `2x101` or `8x17`.';
    if (/^[\d.]+E\d*$/.test(written)) return 'An exponent follows a small `e`, as in `1e6`.';
    if (/^[\d.]+[fFdDL]$/.test(written)) return 'Grace has one kind of number, so a numeral needs no letter after it.';
    return undefined;
  },
  foreign: {
    symbols: foreignTable({
      '===': '==',
      '!==': '!=',
      '<>': '!=',
      '=<': '<=',
      '=:': ':=',
      '−': '-',
      '×': '*',
      '<-': ':=',
      '←': ':=',
      '=>': {
        write: ['->', '>='],
        hint: 'A function is a block, as in `{ x -> x + 1 }`, and "greater or equal" is `>=`.',
      },
      '?': { hint: '`if` answers a value, so write `if (test) then { this } else { that }`.' },
    }),
    symbolPairs: foreignTable({ '=!': '!=' }),
    words: foreignTable({
      and: { write: ['&&'], hint: WORD_OPERATOR_HINT },
      or: { write: ['||'], hint: WORD_OPERATOR_HINT },
      not: { write: ['!'], hint: WORD_OPERATOR_HINT },
      mod: { write: ['%'], hint: WORD_OPERATOR_HINT },
      throw: { hint: RAISE_HINT },
      raise: { hint: RAISE_HINT },
      lambda: { hint: 'A function is a block, as in `{ x -> x + 1 }`.' },
      instanceof: { hint: 'Ask the type, as in `Number.matches(x)`.' },
      in: { hint: 'Ask the collection, as in `items.contains(x)`.' },
      extends: { hint: 'Write `inherit` and the parent as the first line inside the class.' },
      implements: { hint: 'Give the class a result type, as in `class cat -> Animal { … }`.' },
      from: { hint: 'Write `import "math" as math`, and then `math.sqrt(2)`.' },
    }),
  },
};
