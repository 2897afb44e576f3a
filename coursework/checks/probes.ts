// The checks that add code to the program. Each leaves its verdict in a variable, which nothing printed can affect.
import type { Value } from '../../interpreter/engine/values';
import type { CheckOf } from '../exercise/check';
import { withEnding, type Project } from '../../interpreter/project/project';
import { abridged } from '../../interpreter/source/phrases';
import { loadLanguage } from '../../interpreter/languages/load';
import { globalBinding } from '../../interpreter/session/live-scopes';
import { withTracedAssertions } from './assertions';
import { mayDefineEquality, withGuardedOperands } from './equality';
import { failed, passed, rejected, type CheckResult, type Rerun } from './result';
import { showInFull } from './show-in-full';
import { compiled, rerunWith, runSandboxed, type SandboxResult } from './sandbox';

type Probe = CheckOf<'value'> | CheckOf<'tests'>;

const LONGEST_REPORT = 2000;

/** The submission does not have this name anywhere, so it cannot give the variable a value itself. */
function unusedName(check: Probe, { files }: Project): string {
  const texts = [
    check.kind === 'value' ? check.expression : check.code,
    ...files.flatMap(({ name, text }) => [name, text]),
  ];
  const taken = texts.flatMap((text) => [...text.matchAll(/verdict(x*)/gi)].map(([, letters]) => letters.length + 1));
  return `verdict${'X'.repeat(taken.reduce((most, each) => Math.max(most, each), 0))}`;
}

export async function probed(check: Probe, project: Project, name = unusedName(check, project)): Promise<Rerun> {
  const { probes } = await loadLanguage(project.language);
  const extended =
    check.kind === 'value'
      ? probes?.value(project, check.expression.trim(), name)
      : await probes?.tests(project, check.code, name);
  return rerunWith(extended ?? project, check.input);
}

const ALWAYS_EQUAL =
  'The check compares an object that calls itself equal to values that differ, so the comparison shows nothing.';

/**
 * Runs a check again with a guard on every value that it compares. The first run has none, so that its messages and its
 * timeline show the author's own code.
 */
async function comparesAlwaysEqualObject(check: Probe, project: Project): Promise<boolean> {
  const { parse, probes } = await loadLanguage(project.language);
  const name = unusedName(check, project);
  const guard = probes?.equalityGuard?.(name);
  if (!guard || !mayDefineEquality(project)) return false;
  const code = check.kind === 'value' ? check.expression : check.code;
  const guarded = withGuardedOperands(code, parse(code).tree, guard.method);
  if (guarded === code) return false;
  const guardedCheck = check.kind === 'value' ? { ...check, expression: guarded } : { ...check, code: guarded };
  const rerun = await probed(guardedCheck, withEnding(project, guard.declaration), name);
  const compilation = await compiled(rerun.project);
  return (
    'program' in compilation && runSandboxed(compilation.program, rerun, project).output.includes(`${name}AlwaysEqual`)
  );
}

async function probe(
  check: Probe,
  project: Project,
  judge: (verdict: Value, run: SandboxResult) => CheckResult,
): Promise<CheckResult> {
  const rerun = await probed(check, project);
  const what = check.kind === 'value' ? 'The expression cannot be worked out' : 'The tests cannot be run';
  const compilation = await compiled(rerun.project);
  if ('mistake' in compilation) {
    const alone = await compiled(project);
    return 'mistake' in alone ? rejected(project, alone.mistake) : failed(`${what}. ${compilation.mistake.message}`);
  }
  const run = runSandboxed(compilation.program, rerun, project);
  const { globals, failure } = run;
  if (failure) return failed(failure.reason, { ...failure, rerun });
  const name = unusedName(check, project);
  const valueOf = (variable: string): Value | undefined => globals && globalBinding(globals, variable)?.value;
  const verdict = valueOf(name);
  const reached = valueOf(`${name}Reached`);
  if (verdict === undefined || reached === false)
    return failed(`${what}, because the program ends the run first.`, { rerun });
  const result = judge(verdict, run);
  if (result.passed && (await comparesAlwaysEqualObject(check, project))) return failed(ALWAYS_EQUAL, { rerun });
  return { ...result, rerun };
}

/** Spaces count only inside strings. */
const unspaced = (shown: string): string => shown.replace(/("(?:[^"\\]|\\.)*")|\s+/gs, '$1');

export async function checkValue(check: CheckOf<'value'>, project: Project): Promise<CheckResult> {
  const expected = check.expected.trim();
  const result = await probe(check, project, (value) => {
    const actual = abridged(showInFull(value), Math.max(LONGEST_REPORT, 2 * expected.length));
    const isSameNumber = expected !== '' && Number(actual) === Number(expected);
    if (unspaced(actual) === unspaced(expected) || isSameNumber) return passed({ actual });
    const reason = `\`${abridged(check.expression.trim())}\` should be \`${abridged(expected)}\`, but is \`${abridged(actual)}\`.`;
    return failed(reason, { actual });
  });
  return result.actual === undefined ? result : { ...result, expected };
}

/** Where a language's tests go on after a failure, they print each line of their verdict as it arises. */
function firstReport(failures: string, { output, writtenAt }: SandboxResult): number | undefined {
  const offsets = failures
    .slice(0, LONGEST_REPORT)
    .split('\n')
    .filter(Boolean)
    .map((line) => output.indexOf(line))
    .filter((offset) => offset >= 0);
  return offsets.length > 0 ? writtenAt(Math.min(...offsets)) : undefined;
}

/** Adds what a second run shows: the values in each bare assertion that failed, and the place and hint of an error. */
async function explained(result: CheckResult, check: CheckOf<'tests'>, project: Project): Promise<CheckResult> {
  const { parse, probes } = await loadLanguage(project.language);
  const name = unusedName(check, project);
  const tracer = probes?.tracer?.(name);
  if (!probes || !tracer) return result;
  const traced = withTracedAssertions(
    check.code,
    parse(check.code, project.pragmas).tree,
    tracer.method,
    `${name}Traced`,
  );
  const declared = tracer.declaration ? withEnding(project, tracer.declaration) : project;
  const rerun = rerunWith(await probes.tests(declared, traced.code, name, true), check.input);
  const compilation = await compiled(rerun.project);
  if ('mistake' in compilation) return result;
  const { output, failure } = runSandboxed(compilation.program, rerun, project);
  const sentences = traced.explain(output);
  // Where a failed assertion ends the run, its message says less than these sentences do, and quotes the traced code.
  if (result.actual === undefined)
    return sentences.length > 0 && !result.place ? { ...result, reason: sentences.join(' ') } : result;
  const error = failure?.stopped ? undefined : failure;
  const reason = [result.reason, ...sentences, error?.reason].filter(Boolean).join(' ');
  return { ...result, reason, hint: error?.hint, place: error?.place };
}

export async function checkTests(check: CheckOf<'tests'>, project: Project): Promise<CheckResult> {
  const result = await probe(check, project, (failures, run) =>
    failures === ''
      ? passed()
      : failed('Not every test passed.', {
          expected: 'Every test passes.',
          actual: abridged(String(failures), LONGEST_REPORT),
          failureReportedAt: firstReport(String(failures), run),
        }),
  );
  return result.passed || result.stopped || !result.rerun ? result : explained(result, check, project);
}

export const sampleTests = async (language: string): Promise<string> =>
  (await loadLanguage(language)).probes?.sampleTests ?? '';
