// "Which declaration does this name mean?" The answer is a place, and the resolver is the answer key.
import type { Declaration } from '../../interpreter/analysis/names';
import { scopesAt } from '../../interpreter/analysis/scopes';
import { languageNamed } from '../../interpreter/languages/table';
import type { CheckOf } from '../exercise/check';
import { isError } from '../../interpreter/source/diagnostic';
import { LineMap, type Span } from '../../interpreter/source/span';
import { counted } from '../../interpreter/source/phrases';
import { loadLanguage } from '../../interpreter/languages/load';
import { failed, faulty, passed, type CheckResult } from './result';

/** The answer for a name that the text does not declare, such as `print`. */
export const DECLARED_ELSEWHERE = 'elsewhere';

export interface NameUse {
  readonly span: Span;
  readonly name: string;
  /** Which use of that name it is, counting from 1. */
  readonly occurrence: number;
}

export interface Choice {
  readonly span: Span;
  /** The answer that points at it: "LINE:COLUMN". */
  readonly answer: string;
  /** "the parameter x on line 3". */
  readonly description: string;
}

/** What a student can point at, and what an author can ask about. */
export interface Pointing {
  readonly choices: readonly Choice[];
  readonly uses: readonly NameUse[];
  /** The use that the question is about, or why it cannot be asked. */
  readonly asked: NameUse | string;
  /** An error that leaves the question askable, such as a name that is not declared. The author should know of it. */
  readonly mistake?: string;
}

async function questionWithKey(
  { text, name, occurrence }: CheckOf<'declaration'>,
  id: string,
): Promise<{ pointing: Pointing; key?: { answer: string; why: string } }> {
  const file = `question${languageNamed(id)?.extensions[0]}`;
  const checked = await (await loadLanguage(id)).check(file, text, () => undefined);
  const names = checked.names(file);
  const mistake = checked.syntax().diagnostics.find(isError);
  if (mistake || !names)
    return { pointing: { choices: [], uses: [], asked: `Its text does not parse. ${mistake?.message}` } };

  const lines = new LineMap(text);
  const choices = new Map<Declaration, Choice>();
  const meanings = new Map<NameUse, Declaration>();
  const counts = new Map<string, number>();
  for (const reference of names.referencesAt().toSorted((a, b) => a.spans[0].from - b.spans[0].from)) {
    const [span] = reference.spans;
    const word = text.slice(span.from, span.to);
    const declaration =
      reference.kind === 'member' || reference.refusal ? undefined : reference.find()?.entry.declaration;
    if (!declaration || word === '') continue;
    if (reference.kind === 'lexical') {
      counts.set(word, (counts.get(word) ?? 0) + 1);
      meanings.set({ span, name: word, occurrence: counts.get(word) ?? 1 }, declaration);
    } else if (![...choices.values()].some((choice) => choice.span.from === span.from)) {
      const { line, column } = lines.position(span.from);
      choices.set(declaration, {
        span,
        answer: `${line}:${column}`,
        description: `the ${declaration.kind} ${word} on line ${line}`,
      });
    }
  }

  const uses = [...meanings.keys()];
  const namesakes = uses.filter((use) => use.name === name.trim());
  const asked = occurrence.trim() === '' ? namesakes.at(-1) : namesakes[Number(occurrence) - 1];
  const problem =
    name.trim() === ''
      ? 'It does not say which name is meant.'
      : `Its text has ${counted(namesakes.length, 'use')} of \`${name.trim()}\` to ask about.`;
  const pointing = {
    choices: [...choices.values()],
    uses,
    asked: asked ?? problem,
    mistake: checked.diagnostics.find(isError)?.message,
  };
  if (!asked) return { pointing };
  // A variable's reader and its writer are two declarations at one place.
  const { place } = meanings.get(asked) as Declaration;
  const meant = place && [...choices].find(([each]) => each.place?.span.from === place.span.from)?.[1];
  const why = scopesAt(names, asked.span.from).lookup?.sentence.replaceAll('`', '') ?? '';
  return { pointing, key: { answer: meant?.answer ?? DECLARED_ELSEWHERE, why } };
}

export const pointingFor = async (question: CheckOf<'declaration'>, language: string): Promise<Pointing> =>
  (await questionWithKey(question, language)).pointing;

export async function checkPointing(
  question: CheckOf<'declaration'>,
  language: string,
  answer?: string,
): Promise<CheckResult> {
  const { pointing, key } = await questionWithKey(question, language);
  if (!key) return faulty(String(pointing.asked));
  const describe = (chosen: string | undefined): string | undefined =>
    chosen === DECLARED_ELSEWHERE
      ? 'a declaration outside this text'
      : pointing.choices.find((choice) => choice.answer === chosen)?.description;
  const actual = describe(answer);
  const details = { expected: `${describe(key.answer)}\n\n${key.why}`, actual };
  if (answer === key.answer) return passed(details);
  return failed(actual ? `It does not mean ${actual}.` : 'No declaration has been chosen.', details);
}
