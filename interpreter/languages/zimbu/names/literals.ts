import type { Span } from '../../../source/span';
import { FAIL, NIL, OK } from '../runtime/values';
import type * as ast from '../syntax/ast';
import { checkAccess, checkInherited } from './attributes';
import { canMake } from './calls';
import { inScope, isReported, refuse, report, type Context } from './context';
import { checkAs, commonType, convert, costOf } from './conversions';
import { checkAny, checkValue } from './expressions';
import {
  fieldGivenTwice,
  untypedLiteral,
  wrongFormat,
  wrongLambdaParameters,
  wrongLambdaResult,
  type UntypedLiteral,
} from './messages/expressions';
import type { Destination } from './messages/types';
import { unknownMember } from './messages/unknown-names';
import { declareTyped } from './methods';
import type { VariableEntity } from './model';
import { faulty, type Code } from './typed-tree';
import {
  BASIC,
  INT,
  isNumber,
  NIL_TYPE,
  NOTHING,
  sameType,
  STRING,
  UNKNOWN,
  type CallbackType,
  type Type,
} from './types';
import { resolveType } from './written-types';

const WORDS = { TRUE: true, FALSE: false, OK, FAIL, NIL };

export function checkLiteral({ span, type, value }: ast.Literal): Code {
  const isWord = type === 'bool' || type === 'status' || type === 'nil';
  return {
    kind: 'constant',
    span,
    type: BASIC.get(type) ?? NIL_TYPE,
    value: isWord ? WORDS[value as keyof typeof WORDS] : value,
  };
}

function fitsFormat(value: Code, format: string): boolean {
  if (format.endsWith('s') || value.type === UNKNOWN) return true;
  return /[feg]$/.test(format) ? isNumber(value.type) : costOf(value, INT) !== undefined;
}

export function checkTemplate({ span, start, insertions }: ast.Template, context: Context): Code {
  const plain = (value: string): Code[] => (value ? [{ kind: 'constant', span, type: STRING, value }] : []);
  const pieces = plain(start);
  for (const { format, value, after } of insertions) {
    const left = checkValue(value, context);
    if (format && !fitsFormat(left, format)) {
      report(context, wrongFormat(format, value, left));
    }
    pieces.push({ kind: 'text', span: value.span, type: STRING, left, format }, ...plain(after));
  }
  return { kind: 'template', span, type: STRING, pieces };
}

/** For a literal that takes its type from where it goes, when that place wants another type, or none. */
export const withoutContext = (
  literal: UntypedLiteral,
  span: Span,
  expected: Type | undefined,
  context: Context,
): Code => (expected === UNKNOWN ? faulty(span) : refuse(context, untypedLiteral(literal, span, expected)));

/** Without a wanted type, the items settle it among themselves. */
function checkItems(
  nodes: readonly ast.Expression[],
  wanted: Type | undefined,
  destination: Destination,
  context: Context,
): { type: Type; items: Code[] } {
  const values: Code[] = [];
  for (const node of nodes) values.push(checkValue(node, context, wanted ?? values[0]?.type));
  const type = wanted ?? values.map((each) => each.type).reduce(commonType, NIL_TYPE);
  return { type, items: values.map((value) => convert(value, type, destination, context)) };
}

export function checkList({ span, items: nodes }: ast.List, context: Context, expected: Type | undefined): Code {
  const { type: item, items } = checkItems(
    nodes,
    expected?.kind === 'list' ? expected.item : expected === UNKNOWN ? expected : undefined,
    'listItem',
    context,
  );
  if (item.kind === 'nil') return withoutContext('list', span, expected, context);
  return { kind: 'collection', span, type: { kind: 'list', item }, items };
}

export function checkDict({ span, entries }: ast.Dict, context: Context, expected: Type | undefined): Code {
  const wanted =
    expected?.kind === 'dict' ? expected : expected === UNKNOWN ? { key: expected, item: expected } : undefined;
  const keys = checkItems(
    entries.map(([key]) => key),
    wanted?.key,
    'dictKey',
    context,
  );
  const values = checkItems(
    entries.map(([, value]) => value),
    wanted?.item,
    'dictValue',
    context,
  );
  if (keys.type.kind === 'nil' || values.type.kind === 'nil') return withoutContext('dict', span, expected, context);
  return {
    kind: 'collection',
    span,
    type: { kind: 'dict', key: keys.type, item: values.type },
    items: keys.items.flatMap((key, index) => [key, values.items[index]]),
  };
}

export function checkObject(
  { span, fields: written }: ast.ObjectLiteral,
  context: Context,
  expected: Type | undefined,
): Code {
  if (expected?.kind !== 'object') {
    for (const [, value] of written) checkValue(value, context, UNKNOWN);
    return withoutContext('object', span, expected, context);
  }
  const { entity } = expected;
  const fields: [VariableEntity, Code][] = [];
  for (const [name, value] of written) {
    const [entry] = entity.objectScope.own(`$${name.text}`);
    context.unit.names.refer('member', name.text, name.span, entry && { entry });
    const field =
      entry?.declaration.role === 'variable'
        ? entry.declaration
        : isReported(context, name.text)
          ? undefined
          : report(context, unknownMember(name, expected, context));
    const checked = checkAs(value, field?.type ?? UNKNOWN, { kind: 'variable', name: name.text }, context);
    if (!field) continue;
    if (fields.some(([other]) => other === field)) report(context, fieldGivenTwice(name));
    checkAccess(field, name.span, context);
    checkAccess(field, name.span, context, true);
    checkInherited(field, entity, name.span, context);
    fields.push([field, checked]);
  }
  return canMake(entity, span, context) ? { kind: 'object', span, type: expected, entity, fields } : faulty(span);
}

export function checkLambda(
  { span, parameters, body: node }: ast.Lambda,
  outer: Context,
  expected: Type | undefined,
): Code {
  const written = parameters.map(({ type }) => type && resolveType(type, outer));
  const own: CallbackType | undefined = written.every((type) => type !== undefined)
    ? { kind: 'callback', parameters: written, result: { kind: 'open' } }
    : undefined;
  const wanted = expected?.kind === 'callback' ? expected : own;
  const fits =
    wanted?.parameters.length === parameters.length &&
    written.every((type, index) => !type || sameType(type, wanted.parameters[index]));
  const context = inScope(outer, 'lambda', 'lambda', span);
  parameters.forEach(({ name }, index) =>
    declareTyped(name, fits ? wanted.parameters[index] : UNKNOWN, 'parameter', context),
  );
  const result = fits ? wanted.result : UNKNOWN;
  const body =
    result.kind === 'open' || result.kind === 'results'
      ? checkAny(node, context, result)
      : checkAs(node, result, 'lambdaResult', context);
  if (!wanted) return withoutContext('lambda', span, expected, outer);
  if (!fits) return refuse(outer, wrongLambdaParameters(span, wanted, parameters.length));
  const lacksValue = result.kind === 'open' && wanted !== own && /^(results|nil)$/.test(body.type.kind);
  const hasOtherResults = result.kind === 'results' && result !== NOTHING && !sameType(result, body.type);
  if (lacksValue || hasOtherResults) {
    return refuse(outer, wrongLambdaResult(node, result));
  }
  return {
    kind: 'lambda',
    span,
    type: result.kind === 'open' ? { ...wanted, result: body.type } : wanted,
    scope: context.scope,
    body,
  };
}
