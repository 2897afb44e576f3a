// A line of an interface. `#pragma modules` adds shorter ways to write one.
import { between } from '../../../../source/span';
import { PLAIN_WRITER, accessToMethod, plainResult } from '../messages/variants';
import type * as ast from '../ast';
import { isCapitalised } from '../lexing/tokens';
import type { Cursor } from './cursor';
import { header, parameter } from './signatures';
import { typeExpression } from './types';
import { atWordAndName, underModules } from './variants';

// Member ::= ("readwrite" | "writeonly")? Header (("→" | ":") Type)?
export function member(cursor: Cursor, inDefinition: boolean): ast.Signature {
  // A definition may list a constant or a variable as its implementation declares it.
  const isField = inDefinition && (cursor.at('var') || atWordAndName(cursor, 'const'));
  if (!isField && !atWordAndName(cursor, 'readwrite', 'writeonly')) return plainMember(cursor);
  const { token } = cursor;
  return underModules(cursor, token, `\`${token.text}\``, PLAIN_WRITER, () => {
    cursor.advance();
    const signature = plainMember(cursor);
    const access = token.text === 'const' ? undefined : token.text === 'writeonly' ? 'writeonly' : 'readwrite';
    const isName = signature.parts[0].parameters.length === 0 && signature.typeParameters.length === 0;
    if (access && !isName) cursor.report(accessToMethod(token, signature));
    return { ...signature, span: between(token, signature.span), abbreviated: true, access };
  });
}

function plainMember(cursor: Cursor): ast.Signature {
  let abbreviated = false;
  const heading = header(cursor, () => {
    if (!cursor.rules.has('modules') || !atLoneType(cursor)) return parameter(cursor);
    abbreviated = true;
    const type = typeExpression(cursor);
    return { span: type.span, name: { text: '_', span: type.span }, type };
  });
  const withResult = (): ast.Signature => {
    const hasColon = cursor.advance().kind === ':';
    const result = typeExpression(cursor);
    return { ...heading, span: cursor.since(heading.span), result, abbreviated: abbreviated || hasColon };
  };
  if (cursor.at('→')) return withResult();
  if (!cursor.at(':')) return { ...heading, abbreviated };
  return underModules(cursor, cursor.token, 'A colon before a result type', plainResult(cursor), withResult);
}

/** A lone capitalised name is a type, and any other is a parameter. */
function atLoneType(cursor: Cursor): boolean {
  const { kind, text } = cursor.token;
  if (kind !== 'name') return ['Unknown', 'Self', 'interface', '('].includes(kind);
  const next = cursor.ahead(1).kind;
  return next === '.' || (next !== ':' && isCapitalised(text));
}
