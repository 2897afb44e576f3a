// The text of a table of precedence, as in `left * /; right ^`. Its levels run from the tightest to the loosest.

export const GROUPINGS = ['left', 'right', 'none'] as const;

export type Grouping = (typeof GROUPINGS)[number];

export const isGrouping = (word: string | undefined): word is Grouping => GROUPINGS.some((each) => each === word);

export interface WrittenLevel {
  readonly grouping: Grouping;
  /** With a space between each and the next. */
  readonly operators: string;
}

/** For an editor, so it keeps every word, right or wrong. A level that does not say how it groups is given `left`. */
export function readLevels(table: string): WrittenLevel[] {
  return table.split(';').flatMap((level): WrittenLevel[] => {
    const words = level.match(/\S+/g);
    if (!words) return [];
    const [first, ...rest] = words;
    return [
      isGrouping(first)
        ? { grouping: first, operators: rest.join(' ') }
        : { grouping: 'left', operators: words.join(' ') },
    ];
  });
}

/** Among the operators, a semicolon would start a level and `//` a comment, so both are taken apart. */
export function writeLevels(levels: readonly WrittenLevel[]): string {
  const wordsOf = (operators: string): string[] => operators.replace(/\/(?=\/)/g, '/ ').match(/[^\s;]+/g) ?? [];
  return levels.map(({ grouping, operators }) => [grouping, ...wordsOf(operators)].join(' ')).join('; ');
}
