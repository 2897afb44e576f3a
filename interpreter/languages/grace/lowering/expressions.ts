import {
  accumulate,
  array,
  bind,
  call,
  callReentrant,
  constant,
  operate,
  sequence,
  when,
  write,
} from '../../../core/build';
import type * as core from '../../../core/core';
import { valueStep, siteAt, step } from '../../../core/instrumentation';
import { depthOf } from '../grace2016/names';
import { outerObject } from '../names/lookup';
import type { Scope } from '../names/scope';
import { primitives } from '../runtime';
import type * as ast from '../syntax/ast';
import { lowerInterface } from './annotations';
import { lowerRequest, sequenceOf } from './calls';
import { lowerObject, objectFor } from './classes';
import { inside, type Context } from './context';
import { lowerBlock } from './routines';

function lowerInterpolation({ segments, expressions, span }: ast.Interpolation, context: Context): core.Expression {
  const pieces = expressions.flatMap((expression, index) => {
    const text = bind(lowerExpression(expression, context), (value) =>
      when(
        operate('isString', value),
        value,
        callReentrant(primitives.text, [value], siteAt(context, expression.span)),
      ),
    );
    const following = segments[index + 1].value;
    return following === '' ? [text] : [text, constant(following)];
  });
  const site = siteAt(context, span);
  return accumulate(constant(segments[0].value), (joined) =>
    sequence([...pieces.map((piece) => write(joined, call(primitives.join, [joined, piece], site))), joined]),
  );
}

/** With `heir`, the expression is manifest, and its object is built on that heir when there is one. */
export function lowerExpression(node: ast.Expression, context: Context, heir?: core.Expression): core.Expression {
  switch (node.kind) {
    case 'number':
    case 'boolean':
      return constant(node.value);
    case 'string':
      return constant(node.value);
    case 'group':
      return lowerExpression(node.inner, context, heir);
    case 'request':
      return lowerRequest(node, context, heir);
    case 'block':
      return lowerBlock(node, context);
    case 'interpolation':
      return valueStep(context, node.span, lowerInterpolation(node, context));
    case 'sequence': {
      const elements = node.elements.map((element) => lowerExpression(element, context));
      const list = context.module.unit.older?.runtime.list;
      return valueStep(context, node.span, list ? call(list, [array(elements)]) : sequenceOf(elements));
    }
    case 'object': {
      const sentence = (value: string): string => `The object is ready: ${value}`;
      return step(context, node.span, lowerObject(inside(context, node), heir), { sentence });
    }
    case 'self':
      return objectFor(context.scope.self, context);
    case 'outer':
      return objectFor(outerObject(context.scope, depthOf(node)) as Scope, context);
    case 'interface':
      return lowerInterface(node, context);
    case 'selfType':
      return constant(primitives.selfType);
    case 'unknownType':
      return constant(primitives.unknownType);
    case 'ellipsis':
    case 'error':
      return call(primitives.ellipsis, [], siteAt(context, node.span));
  }
}
