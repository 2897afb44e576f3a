// Names that students bring from Python, Java, JavaScript and C. A language's facts say what to write instead.

interface Concept {
  /** What various languages call it. */
  readonly names: string;
  /** Completes "In Grace, … is written". */
  readonly meaning?: string;
  readonly isType?: boolean;
}

const CONCEPTS = {
  self: { names: 'this self', meaning: 'the current object' },
  super: { names: 'super', meaning: "the parent's part of an object" },
  new: { names: 'new' },
  true: { names: 'true True TRUE' },
  false: { names: 'false False FALSE' },
  null: { names: 'null nil NULL None undefined' },
  not: { names: 'not' },
  pass: { names: 'pass' },
  throw: { names: 'throw raise' },
  range: { names: 'range' },
  size: { names: 'len length' },
  print: { names: 'print println puts echo', meaning: 'the way to show a value' },
  console: { names: 'console System printf' },
  readLine: { names: 'input prompt readLine', meaning: 'the way to read a line' },
  maths: { names: 'Math math sqrt abs pow round floor' },
  toText: { names: 'str' },
  toNumber: { names: 'int float parseInt parseFloat' },
  integerType: { names: 'Int Integer integer long', meaning: 'the type of whole numbers', isType: true },
  floatType: { names: 'Float Double double Number number real', meaning: 'the type of numbers', isType: true },
  booleanType: { names: 'bool Bool boolean Boolean', meaning: 'the type of conditions', isType: true },
  stringType: { names: 'String string str', meaning: 'the type of strings', isType: true },
  voidType: { names: 'void Void', meaning: 'the type of a method with no result', isType: true },
} satisfies Record<string, Concept>;

/** Either a name that can simply take the place of the foreign one, or a sentence on what to do instead. */
export type Equivalent = { readonly spelling: string; readonly meaning?: string } | { readonly advice: string };

export interface ForeignNames {
  readonly concepts: Partial<Record<keyof typeof CONCEPTS, Equivalent>>;
  /** Names that only this language has something to say about. A key may list several, with spaces between them. */
  readonly otherNames: Readonly<Record<string, Equivalent>>;
}

const lists = (names: string, name: string): boolean => names.split(' ').includes(name);

export function equivalentOf(
  name: string,
  isType: boolean,
  { concepts, otherNames }: ForeignNames,
): Equivalent | undefined {
  const own = Object.keys(otherNames).find((names) => lists(names, name));
  if (own) return otherNames[own];
  const matches = Object.entries<Concept>(CONCEPTS).flatMap(([key, concept]) => {
    const equivalent = concepts[key as keyof typeof CONCEPTS];
    const isOwnName = equivalent && 'spelling' in equivalent && equivalent.spelling === name;
    return equivalent && !isOwnName && lists(concept.names, name) ? [{ concept, equivalent }] : [];
  });
  // Python's `str` is both a type and a conversion.
  const best = matches.find(({ concept }) => Boolean(concept.isType) === isType) ?? matches.at(0);
  return best && { meaning: best.concept.meaning, ...best.equivalent };
}
