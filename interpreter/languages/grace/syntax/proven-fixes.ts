import { applyFix, type Diagnostic, type Fix, isError } from '../../../source/diagnostic';

/** Each trial reads the whole text again, so trials stop once they have covered this many characters. */
const TRIAL_BUDGET = 200_000;

/**
 * A message proposes its fixes from a glance at a few tokens. Each is tried here, and kept only if it removes its error
 * and brings no other. Fixes that share a title are guesses at one repair, of which the first that works is kept.
 */
export function withProvenFixes(
  text: string,
  diagnostics: readonly Diagnostic[],
  diagnose: (text: string) => readonly Diagnostic[],
): Diagnostic[] {
  const errors = diagnostics.filter(isError);
  let budget = TRIAL_BUDGET;

  function works(fix: Fix, target: Diagnostic): boolean {
    if (budget <= 0) return false;
    budget -= text.length;
    const others = errors.filter((error) => error !== target).map(({ code }) => code);
    return diagnose(applyFix(text, fix))
      .filter(isError)
      .every(({ code }) => others.includes(code) && others.splice(others.indexOf(code), 1));
  }

  return diagnostics.map((diagnostic) => {
    if (!isError(diagnostic) || !diagnostic.fixes) return diagnostic;
    const fixes: Fix[] = [];
    for (const fix of diagnostic.fixes) {
      if (!fixes.some(({ title }) => title === fix.title) && works(fix, diagnostic)) fixes.push(fix);
    }
    return { ...diagnostic, fixes };
  });
}
