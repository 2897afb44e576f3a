import type { Syntax } from '../../analysis/syntax';
import { watchParser } from '../../parsing/watch';
import type { Project } from '../../project/project';
import { isError } from '../../source/diagnostic';
import type { Checked, Language, Probes } from '../language';
import { lowerScript } from './lowering/script';
import { resolve } from './names/resolve';
import { styledTokens } from './syntax/lexing/highlight';
import { parseScript, read, type Parsed } from './syntax/parser';
import { syntaxTree } from './syntax/tree/syntax-tree';

const syntaxOf = ({ script, lexed, table, diagnostics }: Parsed, text: string): Syntax => ({
  tree: syntaxTree(script, text),
  diagnostics,
  table: table.rows,
  get tokens() {
    return styledTokens(lexed);
  },
});

async function check(file: string, text: string): Promise<Checked> {
  const parsed = parseScript(text);
  const resolved = resolve(file, text, parsed.script);
  // In a text that could not be read, a name that seems wrong is most likely an echo of that.
  const all = parsed.diagnostics.some(isError) ? parsed.diagnostics : [...parsed.diagnostics, ...resolved.diagnostics];
  return {
    diagnostics: all.map((each) => ({ ...each, file })).sort((a, b) => a.span.from - b.span.from),
    syntax: () => syntaxOf(parsed, text),
    names: (name) => (name === file ? resolved.names : undefined),
    lower: () => lowerScript(resolved, parsed.script, text),
  };
}

const appending = (project: Project, code: string): Project => ({
  ...project,
  files: project.files.map((file) =>
    file.name === project.main ? { ...file, text: `${file.text}\n${code}\n` } : file,
  ),
});

const probes: Probes = {
  value: (project, expression, name) => appending(project, `def ${name} = (${expression}\n)`),
  tests: (project, code, name) => appending(project, `def ${name} = ({ ->\n${code}\n}.call(); "")`),
  sampleTests: 'assert twice(2) == 4\nassert twice(-1) == -2 : "twice must keep the sign"',
};

export const language: Language = {
  parse: (text) => syntaxOf(parseScript(text), text),
  parserSteps: (text, offset) => watchParser(offset, (watch) => syntaxTree(read(text, watch).script, text)),
  check,
  probes,
};
