import { error } from '../../../source/messages';
import type { Span } from '../../../source/span';
import { counted } from '../../../source/phrases';
import { faulty, type Code } from './typed-tree';
import type { VariableEntity } from './model';
import {
  aType,
  BASIC,
  INT,
  isNumber,
  NIL_TYPE,
  NOTHING,
  sameType,
  STRING,
  typeName,
  UNKNOWN,
  type CallbackType,
  type Type,
} from './types';
import { FAIL, NIL, OK } from '../runtime/values';
import type * as ast from '../syntax/ast';
import { checkAccess } from './attributes';
import { canMake } from './calls';
import { inScope, isExcused, refuse, report, type Context } from './context';
import { checkAs, commonType, convert, costOf } from './conversions';
import { checkAny, checkValue } from './expressions';
import { unknownMember } from './messages/unknown-names';
import { declareTyped } from './methods';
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

export function checkTemplate({ span, start, insertions }: ast.Template, context: Context): Code {
  const plain = (value: string): Code[] => (value ? [{ kind: 'constant', span, type: STRING, value }] : []);
  const pieces = plain(start);
  for (const { format, value, after } of insertions) {
    const left = checkValue(value, context);
    const wanted = !format || format.endsWith('s') ? undefined : /[feg]$/.test(format) ? 'a number' : 'an `int`';
    if (
      wanted &&
      left.type !== UNKNOWN &&
      (wanted === 'a number' ? !isNumber(left.type) : costOf(left, INT) === undefined)
    ) {
      report(
        context,
        error(
          'wrong-type',
          value.span,
          `The format \`${format}\` is for ${wanted}, and this is ${aType(left.type)}.`,
          '`d` is for an int, `f` for a float, and `s` for anything.',
        ),
      );
    }
    pieces.push({ kind: 'text', span: value.span, type: STRING, left, format }, ...plain(after));
  }
  return { kind: 'template', span, type: STRING, pieces };
}

/** For what takes its type from where it goes, when that place wants another type, or none. */
export function withoutContext(
  what: string,
  example: string,
  span: Span,
  expected: Type | undefined,
  context: Context,
): Code {
  if (expected === UNKNOWN) return faulty(span);
  const hint =
    expected?.kind === 'dict'
      ? 'An empty dict is `[:]`, and others look like `["Ada": 36]`.'
      : expected?.kind === 'list'
        ? 'A list is written in square brackets: `[]` or `[1, 2]`.'
        : undefined;
  if (expected && !/^(any|open|results)$/.test(expected.kind))
    return refuse(
      context,
      error('wrong-type', span, `What is wanted here is ${aType(expected)}, which ${what} cannot be.`, hint),
    );
  return refuse(
    context,
    error(
      'type-not-known',
      span,
      `Nothing here tells the type of ${what}.`,
      `It takes its type from where it goes, as in \`${example}\`.`,
    ),
  );
}

/** Without a wanted type, the items settle it among themselves. */
function checkItems(
  nodes: readonly ast.Expression[],
  wanted: Type | undefined,
  subject: string,
  context: Context,
): { type: Type; items: Code[] } {
  const values: Code[] = [];
  for (const node of nodes) values.push(checkValue(node, context, wanted ?? values[0]?.type));
  const type = wanted ?? values.map((each) => each.type).reduce(commonType, NIL_TYPE);
  return { type, items: values.map((value) => convert(value, type, subject, context)) };
}

export function checkList({ span, items: nodes }: ast.List, context: Context, expected: Type | undefined): Code {
  const { type: item, items } = checkItems(
    nodes,
    expected?.kind === 'list' ? expected.item : expected === UNKNOWN ? expected : undefined,
    'Each item of this list is',
    context,
  );
  if (item.kind === 'nil') return withoutContext('this list', 'list<int> xs = []', span, expected, context);
  return { kind: 'collection', span, type: { kind: 'list', item }, items };
}

export function checkDict({ span, entries }: ast.Dict, context: Context, expected: Type | undefined): Code {
  const wanted =
    expected?.kind === 'dict' ? expected : expected === UNKNOWN ? { key: expected, item: expected } : undefined;
  const keys = checkItems(
    entries.map(([key]) => key),
    wanted?.key,
    'Each key of this dict is',
    context,
  );
  const values = checkItems(
    entries.map(([, value]) => value),
    wanted?.item,
    'Each value of this dict is',
    context,
  );
  if (keys.type.kind === 'nil' || values.type.kind === 'nil')
    return withoutContext('this dict', 'dict<string, int> ages = [:]', span, expected, context);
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
    return withoutContext('an object in braces', 'Point p = {x: 1, y: 2}', span, expected, context);
  }
  const { entity } = expected;
  const fields: [VariableEntity, Code][] = [];
  for (const [name, value] of written) {
    const [entry] = entity.objectScope.own(`$${name.text}`);
    context.unit.names.refer('member', name.text, name.span, entry && { entry });
    const field =
      entry?.declaration.role === 'variable'
        ? entry.declaration
        : isExcused(context, name.text)
          ? undefined
          : report(context, unknownMember(name, expected, context));
    const checked = checkAs(value, field?.type ?? UNKNOWN, `\`${name.text}\` is`, context);
    if (!field) continue;
    if (fields.some(([other]) => other === field))
      report(context, error('declared-twice', name.span, `This object already has a value for \`${name.text}\`.`));
    checkAccess(field, name.span, context);
    checkAccess(field, name.span, context, true);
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
      : checkAs(node, result, 'The result of this lambda is', context);
  if (!wanted) return withoutContext('this lambda', 'func<int => int> twice = { x => x * 2 }', span, expected, outer);
  if (!fits)
    return refuse(
      outer,
      error(
        'wrong-type',
        span,
        `What is wanted here is ${aType(wanted)}, and this lambda has ${wanted.parameters.length === parameters.length ? 'other parameters' : counted(parameters.length, 'parameter')}.`,
      ),
    );
  if (
    result.kind === 'open'
      ? wanted !== own && /^(results|nil)$/.test(body.type.kind)
      : result.kind === 'results' && result !== NOTHING && !sameType(result, body.type)
  ) {
    return refuse(
      outer,
      error(
        'wrong-type',
        node.span,
        `This lambda must give ${result.kind === 'open' ? 'one value, of a known type' : `\`${typeName(result)}\``}.`,
      ),
    );
  }
  return {
    kind: 'lambda',
    span,
    type: result.kind === 'open' ? { ...wanted, result: body.type } : wanted,
    scope: context.scope,
    body,
  };
}
