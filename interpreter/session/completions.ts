// Completion that can also draw on the last run.
import type { Analysis, CompletionView } from '../analysis/views';
import type { Journal } from '../engine/host';
import { listerOf, readerOf, type Project } from '../project/project';
import { differenceBetween } from '../source/diagnostic';
import { compile } from './compile';
import { Timeline } from './timeline';

const NAME_AND_DOT = /(?<![\p{L}\p{N}_'.$])([\p{L}_][\p{L}\p{N}_']*)\??\.$/u;

export interface PastRun {
  readonly project: Project;
  readonly journal: Journal;
}

/** Where an offset of the text was before the edits. One inside what has been typed since is where that typing began. */
function offsetBefore(before: string, after: string, offset: number): number {
  const { from, to } = differenceBetween(before, after);
  const shifted = offset - (after.length - before.length);
  if (offset <= from) return offset;
  return shifted > to ? shifted : from;
}

/** Where the text does not tell the type of the name before a dot, what that name held in `past` decides. */
export async function completionsAfterRun(
  analysis: Analysis,
  { file, text, offset }: { readonly file: string; readonly text: string; readonly offset: number },
  past: PastRun | undefined,
): Promise<readonly CompletionView[]> {
  const offered = analysis.completionsAt(offset);
  const name = NAME_AND_DOT.exec(text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset))?.[1];
  const before = past && readerOf(past.project)(file);
  const isGuess = offered.some(({ group }) => group !== undefined);
  if (!isGuess || !name || !past || before === undefined) return offered;

  const { program } = await compile(past.project);
  const timeline = program && new Timeline(program, past.journal, readerOf(past.project), listerOf(past.project));
  const held = timeline?.held({ file, name, offset: offsetBefore(before, text, offset) });
  return held ? analysis.completionsAt(offset, held) : offered;
}
