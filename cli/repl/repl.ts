// The `repl` command. This thread only reads lines, so that Ctrl+C can always end an entry.
import { createInterface, type CompleterResult, type Interface } from 'node:readline';
import { Worker } from 'node:worker_threads';
import { wrap, type Remote } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter';
import { languageNamed, languages, newJournal, type Journal } from '../../interpreter';
import type { ReplCommand } from '../arguments';
import { CommandError, errorLine, EXIT } from '../exit';
import { openProgram } from '../files';
import { STDERR, STDOUT, writeAll } from '../streams';
import type { ReplService, Reply, Session } from './repl-thread';

const WORD = /[\p{L}_$][\p{L}\p{N}_']*$/u;
const HISTORY_LINES = 1000;

/** A thread that evaluates. When it is ended, the next question starts another. */
class Evaluator {
  private thread: { readonly worker: Worker; readonly service: Remote<ReplService> } | undefined;
  private abandon: (() => void) | undefined;

  constructor(private readonly session: Session) {}

  /** Returns undefined if the thread is ended first. */
  ask<Answer>(question: (service: Remote<ReplService>) => Promise<Answer>): Promise<Answer | undefined> {
    return new Promise((resolve, reject) => {
      this.abandon = () => resolve(undefined);
      question((this.thread ??= this.start()).service).then(resolve, reject);
    });
  }

  async end(): Promise<void> {
    const { thread, abandon } = this;
    this.thread = this.abandon = undefined;
    await thread?.worker.terminate();
    abandon?.();
  }

  private start(): NonNullable<Evaluator['thread']> {
    // Leaving the thread's streams unpiped keeps Node from switching the real ones to non-blocking mode.
    const options = { workerData: this.session, stdout: true, stderr: true };
    const worker = new Worker(new URL('repl-thread.js', import.meta.url), options);
    worker.on('error', (error) => {
      writeAll(STDERR, errorLine(`That could not be finished: ${error.message}`));
      void this.end();
    });
    // The thread ends itself when its output has nowhere to go.
    worker.on('exit', (status) => this.thread?.worker === worker && process.exit(status));
    return { worker, service: wrap<ReplService>(nodeEndpoint(worker)) };
  }
}

class Repl {
  private readonly isTerminal = process.stdin.isTTY === true;
  private readonly evaluator: Evaluator;
  private readonly terminal: Interface;
  private readonly lines: AsyncIterator<string>;
  private nextLine: Promise<IteratorResult<string>> | undefined;
  /** While a line is being read, gives up on it. */
  private cancelLine: (() => void) | undefined;
  private isClosed = false;
  private count = 0;

  constructor(private readonly session: Session) {
    this.evaluator = new Evaluator(session);
    this.terminal = createInterface({
      input: process.stdin,
      output: this.isTerminal ? process.stdout : undefined,
      historySize: HISTORY_LINES,
      crlfDelay: Infinity,
      completer: (line: string, done: (error: null, result: CompleterResult) => void) =>
        void this.complete(line).then((result) => done(null, result)),
    });
    this.lines = this.terminal[Symbol.asyncIterator]();
    this.terminal.on('SIGINT', () => this.interrupt());
    this.terminal.on('close', () => (this.isClosed = true));
  }

  async run(): Promise<number> {
    try {
      return await this.converse();
    } finally {
      this.terminal.close();
      await this.evaluator.end();
    }
  }

  private async converse(): Promise<number> {
    const { session } = this;
    if (session.file !== undefined) {
      const reply = await this.withInput((service, journal) => service.runFile(journal));
      if (reply?.kind === 'rejected') return EXIT.rejected;
      if (!reply) writeAll(STDERR, 'Stopped. The program did not finish, so the prompt does not have its names.\n');
      session.journal = reply?.journal;
      session.cutShort = reply?.ranOutOfMemory;
    }
    if (this.isTerminal)
      writeAll(
        STDOUT,
        `${languageNamed(session.language)?.name}. Tab completes, Ctrl+C stops an entry, and Ctrl+D leaves.\n`,
      );
    for (let text = await this.readEntry(); text !== undefined; text = await this.readEntry()) {
      const entry = { file: `entry ${++this.count}`, text };
      const reply = await this.withInput((service, journal) => service.evaluate({ ...entry, journal }));
      if (reply?.kind === 'exit') return reply.status ?? EXIT.success;
      if (!reply || reply.ranOutOfMemory) {
        await this.evaluator.end();
        writeAll(STDERR, `${reply ? '' : '\nStopped. '}What that entry did has been undone.\n`);
      } else if (reply.kind !== 'rejected') session.entries.push({ ...entry, journal: reply.journal });
    }
    if (this.isTerminal) writeAll(STDOUT, '\n');
    return EXIT.success;
  }

  /** Code that asks for input is given the next line, and replayed. */
  private async withInput(
    start: (service: Remote<ReplService>, journal: Journal) => Promise<Reply>,
  ): Promise<Reply | undefined> {
    for (let journal = newJournal(); ;) {
      const reply = await this.evaluator.ask((service) => start(service, journal));
      if (reply?.kind !== 'waiting') return reply;
      const line = await this.readLine(reply.openLine);
      if (line === undefined) return undefined;
      journal = { ...reply.journal, inputs: [...reply.journal.inputs, line] };
    }
  }

  /** Reads lines until they make a whole entry. Returns undefined at the end of the input. */
  private async readEntry(): Promise<string | undefined> {
    let text = '';
    for (;;) {
      const line = await this.readLine(text === '' ? '> ' : '… ');
      if (line === null) return text === '' ? undefined : text.trimEnd();
      text = line === undefined ? '' : text + line;
      if (text.trim() === '') text = '';
      else if (await this.evaluator.ask((service) => service.isUnfinished(text))) text += '\n';
      else return text;
    }
  }

  /** Returns null at the end of the input, and undefined after Ctrl+C. */
  private readLine(prompt: string): Promise<string | null | undefined> {
    if (this.isTerminal && !this.isClosed) {
      this.terminal.setPrompt(prompt);
      this.terminal.prompt();
    }
    const next = (this.nextLine ??= this.lines.next());
    return new Promise<string | null | undefined>((resolve) => {
      this.cancelLine = () => resolve(undefined);
      void next.then(({ done, value }) => {
        if (this.nextLine === next) this.nextLine = undefined;
        resolve(done ? null : value.replace(/^\ufeff/, ''));
      });
    }).finally(() => (this.cancelLine = undefined));
  }

  private interrupt(): void {
    if (!this.cancelLine) return void this.evaluator.end();
    this.terminal.write(null, { ctrl: true, name: 'e' });
    this.terminal.write(null, { ctrl: true, name: 'u' });
    writeAll(STDOUT, '\n');
    this.cancelLine();
  }

  private async complete(line: string): Promise<CompleterResult> {
    const word = WORD.exec(line)?.[0] ?? '';
    const isWanted = this.cancelLine !== undefined && (word !== '' || line.endsWith('.'));
    const names = isWanted
      ? await this.evaluator.ask((service) => service.namesAt(line, line.length - word.length))
      : [];
    return [(names ?? []).filter((name) => name.startsWith(word)), word];
  }
}

export function repl({ file, language }: ReplCommand): Promise<number> {
  const chosen = language === undefined ? undefined : languageNamed(language.toLowerCase());
  if (language !== undefined && !chosen)
    throw new CommandError(
      `There is no language \`${language}\`. Choose from ${languages.map(({ id }) => `\`${id}\``).join(', ')}.`,
    );
  const ofFile = file === undefined ? undefined : openProgram(file).project.language;
  if (chosen && ofFile && chosen.id !== ofFile)
    throw new CommandError(`The end of this file's name says that it is not in ${chosen.name}.`, file);
  return new Repl({ language: ofFile ?? (chosen ?? languages[0]).id, file, entries: [] }).run();
}
