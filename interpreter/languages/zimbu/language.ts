import type { FileReader } from '../../project/project';
import type { Checked, Language } from '../language';
import { checkFiles } from './diagnostics';
import { lowerProgram } from './lowering/program';
import { probes } from './probes';
import { parse, parserSteps, syntaxOf } from './syntax/parser';

async function check(file: string, text: string, readFile: FileReader, pragmas?: readonly string[]): Promise<Checked> {
  const checked = checkFiles(file, text, readFile, pragmas);
  const { program, units, main } = checked;
  return {
    diagnostics: checked.diagnostics,
    syntax: () => syntaxOf(main.parsed),
    names: (name) => units.find(({ source }) => source.file === name)?.names,
    lower: () => lowerProgram(program, main.source, main.scope),
    lowerForPrompt: async () => (await import('./prompt')).lowerForPrompt(checked, readFile),
  };
}

export const language: Language = {
  predefinedMethods: /^(Main|Init|EarlyInit|Finish|ToString|Size|Equal|Compare|Iterator|KeyIterator|NEW|hasNext|next)$/,
  parse: (text, pragmas) => syntaxOf(parse(text, pragmas)),
  parserSteps,
  vocabulary: () => ({
    operators: '+ * - / < && == || .. % << & |'.split(' '),
    terms: ['-_', '!_', 'p.size', 'xs[_]'],
    start: 'x = ',
  }),
  check,
  probes,
};
