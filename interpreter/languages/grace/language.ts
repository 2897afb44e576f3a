import type { Syntax } from '../../analysis/syntax';
import { watchParser } from '../../parsing/watch';
import type { FileReader } from '../../project/project';
import type { Checked, Language } from '../language';
import { lowerProgram } from './lowering/program';
import { Loader } from './modules';
import { describe } from './names/describe';
import { probes } from './probes';
import { parseModule, parseWatched } from './syntax/parser';
import { syntaxTree } from './syntax/tree/nodes';

function syntaxOf(parsed: ReturnType<typeof parseModule>, text: string): Syntax {
  return {
    tree: syntaxTree(parsed.module, text),
    diagnostics: parsed.diagnostics,
    get tokens() {
      return parsed.tokens;
    },
  };
}

async function check(file: string, text: string, readFile: FileReader): Promise<Checked> {
  const loader = new Loader(readFile);
  const main = await loader.read(file, text);
  return {
    diagnostics: [...loader.units].flatMap(([name, unit]) => unit.diagnostics.map((each) => ({ ...each, file: name }))),
    syntax: () => syntaxOf(main.parsed, text),
    names(name) {
      const unit = loader.units.get(name);
      return unit && describe(unit.resolved);
    },
    lower: () => lowerProgram(main),
  };
}

export const language: Language = {
  parse: (text) => syntaxOf(parseModule(text), text),
  parserSteps: (text, offset) => watchParser(offset, (watch) => syntaxTree(parseWatched(text, watch), text)),
  check,
  probes,
  expand: async (text) => (await import('./expansion/expand')).expand(text),
};
