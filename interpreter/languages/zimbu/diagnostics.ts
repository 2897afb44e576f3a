import { withoutCascadingErrors, type Cascades } from '../../parsing/cascading-errors';
import { withProvenFixes } from '../../parsing/proven-fixes';
import type { FileReader } from '../../project/project';
import type { Diagnostic, FileDiagnostic } from '../../source/diagnostic';
import type { Surroundings, Unit } from './names/context';
import { checkProgram, type CheckedProgram } from './names/resolve';
import { parse, parseQuickly } from './syntax/parser';

const CASCADES: Cascades = {
  'unexpected-text': ['stray-closer'],
  'bad-start': ['stray-closer'],
  'stray-clause': ['stray-clause', 'stray-closer'],
  'missing-part': ['unknown-name', 'foreign-name', 'undeclared-assignment', 'out-of-scope'],
};

export interface CheckedFiles extends CheckedProgram {
  readonly main: Unit;
  readonly diagnostics: readonly FileDiagnostic[];
}

export function checkFiles(file: string, text: string, readFile: FileReader, around?: Surroundings): CheckedFiles {
  const checked = checkProgram(file, text, readFile, parse, around);
  const { units, diagnosticsOf } = checked;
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
        around,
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

  return { ...checked, main, diagnostics: units.flatMap(diagnostics) };
}
