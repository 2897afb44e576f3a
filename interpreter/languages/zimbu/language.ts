import { withoutCascadingErrors, type Cascades } from '../../parsing/cascading-errors';
import { withProvenFixes } from '../../parsing/proven-fixes';
import type { FileReader } from '../../project/project';
import type { Diagnostic, FileDiagnostic } from '../../source/diagnostic';
import type { Checked, Language } from '../language';
import { lowerProgram } from './lowering/program';
import type { Unit } from './names/context';
import { checkProgram } from './names/resolve';
import { probes } from './probes';
import { parse, parseQuickly, parserSteps, syntaxOf } from './syntax/parser';

const CASCADES: Cascades = {
  'unexpected-text': ['stray-closer'],
  'bad-start': ['stray-closer'],
  'stray-clause': ['stray-clause', 'stray-closer'],
  'missing-part': ['unknown-name', 'foreign-name', 'undeclared-assignment', 'out-of-scope'],
};

async function check(file: string, text: string, readFile: FileReader): Promise<Checked> {
  const { program, units, diagnosticsOf } = checkProgram(file, text, readFile, parse);
  const main = units[units.length - 1];

  /** A fix is offered only if the file, checked again with it, has no new error. */
  function diagnostics(unit: Unit): FileDiagnostic[] {
    const { file: name, lines } = unit.source;
    const diagnose = (fixed: string): Diagnostic[] => {
      const again = checkProgram(
        file,
        unit === main ? fixed : text,
        (each) => (each === name ? fixed : readFile(each)),
        parseQuickly,
      );
      const same = again.units.find(({ source }) => source.file === name) as Unit;
      return [...same.parsed.diagnostics, ...again.diagnosticsOf(same)];
    };
    const ofSyntax = unit.parsed.diagnostics;
    const all = [...ofSyntax.map((each) => ({ ...each, fixes: undefined })), ...diagnosticsOf(unit)];
    const proven = withProvenFixes(lines.text, all, diagnose).slice(ofSyntax.length);
    return withoutCascadingErrors(lines.text, [...ofSyntax, ...proven], CASCADES).map((each) => ({
      ...each,
      file: name,
    }));
  }

  return {
    diagnostics: units.flatMap(diagnostics),
    syntax: () => syntaxOf(main.parsed),
    names: (name) => units.find(({ source }) => source.file === name)?.names,
    lower: () => lowerProgram(program, main.source, main.scope),
  };
}

export const language: Language = {
  parse: (text) => syntaxOf(parse(text)),
  parserSteps,
  check,
  probes,
};
