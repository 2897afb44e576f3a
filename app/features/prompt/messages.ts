import { isError, readerOf, type FileDiagnostic } from '../../../interpreter';
import { numeral, useTimeline } from '../../stores/timeline/timeline-store';
import type { Outcome, ShownEntry } from './entries-store';
import { replayableRun, wasCutShort } from './evaluator';

const LONGEST_SPOKEN = 300;

export function problemsOf(outcome: Outcome): readonly FileDiagnostic[] {
  if (outcome.kind === 'value') return outcome.warnings;
  if (outcome.kind === 'failed') return [outcome.failure.diagnostic];
  return outcome.kind === 'rejected' ? outcome.diagnostics.filter(isError).slice(0, 1) : [];
}

/** Why a name that the student can see in the program is unknown at the prompt. */
function whyUnknown({ file, text, at, project }: ShownEntry, problem: FileDiagnostic | undefined): string | undefined {
  if (problem?.file !== file || !/^(unknown-name|undeclared-assignment)$/.test(problem.code) || at) return undefined;
  const name = text.slice(problem.span.from, problem.span.to);
  if (!(readerOf(project)(project.main) ?? '').split(/[^\p{L}\p{N}_$']+/u).includes(name)) return undefined;
  return replayableRun()
    ? 'A name inside a method or a block exists only while that runs. Choose a step there, on the timeline.'
    : 'The prompt sees the program’s names once it has run.';
}

/** What there is to say besides a value or a problem. */
export function noteOn(entry: ShownEntry): string | undefined {
  const { outcome, at } = entry;
  const isPartial = useTimeline.getState().extent?.end === 'limit';
  switch (outcome.kind) {
    case 'stopped':
      return at ? 'Stopped.' : 'Stopped. What this entry did has been undone, and the earlier ones are kept.';
    case 'crashed':
      return 'The playground could not evaluate this. The earlier entries are kept.';
    case 'too-soon':
      return 'The program is still running. Press Stop first.';
    case 'exit':
      return `This would end the program, with status ${outcome.status}.`;
    case 'found':
      if (outcome.step !== undefined) return `First true at step ${numeral(outcome.step)}.`;
      return isPartial
        ? 'Not true at any step of the timeline, which ends before the run does.'
        : 'Not true at any step.';
    case 'rejected':
      return whyUnknown(entry, problemsOf(outcome).at(0));
    case 'value': {
      const run = replayableRun();
      const isEarlier = !at && isPartial && run !== undefined && wasCutShort(run);
      return isEarlier ? 'As at the last step of the timeline. The run went further before it ended.' : undefined;
    }
    default:
      return undefined;
  }
}

export function spokenAnswer(entry: ShownEntry): string {
  const { outcome, output } = entry;
  const parts = [output, outcome.kind === 'value' && outcome.text, problemsOf(outcome).at(0)?.message, noteOn(entry)];
  return parts.filter(Boolean).join(' ').replaceAll('`', '').slice(0, LONGEST_SPOKEN) || 'Done';
}
