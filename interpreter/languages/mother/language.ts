import type { Checked, Language } from '../language';
import { diagnosticsOf } from './diagnostics';
import { lowerProgram } from './lowering/program';
import { resolve } from './names/resolve';
import { probes } from './probes';
import { parse, parserSteps, syntaxOf } from './syntax/parser';

async function check(file: string, text: string): Promise<Checked> {
  const parsed = parse(text);
  const resolved = resolve(file, text, parsed.tree);
  return {
    diagnostics: diagnosticsOf(parsed, resolved),
    syntax: () => syntaxOf(parsed),
    names: (name) => (name === file ? resolved.names : undefined),
    lower: () => lowerProgram(resolved, parsed.tree, text),
    lowerForPrompt: async () => (await import('./prompt')).lowerForPrompt(parsed, resolved),
  };
}

export const language: Language = {
  predefinedMethods:
    /^(main|toString|equals|hashCode|compareTo|iterator|hasNext|call|getAt|putAt|plus|minus|multiply|div|mod|power|negative|leftShift|isCase|asBoolean)$/,
  parse: (text) => syntaxOf(parse(text)),
  parserSteps,
  vocabulary: () => ({
    operators: '+ * - / ** < && == || % << & ?:'.split(' '),
    terms: ['-_', '!_', 'xs.size', 'xs[_]'],
    start: '',
  }),
  check,
  probes,
};
