// Evaluates entries after a run, or at one of its steps. All that it holds can be rebuilt by replay: the run from its
// journal, and then each entry from its own.
import { completionsAt } from '../../analysis/scopes';
import { treeAt } from '../../analysis/tree';
import type { CompletionView } from '../../analysis/views';
import type { Site } from '../../core/core';
import { Globals } from '../../engine/entries';
import type { Execution } from '../../engine/execution';
import { newJournal, type Host, type Journal } from '../../engine/host';
import { machine } from '../../engine/machine';
import type { Changes } from '../../engine/stage';
import type { CheckedEntry, Environment, PromptProgram } from '../../languages/language';
import { loadLanguage } from '../../languages/load';
import { readerOf } from '../../project/project';
import { applyFix, isError, type FileDiagnostic, type Fix } from '../../source/diagnostic';
import { MAX_STEPS, MAX_WATCH_MS } from '../../source/limits';
import { pragmasOf, settingPragmas } from '../../source/pragmas';
import { callsUnderWay, type Call } from '../moment';
import { startReplay, type ReplayHost } from '../replay';
import { CompiledEntry, type Result } from './compiled-entry';
import { seek } from './seek';
import { isUnfinished } from './unfinished';
import type { Entry, EntryAnalysis, Evaluation, PromptOrigin, Sought, StepAndCall } from './views';

/** The name of a text that is never kept. */
const PASSING = 'entry';

/** The run, at its end, with the effects of all the entries so far. */
interface Live {
  readonly execution: Execution;
  readonly globals: Globals;
}

function evaluationOf(result: Result, warnings: readonly FileDiagnostic[]): Evaluation {
  if (result.kind !== 'value') return result;
  return { kind: 'value', text: typeof result.value === 'string' ? result.value : undefined, warnings };
}

export class Prompt {
  private environment: Environment;
  private readonly done: { readonly entry: CompiledEntry; readonly journal: Journal }[] = [];
  private live: Live | undefined;
  private withoutRun: Promise<Prompt> | undefined;
  private lastSite: (StepAndCall & { readonly site: Site | undefined }) | undefined;

  private constructor(
    private readonly origin: PromptOrigin,
    private readonly files: ReplayHost,
    private readonly program: PromptProgram,
  ) {
    this.environment = program.environment;
  }

  /** `history` holds the entries that an earlier prompt on the same run has finished, which are evaluated again in silence. */
  static async open(origin: PromptOrigin, files: ReplayHost, history: readonly Entry[] = []): Promise<Prompt> {
    const { project, journal } = origin;
    const text = readerOf(project)(project.main) ?? '';
    const onlyRules = applyFix('', settingPragmas('', pragmasOf(text)));
    const language = await loadLanguage(project.language);
    const checked = await language.check(project.main, journal ? text : onlyRules, files.readFile, project.pragmas);
    const prompt = new Prompt(origin, files, await checked.lowerForPrompt());
    for (const entry of history) await prompt.evaluate(entry, prompt.silentHost);
    prompt.takeChanges();
    return prompt;
  }

  /** After the run. What the entry declares is kept if it succeeds, and what it changes is kept even if it fails. */
  async evaluate({ file, text, journal }: Entry, host: Host): Promise<Evaluation> {
    const { diagnostics, lower } = await this.check(this.environment, file, text);
    if (diagnostics.some(isError)) return { kind: 'rejected', diagnostics };
    // The program is linked first, because the entry may inherit from its classes.
    const live = this.atEnd();
    const entry = new CompiledEntry(lower(), this.program.executable.runtime);
    live.execution.world.continueWith({ ...host, drew: this.files.drew }, journal);
    const result = entry.show(live);
    if (result.kind === 'waiting') this.live = undefined;
    else this.done.push({ entry, journal });
    if (result.kind === 'value') this.environment = entry.lowered.next;
    return evaluationOf(result, diagnostics);
  }

  /** Evaluates on a replay of its own, which is then thrown away. */
  async evaluateAt(
    at: StepAndCall,
    { file, text, journal }: Entry,
    host: Host,
    limitMs = Infinity,
  ): Promise<Evaluation> {
    const isBeforeRun = at.step < 1;
    const prompt = isBeforeRun ? await this.beforeRun() : this;
    const { execution, call } = prompt.pauseAt(isBeforeRun ? { step: MAX_STEPS, frame: 0 } : at);
    const { environment, executable } = prompt.program;
    const { diagnostics, lower } = await this.check(environment, file, text, call?.site);
    if (diagnostics.some(isError)) return { kind: 'rejected', diagnostics };
    const entry = new CompiledEntry(lower(), executable.runtime);
    execution.world.continueWith(host, journal);
    const variables = { globals: new Globals(execution.started), activation: call?.activation };
    return evaluationOf(entry.show(variables, limitMs), diagnostics);
  }

