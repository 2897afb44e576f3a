import type { Pragma } from '../../source/pragmas';

const ARGUMENTS = 'How are arguments marked?';
const CLASSES = 'What are classes and modules?';
const VISIBILITY = 'Who can see a feature?';

/** The designs that Grace's authors weighed, each of which a file can turn on. */
export const pragmas = [
  {
    name: 'juxtaposition',
    question: ARGUMENTS,
    effect: 'Arguments need no parentheses, and all binary operators group from left to right.',
    excludes: ['colons', 'bracketArguments'],
  },
  {
    name: 'colons',
    question: ARGUMENTS,
    effect: 'A colon marks each argument, as in Smalltalk: `items.at: 1 put: a + b`.',
    excludes: ['juxtaposition', 'bracketArguments'],
  },
  {
    name: 'bracketArguments',
    question: ARGUMENTS,
    effect: 'Square brackets hold arguments, and parentheses only group: `items.at [1] put [a + b]`.',
    excludes: ['juxtaposition', 'colons'],
  },
  {
    name: 'operators',
    question: 'Which operator comes first?',
    effect: 'A table of your own gives the levels of the binary operators, and the way that each level groups.',
    table: 'left * /; left + -; none == != < <= > >=; left &&; left ||',
  },
  {
    name: 'classesAsMethods',
    question: CLASSES,
    effect: '`class c.new` declares the method `cNew`, instead of an object `c` with a method `new`.',
  },
  {
    name: 'modules',
    question: CLASSES,
    effect:
      'Adds `const`, `interface` shorthands, function types, `implements`, and modules whose imports are parameters.',
  },
  {
    name: 'private',
    question: VISIBILITY,
    effect: 'Adds `is private`: a feature that heirs can neither request nor override.',
  },
  {
    name: 'visibilityKeywords',
    question: VISIBILITY,
    effect: '`public`, `confidential` or `private` may stand before a declaration.',
  },
  {
    name: 'visibilitySigils',
    question: VISIBILITY,
    effect: 'UML’s `+`, `#` or `-` may stand before a declaration, for public, confidential or private.',
  },
  {
    name: 'defaultPrivate',
    question: VISIBILITY,
    effect: 'In an object or class, every method and field without an annotation is private.',
    excludes: ['defaultConfidential'],
  },
  {
    name: 'defaultConfidential',
    question: VISIBILITY,
    effect: 'In an object or class, every method and field without an annotation is confidential.',
    excludes: ['defaultPrivate'],
  },
  {
    name: 'grace2016',
    question: 'Which year’s Grace is it?',
    effect: 'The syntax, meanings and library of 2013 to 2016, in which much coursework is written.',
    isOlderVersion: true,
  },
] as const satisfies readonly Pragma[];

export type PragmaName = (typeof pragmas)[number]['name'];

/** The pragmas that are on in one file. */
export type Rules = ReadonlySet<PragmaName>;

const WITH_PRIVATE: readonly PragmaName[] = ['private', 'defaultPrivate', 'visibilityKeywords', 'visibilitySigils'];

export const allowsPrivate = (rules: Rules): boolean => WITH_PRIVATE.some((name) => rules.has(name));

export const pragmaNamed = (name: string): (Pragma & { readonly name: PragmaName }) | undefined =>
  pragmas.find((pragma) => pragma.name === name);
