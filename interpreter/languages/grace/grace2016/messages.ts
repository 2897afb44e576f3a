// The problems that only a file under `#pragma grace2016` can have.
import type { Diagnostic } from '../../../source/diagnostic';
import { error } from '../../../source/messages';
import type { Span } from '../../../source/span';
import type * as ast from '../syntax/ast';

export const notInSuper = (span: Span, selector: string): Diagnostic =>
  error(
    'not-in-super',
    span,
    `\`super\` requests the parent's \`${selector}\`, but this object inherits no such method.`,
    'Check the name and the number of arguments against the parent that follows `inherits`.',
  );

export const excludedFromLateParent = (span: Span): Diagnostic =>
  error(
    'exclude-from-unknown-parent',
    span,
    'A method can be excluded only from a parent that is known before the program runs.',
    'Name the class itself after `inherits`, or override the method.',
  );

export function ignoringAnnotation(problem: Diagnostic, { text }: ast.Name): Diagnostic {
  if (problem.code !== 'unknown-annotation' && problem.code !== 'needs-pragma') return problem;
  return {
    ...problem,
    code: 'unknown-annotation',
    severity: 'warning',
    fixes: [],
    message: `\`${text}\` is not an annotation that Grace knows, so it is ignored.`,
  };
}
