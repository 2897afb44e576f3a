// The ways in which a wrong program could pass a check, which its author is warned of.
import type { Check } from '../exercise/check';
import type { Exercise, ExerciseSet } from '../exercise/exercise';
import { slipIn } from './constructs';
import { weakComparisonIn } from './equality';

/** Text between backticks is code. */
export async function weaknessOf(check: Check, exercise: Exercise): Promise<string | undefined> {
  if (check.kind === 'avoids') return slipIn(check, exercise);
  if (check.kind === 'value' || check.kind === 'tests') return weakComparisonIn(check, exercise);
}

/** The weaknesses of a whole set, each with the check that has it. */
export async function weaknessesIn({ exercises }: ExerciseSet): Promise<string[]> {
  const warnings: string[] = [];
  for (const exercise of exercises) {
    for (const [index, check] of exercise.checks.entries()) {
      const weakness = await weaknessOf(check, exercise);
      if (weakness)
        warnings.push(`Check ${index + 1} of “${exercise.title}” can be passed by a wrong program. ${weakness}`);
    }
  }
  return warnings;
}
