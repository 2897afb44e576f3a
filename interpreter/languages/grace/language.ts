import type { FileReader } from '../../project/project';
import type { Checked, Language } from '../language';
import { lowerProgram } from './lowering/program';
import { Loader } from './modules';
import { describe } from './names/describe';
import { probes } from './probes';
import { parse, parserSteps, syntaxOf } from './syntax/parser';
import { vocabulary } from './vocabulary';

async function check(file: string, text: string, readFile: FileReader, pragmas?: readonly string[]): Promise<Checked> {
  const loader = new Loader(readFile, pragmas);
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
  predefinedMethods:
    /^(on(Mouse|Key)\w+|thisDialect|apply|matches|asString|asDebugString|hash|iterator|setup|teardown)$/,
  parse: (text, pragmas) => syntaxOf(parse(text, pragmas)),
  parserSteps,
  vocabulary,
  check,
  probes,
  update: async (project) => (await import('./grace2016/update/update')).bringUpToDate(project),
  expand: async (text) => (await import('./expansion/expand')).expand(text),
};
