import type { FileReader } from '../../project/project';
import type { Checked, Language } from '../language';
import { lowerProgram } from './lowering/program';
import { Loader } from './modules';
import { describe } from './names/describe';
import { probes } from './probes';
import { parse, parserSteps, syntaxOf } from './syntax/parser';

async function check(file: string, text: string, readFile: FileReader): Promise<Checked> {
  const loader = new Loader(readFile);
  const main = await loader.read(file, text);
  return {
    diagnostics: [...loader.units].flatMap(([name, unit]) => unit.diagnostics.map((each) => ({ ...each, file: name }))),
    syntax: () => syntaxOf(main.parsed),
    names(name) {
      const unit = loader.units.get(name);
      return unit && describe(unit.resolved);
    },
    lower: () => lowerProgram(main),
    lowerForPrompt: async () => (await import('./prompt')).lowerForPrompt(loader, main),
  };
}

export const language: Language = {
  parse: (text) => syntaxOf(parse(text)),
  parserSteps,
  check,
  probes,
  expand: async (text) => (await import('./expansion/expand')).expand(text),
};
