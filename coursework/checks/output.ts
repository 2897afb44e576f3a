import type { CheckOf } from '../exercise/check';
import type { Project } from '../../interpreter/project/project';
import { abridged } from '../../interpreter/source/phrases';
import type { Span } from '../../interpreter/source/span';
import { failed, passed, rejected, type CheckResult } from './result';
import { compiled, rerunWith, runSandboxed } from './sandbox';

/** More than this is of no use to a reader, and a class's results are all held at once. */
const LONGEST_KEPT_OUTPUT = 10_000;

/** Nobody can see spaces at the end of a line, or blank lines at the end of the output, so they do not count. */
function visibleLines(text: string): string[] {
  const trimmed = text.trimEnd();
  return trimmed === '' ? [] : trimmed.split('\n').map((line) => line.trimEnd());
}

const quoted = (line: string): string => (line === '' ? 'blank' : `\`${abridged(line)}\``);

function difference(expected: readonly string[], actual: readonly string[], index: number): string {
  if (actual.length === 0) return 'The program printed nothing.';
  if (index === actual.length)
    return `The output stops after line ${index}. The next should be ${quoted(expected[index])}.`;
  if (index === expected.length) return `The output goes on too long: line ${index + 1} should not be there.`;
  const loosely = (line: string): string => line.replace(/\s/g, '').toLowerCase();
  const hint =
    loosely(expected[index]) === loosely(actual[index]) ? ' Look at the spaces and the capital letters.' : '';
  return `Line ${index + 1} of the output should be ${quoted(expected[index])}, but is ${quoted(actual[index])}.${hint}`;
}

const without = (parts: readonly Span[], text: string): string =>
  [...parts, { from: text.length }].map(({ from }, at) => text.slice(parts[at - 1]?.to ?? 0, from)).join('');

/** Converts an offset in what `without` returns to one in the whole text. */
const offsetWith = (parts: readonly Span[], offset: number): number =>
  parts.reduce((moved, { from, to }) => (from <= moved ? moved + to - from : moved), offset);

export async function checkOutput(
  { input, expected, ignoresQuestions }: CheckOf<'output'>,
  project: Project,
): Promise<CheckResult> {
  const compilation = await compiled(project);
  if ('mistake' in compilation) return rejected(project, compilation.mistake);
  const rerun = rerunWith(project, input);
  const { output: whole, questions, writtenAt, failure } = runSandboxed(compilation.program, rerun, project);
  const ignored = ignoresQuestions ? questions : [];
  const output = without(ignored, whole);
  const details = { expected, actual: abridged(output, Math.max(LONGEST_KEPT_OUTPUT, 2 * expected.length)), rerun };
  if (failure) return failed(failure.reason, { ...details, ...failure });

  const wanted = visibleLines(expected);
  const printed = visibleLines(output);
  const index = (wanted.length > printed.length ? wanted : printed).findIndex((_, at) => wanted[at] !== printed[at]);
  if (index < 0) return passed(details);
  const lineStart = output.split('\n', index).reduce((sum, line) => sum + line.length + 1, 0);
  const wrongOutputAt = index < printed.length ? writtenAt(offsetWith(ignored, lineStart)) : undefined;
  const isRightButAsks = visibleLines(without(questions, whole)).join('\n') === wanted.join('\n');
  const hint = isRightButAsks
    ? 'This check counts the question that the program asks as part of its output.'
    : undefined;
  return failed(difference(wanted, printed, index), { ...details, hint, wrongOutputAt });
}
