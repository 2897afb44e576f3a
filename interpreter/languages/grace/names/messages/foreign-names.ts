// Names that students bring from Python, Java, JavaScript and earlier versions of Grace.

export interface Habit {
  readonly hint: string;
  /** What to write instead, when that is all it takes. */
  readonly replacement?: string;
}

const instead = (replacement: string, what: string): Habit => ({
  hint: `In Grace, ${what} is written \`${replacement}\`.`,
  replacement,
});

const rows: readonly (readonly [names: string, habit: Habit])[] = [
  ['this', instead('self', 'the current object')],
  ['True TRUE', instead('true', 'truth')],
  ['False FALSE', instead('false', 'falsehood')],
  [
    'null nil undefined',
    { hint: 'Grace has no null. Leave the `var` without a value, or make a marker with `singleton "nothing"`.' },
  ],
  ['new', { hint: 'Grace has no `new`. A class is requested by its name alone, as in `cat("Tom")`.' }],
  [
    'super',
    {
      hint: "Grace has no `super`. Give the parent's method a second name, as in `inherit parent alias oldSpeak = speak`.",
    },
  ],
  ['println printf puts echo', instead('print', 'the way to show a value')],
  ['console System', { hint: 'In Grace, a value is shown with `print(value)`.' }],
  ['len length', { hint: 'In Grace, ask the string or collection itself: `xs.size`.' }],
  ['str', { hint: 'In Grace, ask the value itself, as in `n.asString`, or put it in a string, as in `"{n}"`.' }],
  [
    'int float parseInt parseFloat',
    {
      hint: 'Grace has one type `Number`. Read one from a string with `text.asNumber`, and drop its fraction with `n.truncated`.',
    },
  ],
  ['Int Integer Float Double double', instead('Number', 'the type of all numbers')],
  ['bool boolean Bool', instead('Boolean', 'the type of `true` and `false`')],
  ['void Void', instead('Done', 'the type of a method that answers nothing')],
  ['Any any Dynamic', instead('Unknown', 'the type that fits every value')],
  ['range', { hint: 'In Grace, the numbers from 1 to 10 are written `1..10`.' }],
  [
    'input prompt readLine',
    { hint: 'To read a line, write `import "io" as io` at the top, and then `io.ask "question"`.' },
  ],
  [
    'Math abs sqrt round floor',
    { hint: 'In Grace, ask the number itself: `n.abs`, `n.sqrt`, `n.rounded`, `n.floor`.' },
  ],
  ['pi PI', instead('π', 'pi')],
  [
    'break continue',
    { hint: 'Grace has no `break` or `continue`. Put the loop in a method and leave it with `return`.' },
  ],
  ['pass', { hint: 'In Grace an empty block, `{ }`, does nothing.' }],
  ['throw raise', { hint: 'In Grace, an exception is raised by its kind: `ProgrammingError.raise "message"`.' }],
  ['switch', { hint: 'In Grace, write `match (x) case { 1 -> … } else { … }`.' }],
  ['not', { hint: 'In Grace, write `!condition` or `condition.not`.' }],
  ['emptyList', instead('list.empty', 'a new list with nothing in it')],
  ['emptySet', instead('set.empty', 'a new set with nothing in it')],
  ['emptySequence', instead('sequence.empty', 'a sequence with nothing in it')],
  ['emptyDictionary', instead('dictionary.empty', 'a new dictionary with nothing in it')],
  ['Range Lineup', instead('Sequence', 'the type of `1..3` and of `[1, 2]`')],
  [
    'prelude',
    { hint: 'The dialect around a file is `outer`. Its names need no receiver unless one of yours hides them.' },
  ],
  ['abstract required', { hint: 'Such a method has an annotation in place of a body: `method area is abstract`.' }],
];

export const habits: ReadonlyMap<string, Habit> = new Map(
  rows.flatMap(([names, habit]) => names.split(' ').map((name) => [name, habit] as const)),
);

/** How each control structure is written, by the word that starts it. */
export const controlForms: ReadonlyMap<string, string> = new Map([
  ['if', 'if (condition) then { … } elseif { condition } then { … } else { … }'],
  ['while', 'while { condition } do { … }'],
  ['for', 'for (collection) do { each -> … }'],
  ['repeat', 'repeat 3 times { … }'],
  ['match', 'match (value) case { pattern -> … } else { … }'],
  ['try', 'try { … } catch { e:Exception -> … } finally { … }'],
]);

/** The words that only ever continue a request, each with the word that starts it. */
export const continuations: ReadonlyMap<string, string> = new Map([
  ['then', 'if'],
  ['else', 'if'],
  ['elseif', 'if'],
  ['case', 'match'],
  ['catch', 'try'],
  ['finally', 'try'],
  ['do', 'while` or `for'],
  ['times', 'repeat'],
]);

/** Parts that other languages spell differently. */
export const partSpellings: ReadonlyMap<string, string> = new Map([
  ['elif', 'elseif'],
  ['elsif', 'elseif'],
  ['elseIf', 'elseif'],
  ['except', 'catch'],
  ['default', 'else'],
]);
