import { questionKey, type Check } from '../exercise/check';
import type { Submission } from '../exercise/exercise';
import type { Project } from '../../interpreter/project/project';
import { checkBracketing } from './bracketing';
import { checkConstruct } from './constructs';
import { checkDrawing } from './drawing';
import { checkOutput } from './output';
import { checkPointing } from './pointing';
import { checkPrediction } from './prediction';
import { checkTests, checkValue, probed } from './probes';
import type { CheckResult, Rerun } from './result';
import { compiled, rerunWith } from './sandbox';

/** Runs one check. It has no limit of time, so call it in a worker that can be terminated. */
export function runCheck(check: Check, { project, answers }: Submission): Promise<CheckResult> {
  switch (check.kind) {
    case 'output':
      return checkOutput(check, project);
    case 'drawing':
      return checkDrawing(check, project);
    case 'value':
      return checkValue(check, project);
    case 'tests':
      return checkTests(check, project);
    case 'uses':
    case 'avoids':
      return checkConstruct(check, project);
    case 'parse':
      return checkBracketing(check, project.language, answers[questionKey(check)]);
    case 'prediction':
      return checkPrediction(check, project.language, answers[questionKey(check)]);
    case 'declaration':
      return checkPointing(check, project.language, answers[questionKey(check)]);
  }
}

/** What a check would run, if it runs anything. The submission is not even parsed, so this needs no limits. */
export async function rerunOf(check: Check, project: Project): Promise<Rerun | undefined> {
  if (check.kind === 'output' || check.kind === 'drawing') return rerunWith(project, check.input);
  return check.kind === 'value' || check.kind === 'tests' ? probed(check, project) : undefined;
}

/**
 * Downloads all that a check needs and returns what it would run, but runs none of the submission. A caller that does this
 * first keeps downloads out of the time limit, and can still offer the run of a check that it had to stop.
 */
export async function prepareCheck(check: Check, project: Project): Promise<Rerun | undefined> {
  const rerun = await rerunOf(check, project);
  await compiled(rerun?.project ?? project);
  return rerun;
}
