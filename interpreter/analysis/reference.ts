// A language's reference, and how a name in a program finds its entry there.

/** Names something that a library declares. */
export interface Topic {
  /** The type, class or module that has it. Dots separate the levels, as in `standard.String`. */
  readonly owner: string;
  /** Its selector or signature. Only the words count, and not the parameters. */
  readonly name: string;
}

export interface Example {
  /** What the reader sees: the section's setup, and then the entry's own lines. */
  readonly code: string;
  readonly input: readonly string[];
  readonly output: string;
  /** Whether another run may print something else, because of chance or the clock. */
  readonly varies: boolean;
}

export interface ReferenceEntry {
  /** Unique in its language. */
  readonly id: string;
  /** Several for a method with other names or other forms. A section or a construct has just its title. */
  readonly signatures: readonly string[];
  readonly text: string;
  /** What a beginner might search for, separated by commas. */
  readonly words: string;
  readonly example?: Example;
}

export interface ReferenceSection extends ReferenceEntry {
  /** The heading that it comes under in the contents. */
  readonly group: string;
  /** Those whose methods it describes, or `*` for every value. A section of constructs has none. */
  readonly owners: readonly string[];
  /** The lines that come before each of its examples. */
  readonly setup: string;
  readonly entries: readonly ReferenceEntry[];
}

export interface LanguageReference {
  readonly sections: readonly ReferenceSection[];
  /** Makes a whole program of an example, in a language where statements cannot stand alone. */
  readonly asProgram?: (code: string) => string;
}

/** `at(_)put(_)` and `at(index: Number) put(element: T) → List` both give `at()put()`. */
export function keyOf(signature: string): string {
  const withoutParameters = signature.replace(/⟦.*?⟧/g, '').replace(/\(.*?\)/g, '()');
  // Zimbu writes the type of the result after the last parenthesis, with no arrow.
  return withoutParameters.replace(/ (→|->) .*|(?<=\)) [^(]*$/, '').replaceAll(' ', '');
}

/** `a.b` gives `a.b`, `a` and `*`. */
const widening = (owner: string): string[] => [
  ...owner.split('.').map((_, dropped, levels) => levels.slice(0, levels.length - dropped).join('.')),
  '*',
];

/** Where several sections have the method, the one that is about the fewest types says the most about this one. */
export function entryFor({ sections }: LanguageReference, { owner, name }: Topic): ReferenceEntry | undefined {
  const key = keyOf(name);
  for (const level of widening(owner)) {
    const found = sections
      .filter(({ owners }) => owners.includes(level))
      .sort((a, b) => a.owners.length - b.owners.length)
      .flatMap(({ entries }) => entries)
      .find(({ signatures }) => signatures.some((signature) => keyOf(signature) === key));
    if (found) return found;
  }
  // A type, a class or a module is described by its section.
  const about = sections.filter(({ owners }) => owners.some((each) => each.split('.').at(-1) === name));
  return about.find(({ signatures }) => signatures[0] === name) ?? about[0];
}

/** The words of every method that the library has: `size`, `at put`. */
export function methodNames({ sections }: LanguageReference): Set<string> {
  const entries = sections.flatMap((section) => (section.owners.length > 0 ? section.entries : []));
  return new Set(
    entries.flatMap(({ signatures }) =>
      signatures.map((each) =>
        keyOf(each)
          .replace(/:=|\(\)/g, ' ')
          .trim(),
      ),
    ),
  );
}
