// The thread in which `repl` evaluates. It can be ended at any time, because its state can be rebuilt from journals.
import { isatty } from 'node:tty';
import { getHeapStatistics } from 'node:v8';
import { parentPort, workerData, type MessagePort } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter';
import { compile, languageNamed, languages, loadPrompt, run } from '../../interpreter';
import type { Entry, Evaluation, Host, Journal, Prompt } from '../../interpreter';
import { emptyProgram, openProgram } from '../files';
import { Reporter } from '../report';
import { STDERR, STDOUT, writeAll } from '../streams';

/** All that a new thread needs, to carry on from where another was ended. */
export interface Session {
  readonly language: string;
  readonly file?: string;
  /** Present once the file has run. */
  journal?: Journal;
  cutShort?: boolean;
  readonly entries: Entry[];
}

export interface Reply {
  readonly kind: Evaluation['kind'];
  readonly status?: number;
  readonly journal: Journal;
  /** The last line of the output, if it has no ending. It is the question that a waiting program has asked. */
  readonly openLine: string;
  readonly ranOutOfMemory?: boolean;
}

const HEAP_SHARE = 0.7;

const session = workerData as Session;
const source =
  session.file === undefined
    ? emptyProgram(languageNamed(session.language) ?? languages[0])
    : openProgram(session.file);
const texts = new Map(session.entries.map(({ file, text }) => [file, text]));
let openLine = '';
let opened: Promise<Prompt> | undefined;

const host: Host = {
  write(text, stream) {
    writeAll(stream === 'output' ? STDOUT : STDERR, text);
    if (stream === 'output') openLine = text.includes('\n') ? text.slice(text.lastIndexOf('\n') + 1) : openLine + text;
  },
  readLine: () => undefined,
  now: Date.now,
  isShortOfMemory() {
    const heap = getHeapStatistics();
    return heap.used_heap_size > HEAP_SHARE * heap.heap_size_limit;
  },
  readFile: source.readFile,
  listFolder: source.listFolder,
};

const reporter = (): Reporter =>
  new Reporter({
    pathOf: (name) => (texts.has(name) ? name : source.pathOf(name)),
    readFile: (name) => texts.get(name) ?? source.readFile(name),
  });

async function open(): Promise<Prompt> {
  const { journal, cutShort, entries } = session;
  const { readFile, listFolder } = source;
  return (await loadPrompt()).open({ project: source.project, journal, cutShort }, { readFile, listFolder }, entries);
}

const prompt = (): Promise<Prompt> => (opened ??= open());

function endLine(): void {
  if (openLine !== '') host.write('\n', 'output');
}

function reply(kind: Reply['kind'], journal: Journal, more: Partial<Reply> = {}): Reply {
  const last = openLine;
  // In a terminal, the Enter that answers a question also ends its line.
  if (isatty(0)) openLine = '';
  return { kind, journal, openLine: last, ...more };
}

const service = {
  async runFile(journal: Journal): Promise<Reply> {
    const { diagnostics, program } = await compile(source.project, source.readFile);
    if (journal.inputs.length === 0) writeAll(STDERR, reporter().diagnostics(diagnostics));
    if (!program) return reply('rejected', journal);
    const { ending } = run(program, host, journal);
    if (ending.kind === 'waiting') return reply('waiting', journal);
    endLine();
    if (ending.kind === 'failed') writeAll(STDERR, reporter().failure(ending.failure));
    session.journal = journal;
    session.cutShort = ending.kind === 'failed' && ending.failure.diagnostic.code === 'out-of-memory';
    return reply('value', journal, { ranOutOfMemory: session.cutShort });
  },

  async evaluate(entry: Entry): Promise<Reply> {
    texts.set(entry.file, entry.text);
    const result = await (await prompt()).evaluate(entry, host);
    if (result.kind === 'waiting') return reply('waiting', entry.journal);
    endLine();
    if (result.kind === 'exit') return reply('exit', entry.journal, result);
    if (result.kind === 'failed') writeAll(STDERR, reporter().failure(result.failure));
    else writeAll(STDERR, reporter().diagnostics(result.kind === 'value' ? result.warnings : result.diagnostics));
    if (result.kind === 'value' && result.text !== undefined) writeAll(STDOUT, `${result.text}\n`);
    const ranOutOfMemory = result.kind === 'failed' && result.failure.diagnostic.code === 'out-of-memory';
    return reply(result.kind, entry.journal, { ranOutOfMemory });
  },

  isUnfinished: async (text: string): Promise<boolean> => (await prompt()).isUnfinished(text),

  /** The names that can stand at the offset, without their parameters. */
  async namesAt(text: string, offset: number): Promise<string[]> {
    const completions = await (await prompt()).completionsAt(text, offset);
    return [...new Set(completions.map(({ label }) => label.replace(/\(.*/, '')))];
  },
};

export type ReplService = typeof service;

expose(service, nodeEndpoint(parentPort as MessagePort));
