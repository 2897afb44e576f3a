// The package's entry point. It copies each field that it returns, so that no internal one becomes part of the promise.
import * as interpreter from '../interpreter';
import type { FileDiagnostic, Host, Project, TreeNodeView } from '../interpreter';
import type * as Api from './public';

/** Callers in JavaScript have no type checker, so each argument is checked here. */
function expectString(value: unknown, what: string): string {
  if (typeof value !== 'string') throw new TypeError(`${what} must be a string, but is of type ${typeof value}.`);
  return value;
}

function expectOptions(options: object, known: readonly (keyof Api.RunOptions)[]): void {
  if (typeof options !== 'object' || options === null)
    throw new TypeError('The options must be an object, such as { language: "zimbu" }.');
  const unknown = Object.keys(options).find((name) => !known.some((each) => each === name));
  if (unknown) throw new TypeError(`There is no option "${unknown}". The options are ${known.join(', ')}.`);
}

// One object of options can be passed to all three functions.
const OPTIONS = ['language', 'name', 'files', 'input', 'timeLimit'] as const;

function fileName(name: string): string {
  const resolved = interpreter.resolvePath(expectString(name, 'A file name'));
  if (!resolved) throw new TypeError(`"${name}" is not a relative file name, such as "shapes/square.grace".`);
  return resolved;
}

/** The text keeps its length, so that spans refer to the caller's own string. */
function projectOf(source: string, options: Api.CheckOptions): Project {
  const { languages, languageNamed, languageOfFile } = interpreter;
  expectOptions(options, OPTIONS);
  const name = options.name === undefined ? undefined : fileName(options.name);
  const language = languageNamed(options.language ?? (languageOfFile(name ?? '') ?? languages[0]).id);
  if (!language) {
    const known = languages.map(({ id }) => id).join(', ');
    throw new TypeError(`There is no language "${options.language}". The languages are ${known}.`);
  }
  const main = name ?? `main${language.extensions[0]}`;
  const others = Object.entries(options.files ?? {}).map(([name, text]) => ({
    name: fileName(name),
    text: expectString(text, `The text of "${name}"`),
  }));
  expectString(source, 'The source');
  if (others.some(({ name, text }) => name === main && text !== source))
    throw new TypeError(`The source is named "${main}", and so is one of the files. Set the option "name".`);
  const files = [{ name: main, text: source }, ...others.filter(({ name }) => name !== main)];
  return { language: language.id, main, files };
}

function publicDiagnostics(diagnostics: readonly FileDiagnostic[], project: Project): Api.Diagnostic[] {
  const lineMaps = new Map<string, interpreter.LineMap>();
  return diagnostics.map(({ severity, code, message, hint, file, span: { from, to } }) => {
    const lines = lineMaps.get(file) ?? new interpreter.LineMap(interpreter.readerOf(project)(file) ?? '');
    lineMaps.set(file, lines);
    return { severity, code, message, ...(hint && { hint }), file, ...lines.position(from), span: { from, to } };
  });
}

/** The nodes are in pre-order, so each parent comes before its children. */
function publicTree(nodes: readonly TreeNodeView[]): Api.TreeNode {
  const copies: (Api.TreeNode & { children: Api.TreeNode[] })[] = [];
  for (const { kind, label, span, parent } of nodes) {
    const copy = { kind, label, span: { from: span.from, to: span.to }, children: [] };
    if (parent !== undefined) copies[parent].children.push(copy);
    copies.push(copy);
  }
  return copies[0];
}

export const parse: typeof Api.parse = async (source, options = {}) => {
  const project = projectOf(source, options);
  const { reading, nodes, diagnostics } = await interpreter.parse(project.language, source);
  const ok = !diagnostics.some(interpreter.isError);
  const inMain = diagnostics.map((diagnostic) => ({ ...diagnostic, file: project.main }));
  return { ok, ...(ok && { reading }), tree: publicTree(nodes), diagnostics: publicDiagnostics(inMain, project) };
};

export const check: typeof Api.check = async (source, options = {}) => {
  const project = projectOf(source, options);
  const { program, diagnostics } = await interpreter.compile(project);
  return { ok: program !== undefined, diagnostics: publicDiagnostics(diagnostics, project) };
};

export const run: typeof Api.run = async (source, options = {}) => {
  const project = projectOf(source, options);
  const { input = '', timeLimit = Infinity } = options;
  if (typeof timeLimit !== 'number' || !(timeLimit > 0))
    throw new TypeError('The option "timeLimit" must be a number of milliseconds, greater than 0.');
  const lines = expectString(input, 'The option "input"').split(/\r?\n/);
  if (lines.at(-1) === '') lines.pop();

  const written = { output: '', error: '' };
  const { program, diagnostics } = await interpreter.compile(project);
  const result = (status: Api.RunResult['status'], ...failures: FileDiagnostic[]): Api.RunResult => ({
    status,
    output: written.output,
    errorOutput: written.error,
    diagnostics: publicDiagnostics([...diagnostics, ...failures], project),
  });
  if (!program) return result('rejected');

  let linesRead = 0;
  const host: Host = {
    write: (text, stream) => void (written[stream] += text),
    readLine: () => lines[linesRead++] ?? null,
    now: Date.now,
    readFile: interpreter.readerOf(project),
    listFolder: interpreter.listerOf(project),
  };
  const { ending, cutShort } = interpreter.runWithin(timeLimit, program, host, interpreter.newJournal());
  if (ending.kind === 'failed') return result('failed', ending.failure.diagnostic);
  if (cutShort || ending.kind !== 'finished') return result('stopped');
  return { ...result('finished'), exitCode: ending.status };
};
