import type { Syntax } from '../../analysis/syntax';
import { withoutCascadingErrors, type Echoes } from '../../parsing/cascading-errors';
import { watchParser } from '../../parsing/watch';
import { withEnding, type Project } from '../../project/project';
import { isError } from '../../source/diagnostic';
import type { Checked, Language, Probes } from '../language';
import { lowerScript } from './lowering/script';
import { resolve } from './names/resolve';
import { styledTokens } from './syntax/editing';
import { syntaxTree } from './syntax/tree/nodes';
import { parseScript, read, type Parsed } from './syntax/parser';

const syntaxOf = ({ script, lexed, table, diagnostics }: Parsed, text: string): Syntax => ({
  tree: syntaxTree(script, text),
  diagnostics,
  table: table.rows,
  get tokens() {
    return styledTokens(lexed);
  },
});

const ECHOES: Echoes = {
  'unclosed-brace': ['stray-keyword', 'foreign-declaration'],
  'bad-syntax-declaration': ['unknown-operator', 'missing-operator'],
  'typed-constructor': ['wrong-argument-count'],
};

async function check(file: string, text: string): Promise<Checked> {
  const parsed = parseScript(text);
  const resolved = resolve(file, text, parsed.script);
  // In a text that could not be read, a name that seems wrong is most likely an echo of that.
  const all = parsed.diagnostics.some(isError) ? parsed.diagnostics : [...parsed.diagnostics, ...resolved.diagnostics];
  return {
    diagnostics: withoutCascadingErrors(text, all, ECHOES).map((each) => ({ ...each, file })),
    syntax: () => syntaxOf(parsed, text),
    names: (name) => (name === file ? resolved.names : undefined),
    lower: () => lowerScript(resolved, parsed.script, text),
  };
}

const appending = (project: Project, code: string): Project =>
  withEnding(project, `// The check adds these lines.\n${code}\n`);

/** An honest `equals` returns false for a new closure, or throws because that lacks its fields. */
const guardDeclaration = (name: string): string => `def ${name}Guard(value, levels = 3) {
  try {
    if (value.equals({ -> null })) System.out.println("${name}AlwaysEqual")
  } catch (ignored) { }
  if (levels > 0 && value instanceof Map) ${name}Guard(value.values().toList(), levels)
  if (levels > 0 && (value instanceof List || value instanceof Set)) value.each { each -> ${name}Guard(each, levels - 1) }
  return value
}`;

const probes: Probes = {
  value: (project, expression, name) => appending(project, `def ${name} = (${expression}\n)`),
  tests: (project, code, name) => appending(project, `def ${name} = ({ ->\n${code}\n}.call(); "")`),
  equalityGuard: (name) => ({ method: `${name}Guard`, declaration: guardDeclaration(name) }),
  // With a plain expected value on the left, the student's own `equals` is never asked.
  sampleTests: 'assert 4 == twice(2)\nassert 0 == twice(0) : "twice nothing is nothing"',
};

export const language: Language = {
  parse: (text) => syntaxOf(parseScript(text), text),
  parserSteps: (text, offset) => watchParser(offset, (watch) => syntaxTree(read(text, watch).script, text)),
  check,
  probes,
};
