import type { Diagnostic } from '../../../source/diagnostic';
import type * as ast from '../syntax/ast';
import { declaresAnnotation, headerOf, namedParameters } from './declarations';

function answersSomething({ form, signature: { result } }: ast.Method): boolean {
  if (form !== 'method' || result === undefined) return false;
  return !(result.kind === 'request' && ['Done', 'None'].includes(result.selector));
}

function missingPurpose(method: ast.Method): Diagnostic {
  const duties = [
    'what it does',
    ...namedParameters(method).map(({ name }) => `what \`${name.text}\` is for`),
    ...(answersSomething(method) ? ['what it returns'] : []),
  ];
  return {
    code: 'purpose-required',
    severity: 'error',
    span: headerOf(method),
    message: `The ${method.form} \`${method.signature.selector}\` needs a purpose statement.`,
    hint: `Begin its body with a \`//\` comment that says ${new Intl.ListFormat('en-GB').format(duties)}.`,
  };
}

export function poorPurpose(method: ast.Method): Diagnostic[] {
  if (declaresAnnotation(method)) return [];
  const { comment = '', signature } = method;
  if (comment.trim() === '') return [missingPurpose(method)];

  const words = new Set(comment.match(/[\p{L}\p{N}_]+/gu));
  const problems = namedParameters(method)
    .filter(({ name }) => !words.has(name.text.replaceAll("'", '')))
    .map(({ name }): Diagnostic => ({
      code: 'purpose-omits-parameter',
      // Inside a longer word, as in a plural, the name may well have been meant.
      severity: comment.includes(name.text) ? 'warning' : 'error',
      span: name.span,
      message: `The purpose statement of \`${signature.selector}\` does not mention the parameter \`${name.text}\`.`,
      hint: `Use the name \`${name.text}\` in the comment, and say what it is for.`,
    }));
  if (answersSomething(method) && !/\b(return|answer)/i.test(comment)) {
    problems.push({
      code: 'purpose-omits-result',
      severity: 'error',
      span: headerOf(method),
      message: `The purpose statement of \`${signature.selector}\` does not say what the method returns.`,
      hint: 'Use the word "returns" in the comment, as in `// returns the larger of a and b`.',
    });
  }
  return problems;
}
