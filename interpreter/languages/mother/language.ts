import type { Syntax } from '../../analysis/syntax';
import { withoutCascadingErrors, type Echoes } from '../../parsing/cascading-errors';
import { watchParser } from '../../parsing/watch';
import { isError } from '../../source/diagnostic';
import type { Checked, Language } from '../language';
import { lowerProgram } from './lowering/program';
import { resolve } from './names/resolve';
import { probes } from './probes';
import { styledTokens } from './syntax/editing';
import { parseScript, read, type Parsed } from './syntax/parser';
import { syntaxTree } from './syntax/tree/nodes';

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
    lower: () => lowerProgram(resolved, parsed.script, text),
  };
}

export const language: Language = {
  parse: (text) => syntaxOf(parseScript(text), text),
  parserSteps: (text, offset) => watchParser(offset, (watch) => syntaxTree(read(text, watch).script, text)),
  check,
  probes,
};
