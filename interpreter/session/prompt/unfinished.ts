import { isError, type Diagnostic } from '../../source/diagnostic';

const LEFT_OPEN = /^unclosed-(brace|bracket|block|comment)$/;
const LACKS_ITS_ENDING = /^missing-(value|body|block|colon)$/;
const MULTILINE_QUOTE = /^(‹|"""|'''|''")/;

/** Whether more lines could complete a text. Inside an open block, other mistakes wait until it has been closed. */
export function isUnfinished(text: string, ofSyntax: readonly Diagnostic[]): boolean {
  function isOpen({ code, span }: Diagnostic): boolean {
    const rest = text.slice(span.from);
    if (code === 'unclosed-string') return MULTILINE_QUOTE.test(rest);
    const isShutIn = code === 'unclosed-bracket' && rest.split('}').length > rest.split('{').length;
    return LEFT_OPEN.test(code) && !isShutIn;
  }
  const stopsShort = ({ code, span }: Diagnostic): boolean =>
    LACKS_ITS_ENDING.test(code) && span.to >= text.trimEnd().length;
  const errors = ofSyntax.filter(isError);
  return errors.some(isOpen) || (errors.length > 0 && errors.every(stopsShort));
}
