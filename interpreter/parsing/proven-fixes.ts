import { applyFix, differenceBetween, isError, type Diagnostic, type Fix } from '../source/diagnostic';

export type Diagnose = (text: string) => readonly Diagnostic[];

/** Each trial reads the whole text again, so trials stop once they have covered this many characters. */
const TRIAL_BUDGET = 150_000;

/** A statement gets one message, so mending it can uncover another. A fix carries on through this many. */
const MOST_FOLLOW_UPS = 8;

/** Which fixes need less testing. Each pattern matches the codes of diagnostics. */
export interface FixPolicy {
  /** The errors whose first fix is sure enough to be applied unseen, as a follow-up. */
  readonly routine?: RegExp;
  /** Those whose fixes make no difference to `diagnose`, and so need no trial. */
  readonly untried?: RegExp;
}

/**
 * A message proposes its fixes after looking at only a few tokens. Each is tried here, and kept only if it removes its error
 * and brings no other. Fixes that share a title are guesses at one repair, of which the first that works is kept.
 */
export function withProvenFixes(
  text: string,
  diagnostics: readonly Diagnostic[],
  diagnose: Diagnose,
  { routine, untried }: FixPolicy = {},
): Diagnostic[] {
  const errors = diagnostics.filter(isError);
  let budget = TRIAL_BUDGET;

  function proven(fix: Fix, target: Diagnostic): Fix | undefined {
    const others = errors.filter((error) => error !== target);
    let fixed = applyFix(text, fix);
    for (let followUps = 0; followUps <= MOST_FOLLOW_UPS && budget > 0; followUps++) {
      budget -= text.length;
      const uncovered = firstNewError(diagnose(fixed), others, fixed.length - text.length);
      if (!uncovered)
        return followUps === 0
          ? fix
          : { title: `${fix.title}, and mend the rest`, edits: [differenceBetween(text, fixed)] };
      if (!routine?.test(uncovered.code) || !uncovered.fixes?.[0]) break;
      fixed = applyFix(fixed, uncovered.fixes[0]);
    }
    return undefined;
  }

  return diagnostics.map((diagnostic) => {
    if (!diagnostic.fixes || untried?.test(diagnostic.code)) return diagnostic;
    const byTitle = new Map<string, Fix>();
    for (const guess of diagnostic.fixes) {
      const fix = byTitle.has(guess.title) || budget <= 0 ? undefined : proven(guess, diagnostic);
      if (fix) byTitle.set(guess.title, fix);
    }
    return { ...diagnostic, fixes: [...byTitle.values()] };
  });
}

/** Errors are matched by their codes. One that has stayed in its place, or moved with the text's `growth`, is matched first. */
function firstNewError(
  diagnostics: readonly Diagnostic[],
  known: readonly Diagnostic[],
  growth: number,
): Diagnostic | undefined {
  const unclaimed = known.map(({ code }) => code);
  const places = new Set(known.flatMap(({ span }) => [span.from, span.from + growth]));
  const hasStayed = ({ span }: Diagnostic): boolean => places.has(span.from);
  const errors = diagnostics.filter(isError);
  return [...errors.filter(hasStayed), ...errors.filter((each) => !hasStayed(each))].find(({ code }) => {
    const index = unclaimed.indexOf(code);
    if (index >= 0) unclaimed.splice(index, 1);
    return index < 0;
  });
}
