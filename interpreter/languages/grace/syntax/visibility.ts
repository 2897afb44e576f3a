// How a level of visibility is recognised before a declaration, as a keyword or as one of UML's sigils.
import type { PragmaName } from '../pragmas';
import type * as ast from './ast';
import type { Token } from './tokens';

const LEVELS: ReadonlyMap<string, ast.VisibilityPrefix['level']> = new Map([
  ['public', 'public'],
  ['confidential', 'confidential'],
  ['private', 'private'],
  ['+', 'public'],
  ['#', 'confidential'],
  ['-', 'private'],
]);

const KEYWORDS = ['method', 'class', 'trait', 'once', 'def', 'var'];

/** These can begin an expression too, so they declare only when a name follows. */
const BEFORE_NAME = ['type', 'object', 'interface', 'const', 'module', 'constructor'];

/** The level that the token at `index` gives to a declaration after it, if it does. */
export function levelAt(tokens: readonly Token[], index: number): ast.VisibilityPrefix['level'] | undefined {
  const { kind, text } = tokens[index];
  const level = kind === 'name' || kind === 'operator' ? LEVELS.get(text) : undefined;
  if (!level) return undefined;
  const [next, third] = tokens.slice(index + 1, index + 3);
  if (next.first || next.kind.startsWith('string')) return undefined;
  const declares =
    KEYWORDS.includes(next.kind) || (BEFORE_NAME.includes(next.text) && third.kind === 'name' && !third.first);
  return declares ? level : undefined;
}

export const pragmaFor = ({ kind }: Token): PragmaName => (kind === 'name' ? 'visibilityKeywords' : 'visibilitySigils');

const DECLARATION = new RegExp(`^# *(?:${[...KEYWORDS, ...BEFORE_NAME].join('|')}) `);
const HEADING = /^# *(?:method|class) .*\{/;
const FIELD = /^# *(?:def|var) \S+ *:?=/;

/** Under the pragma, whether the `#` that begins this line is a sigil, and not a directive or a comment. */
export const beginsWithSigil = (line: string): boolean => DECLARATION.test(line);

/** Without the pragma such a line is likelier to be code that was commented out, so it needs more to go on. */
export function resemblesSigil(line: string, nextLine: string, text: string): boolean {
  if (nextLine.startsWith('#') && !beginsWithSigil(nextLine)) return false;
  return HEADING.test(line) || (FIELD.test(line) && /^ *[+-] *(?:method|class|def|var) /m.test(text));
}

/** What says the same as the prefix, at its `annotationAt`. `others` counts the annotations that are written there. */
export const asAnnotation = (level: string, others: number): string => (others > 0 ? `${level}, ` : ` is ${level}`);