  /** Like `evaluateAt`, for an expression that is shown at every step. It is silent, and cannot take long. */
  watch(at: StepAndCall, text: string): Promise<Evaluation> {
    return this.evaluateAt(at, { file: PASSING, text, journal: newJournal() }, this.silentHost, MAX_WATCH_MS);
  }

  seek(condition: Pick<Entry, 'file' | 'text'>): Promise<Sought> {
    return seek(this.program, condition, () => this.replay());
  }

  /** For a text that is being typed. */
  async analyse(text: string, cursor: number, at?: StepAndCall): Promise<EntryAnalysis> {
    const { diagnostics, syntax } = await this.check(await this.environmentAt(at), PASSING, text, this.siteAt(at));
    const { tree, diagnostics: ofSyntax } = syntax();
    return { unfinished: isUnfinished(text, ofSyntax), diagnostics, tree: treeAt(tree, cursor) };
  }

  async isUnfinished(text: string): Promise<boolean> {
    return isUnfinished(text, (await this.environment(PASSING, text)).syntax().diagnostics);
  }

  /** For the word that starts at the offset. */
  async completionsAt(text: string, offset: number, at?: StepAndCall): Promise<CompletionView[]> {
    const environment = await this.environmentAt(at);
    return completionsAt((await environment(PASSING, text, this.siteAt(at))).names(), offset, text);
  }

  /** What the latest entry has drawn. */
  takeChanges(): Changes | undefined {
    return this.live?.execution.world.stage?.takeChanges();
  }

  private get silentHost(): Host {
    return { ...this.files, write() {}, readLine: () => undefined, now: Date.now };
  }

  /** A message may point into the program, but its notes and fixes can only be about the entry. So only proven fixes stay. */
  private async check(environment: Environment, file: string, text: string, site?: Site): Promise<CheckedEntry> {
    const checked = await environment(file, text, site);
    const mends = async (fix: Fix): Promise<boolean> =>
      fix.edits.every(({ to }) => to <= text.length) &&
      !(await environment(file, applyFix(text, fix), site)).diagnostics.some(isError);
    const diagnostics: FileDiagnostic[] = [];
    for (const diagnostic of checked.diagnostics) {
      const fixes: Fix[] = [];
      for (const fix of diagnostic.fixes ?? []) if (diagnostic.file === file && (await mends(fix))) fixes.push(fix);
      diagnostics.push({ ...diagnostic, notes: undefined, fixes });
    }
    return { ...checked, diagnostics };
  }

  private replay(mostBytes?: number): Execution {
    return startReplay(this.program.executable, this.origin.journal ?? newJournal(), this.files, mostBytes);
  }

  /** There is no call if the run ends first. */
  private pauseAt({ step, frame }: StepAndCall): { execution: Execution; call?: Call } {
    const execution = this.replay();
    machine.watch({}, step);
    if (execution.proceed().kind !== 'paused') return { execution };
    const calls = callsUnderWay(machine.lastStep);
    return { execution, call: calls[frame] ?? calls[0] };
  }

  private async environmentAt(at: StepAndCall | undefined): Promise<Environment> {
    if (!at) return this.environment;
    return (at.step < 1 ? await this.beforeRun() : this).program.environment;
  }

  private siteAt(at: StepAndCall | undefined): Site | undefined {
    if (!at || at.step < 1) return undefined;
    if (this.lastSite?.step !== at.step || this.lastSite.frame !== at.frame)
      this.lastSite = { ...at, site: this.pauseAt(at).call?.site };
    return this.lastSite.site;
  }

  private beforeRun(): Promise<Prompt> {
    return (this.withoutRun ??= Prompt.open({ project: this.origin.project }, this.files));
  }

  private atEnd(): Live {
    if (this.live?.execution.alive) return this.live;
    const { cutShort } = this.origin;
    const execution = this.replay(cutShort ? undefined : Infinity);
    if (cutShort) machine.watch({}, MAX_STEPS);
    execution.proceed();
    const live = { execution, globals: new Globals(execution.started) };
    for (const { entry, journal } of this.done) {
      execution.world.continueWith(this.silentHost, journal);
      entry.show(live);
    }
    // The host has seen all this drawn already.
    execution.world.stage?.takeChanges();
    return (this.live = live);
  }
}
