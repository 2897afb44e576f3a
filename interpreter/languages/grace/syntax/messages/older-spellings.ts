import { type Diagnostic, replacing } from '../../../../source/diagnostic';
import { between, type Span } from '../../../../source/span';
import { spanOf, type Token } from '../lexing/tokens';

const older = (code: string, span: Span, old: string, today: string, insert = today): Diagnostic => ({
  code,
  severity: 'warning',
  span: spanOf(span),
  message: `\`${old}\` is an older spelling: Grace now writes \`${today}\`.`,
  fixes: [replacing(`Write \`${today}\``, span, insert)],
});

export const olderInherits = (word: Token): Diagnostic => older('older-inherits', word, 'inherits', 'inherit');

export const olderFactory = (factory: Token, method: Token): Diagnostic =>
  older('older-factory-method', between(factory, method), 'factory method', 'class');

export const olderInterface = (start: Token): Diagnostic =>
  start.kind === '{'
    ? older('older-interface', start, 'type T = { … }', 'type T = interface { … }', 'interface {')
    : older('older-interface', start, 'type { … }', 'interface { … }', 'interface');
