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
  /** Those that are on in every file. */
  readonly pragmas: readonly string[];
  readonly diagnostics: readonly FileDiagnostic[];
}

export function checkFiles(
  file: string,
  text: string,
  readFile: FileReader,
  pragmas: readonly string[] = [],
  around?: Surroundings,
): CheckedFiles {
  const imposedOn = (name: string): readonly string[] => (around && name === file ? [...around.rules] : pragmas);
  const checked = checkProgram(file, text, readFile, (name, each) => parse(each, imposedOn(name)), around);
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
        (each, itsText) => parseQuickly(itsText, imposedOn(each)),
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

  return { ...checked, main, pragmas, diagnostics: units.flatMap(diagnostics) };
}
