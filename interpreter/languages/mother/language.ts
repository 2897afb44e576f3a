import { withoutCascadingErrors, type Cascades } from '../../parsing/cascading-errors';
import { isError } from '../../source/diagnostic';
import type { Checked, Language } from '../language';
import { lowerProgram } from './lowering/program';
import { resolve } from './names/resolve';
import { probes } from './probes';
import { parse, parserSteps, syntaxOf } from './syntax/parser';

const CASCADES: Cascades = {
  'unclosed-brace': ['stray-keyword', 'foreign-declaration'],
  'bad-syntax-declaration': ['unknown-operator', 'foreign-operator', 'missing-operator'],
  'typed-constructor': ['wrong-argument-count'],
};

async function check(file: string, text: string): Promise<Checked> {
  const parsed = parse(text);
  const resolved = resolve(file, text, parsed.tree);
  // In a text that could not be read, a name that seems wrong is most likely a cascading error.
  const all = parsed.diagnostics.some(isError) ? parsed.diagnostics : [...parsed.diagnostics, ...resolved.diagnostics];
  return {
    diagnostics: withoutCascadingErrors(text, all, CASCADES).map((each) => ({ ...each, file })),
    syntax: () => syntaxOf(parsed),
    names: (name) => (name === file ? resolved.names : undefined),
    lower: () => lowerProgram(resolved, parsed.tree, text),
  };
}

export const language: Language = {
  parse: (text) => syntaxOf(parse(text)),
  parserSteps,
  check,
  probes,
};
