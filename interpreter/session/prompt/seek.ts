// Finds the first step at which a condition holds, by evaluating it at every step of one replay.
import { chainFrom } from '../../analysis/scopes';
import type { Site, Step } from '../../core/core';
import { Globals } from '../../engine/entries';
import type { Execution } from '../../engine/execution';
import { machine } from '../../engine/machine';
import type { Watcher } from '../../engine/watcher';
import { showValue } from '../../engine/show';
import type { PromptProgram } from '../../languages/language';
import { isError } from '../../source/diagnostic';
import { MAX_STEPS, MAX_WATCH_MS } from '../../source/limits';
import { CompiledEntry, type Result } from './compiled-entry';
import { changesTheRun, failing, notACondition, tooSlow } from './messages';
import type { Entry, Problem, Sought } from './views';

type Condition = Pick<Entry, 'file' | 'text'>;

/** A hash of the steps and their simple values. Two replays that agree in it have gone the same way. */
class Checksum {
  value = 0;

  /** Returns false, so that as a watcher it never pauses. */
  add({ span }: Step): false {
    const value = machine.lastValue;
    const part = typeof value === 'object' ? 0 : typeof value === 'string' ? value.length : Number(value) * 1024;
    this.value = Math.imul(Math.imul(this.value ^ span.from, 0x01000193) ^ part, 0x01000193);
    return false;
  }
}

/** The condition is compiled once for each set of visible names. */
class Readings {
  readonly bySite = new Map<Site, CompiledEntry | Problem>();
  private readonly byScope = new Map<object, (CompiledEntry | Problem)[]>();

  constructor(
    private readonly program: PromptProgram,
    private readonly condition: Condition,
  ) {}

  async add(site: Site): Promise<CompiledEntry | Problem> {
    const entries = chainFrom(site.scope).flatMap((scope) => (scope.place ? scope.entries : []));
    const declared = entries.filter(({ declaration }) => (declaration.place?.span.from ?? 0) < site.span.to).length;
    const ofScope = this.byScope.get(site.scope) ?? [];
    this.byScope.set(site.scope, ofScope);
    this.bySite.set(site, (ofScope[declared] ??= await this.compile(site)));
    return ofScope[declared];
  }

  private async compile(site: Site): Promise<CompiledEntry | Problem> {
    const { environment, executable } = this.program;
    const { diagnostics, lower } = await environment(this.condition.file, this.condition.text, site);
    if (!diagnostics.some(isError)) return new CompiledEntry(lower(), executable.runtime);
    return {
      kind: 'rejected',
      diagnostics: diagnostics.map((each) => ({ ...each, fixes: undefined, notes: undefined })),
    };
  }
}

/** A condition that cannot be evaluated at a step, because a name is not in scope or has no value there, is false at it. */
export async function seek(
  program: PromptProgram,
  condition: Condition,
  startReplay: () => Execution,
): Promise<Sought> {
  const readings = new Readings(program, condition);
  const checksum = new Checksum();
  const evaluate = (reading: CompiledEntry | Problem): Result =>
    reading instanceof CompiledEntry
      ? reading.run(
          { globals: (globals ??= new Globals(execution.started)), activation: machine.frame?.activation },
          MAX_WATCH_MS,
        )
      : reading;

  let execution = startReplay();
  let globals: Globals | undefined;
  let source: Site['source'] | undefined;
  let problem: Problem | undefined;
  let wasFalse = false;
  let found: CompiledEntry | Problem | undefined;
  machine.watch({ step: () => true }, MAX_STEPS);
  while (!found && machine.steps < MAX_STEPS && execution.proceed().kind === 'paused') {
    const step = machine.lastStep;
    checksum.add(step);
    // Another module may have started since its variables were looked for.
    if (step.source !== source) globals = undefined;
    source = step.source;
    const reading = readings.bySite.get(step) ?? (await readings.add(step));
    const result = evaluate(reading);
    if (result.kind === 'value' && typeof result.value === 'boolean') {
      if (result.value) found = reading;
      else wasFalse = true;
    } else if (result.kind === 'value') problem = failing(notACondition(showValue(result.value)), condition);
    else if (result.kind === 'failed' && result.failure.diagnostic.code === tooSlow.code) return result;
    else if (result.kind === 'exit' || result.kind === 'waiting') return failing(changesTheRun, condition);
    else if (result.kind === 'failed' || problem?.kind !== 'failed') problem = result;
  }
  if (!found && !wasFalse && problem) return problem;

  // The answer stands only if a replay without the condition goes the same way, and agrees at the last step.
  const { steps } = machine;
  const clean = new Checksum();
  const summing: Watcher = { step: (step) => clean.add(step) };
  execution = startReplay();
  globals = undefined;
  machine.watch(summing, found ? steps : MAX_STEPS);
  execution.proceed();
  const isSame = machine.steps === steps && clean.value === checksum.value;
  const again = found && isSame ? evaluate(found) : undefined;
  const holdsAgain = again?.kind === 'value' && again.value === true;
  if (!isSame || (found && !holdsAgain)) return failing(changesTheRun, condition);
  return { kind: 'found', step: found && steps };
}
