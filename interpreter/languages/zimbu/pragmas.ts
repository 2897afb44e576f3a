import type { Pragma } from '../../source/pragmas';

const PLACING = 'Where else may a class keep what it shares?';
const NESTING = 'What does a nested class see?';

/** The designs that Zimbu's author weighed, each of which a file can turn on. */
export const pragmas = [
  {
    name: 'namespaces',
    question: PLACING,
    effect: 'A `NAMESPACE` holds shared items, under a name of its own or that of a class beside it.',
  },
  {
    name: 'classModules',
    question: PLACING,
    effect: 'A `MODULE` may have the name of a class inside it or beside it, and the one name reaches both.',
  },
  {
    name: 'dottedShared',
    question: PLACING,
    effect: 'A method or a variable that is declared as `Class.name`, beside the class, is shared by it.',
  },
  {
    name: 'outerSharedVisible',
    question: NESTING,
    effect: 'A nested class sees the shared names of its outer class, and its own hide them.',
    excludes: ['noSharedShadowing'],
  },
  {
    name: 'noSharedShadowing',
    question: NESTING,
    effect: 'A nested class sees the shared names of its outer class, and may not declare them again.',
    excludes: ['outerSharedVisible'],
  },
] as const satisfies readonly Pragma[];

export type PragmaName = (typeof pragmas)[number]['name'];

/** The pragmas that are on in one file. */
export type Rules = ReadonlySet<PragmaName>;

export const isPragma = (word: string): word is PragmaName => pragmas.some(({ name }) => name === word);

export const seesOuterShared = (rules: Rules): boolean =>
  rules.has('outerSharedVisible') || rules.has('noSharedShadowing');
