import { withoutCascadingErrors, type Cascades } from '../../parsing/cascading-errors';
import { isError, type FileDiagnostic } from '../../source/diagnostic';
import type { Resolved } from './names/model';
import type { Parsed } from './syntax/parser';

const CASCADES: Cascades = {
  'unclosed-brace': ['stray-keyword', 'foreign-declaration'],
  'bad-syntax-declaration': ['unknown-operator', 'foreign-operator', 'missing-operator'],
  'typed-constructor': ['wrong-argument-count'],
};

export function diagnosticsOf({ text, diagnostics: ofSyntax }: Parsed, resolved: Resolved): FileDiagnostic[] {
  // In a text that could not be read, a name that seems wrong is most likely a cascading error.
  const all = ofSyntax.some(isError) ? ofSyntax : [...ofSyntax, ...resolved.diagnostics];
  return withoutCascadingErrors(text, all, CASCADES).map((each) => ({ ...each, file: resolved.names.file }));
}
