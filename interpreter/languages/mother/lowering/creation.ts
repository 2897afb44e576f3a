// `new`, and the literals of lists and arrays.
import { array, bind, bindAll, call, callReentrant, constant, request, sequence } from '../../../core/build';
import type * as core from '../../../core/core';
import { siteAt } from '../../../core/instrumentation';
import { newMapOrSet } from '../library/maps';
import { classOf, type ClassInfo } from '../names/model';
import { propertiesSetBy } from '../names/references';
import { fixedListOf, listOf } from '../runtime/collections';
import { elementType } from '../runtime/static-types';
import { types } from '../runtime/types';
import { writerOf } from '../selectors';
import type * as ast from '../syntax/ast';
import { valueToStore } from './assignments';
import { callLibrary, lowerConstruction, styleOf } from './calls';
import type { Context } from './context';
import { lowerAll, lowerExpression, typeAt } from './expressions';

/** `new Point(x: 1)` makes an object with no arguments, and then sets its properties. */
function lowerNamedConstruction(
  context: Context,
  { span }: ast.New,
  info: ClassInfo,
  { elements }: ast.MapLiteral,
): core.Expression {
  const names = elements.filter((_, index) => index % 2 === 0) as ast.Literal[];
  return bindAll(
    lowerAll(
      context,
      elements.filter((_, index) => index % 2 === 1),
    ),
    (values) =>
      bind(lowerConstruction(context, info, [], { span }), (object) =>
        sequence([
          ...names.map((name, index) =>
            request(object, writerOf(String(name.value)), [values[index]], siteAt(context, name.span)),
          ),
          object,
        ]),
      ),
  );
}

export function lowerList(context: Context, node: ast.List): core.Expression {
  const type = node.isArray ? elementType(context.program.resolved.declared.get(node))?.type : undefined;
  const elements = node.elements.map((each) =>
    valueToStore(context, each, lowerExpression(context, each), type, node.java),
  );
  return call(node.isArray ? fixedListOf : listOf, [array(elements)]);
}

export function lowerNew(context: Context, node: ast.New): core.Expression {
  const type = typeAt(context, node.type);
  const info = classOf(context.program, type);
  const properties = info && propertiesSetBy(node, info);
  if (info && properties) return lowerNamedConstruction(context, node, info, properties);
  const args = lowerAll(context, node.args);
  const style = styleOf(context, node.span, node.args, node.java);
  const className = node.type.name.text;
  if (info) return lowerConstruction(context, info, args, style);
  if (type === types.Map || type === types.Set)
    return callReentrant(newMapOrSet, [constant(className), constant(node.java), ...args], siteAt(context, node.span));
  return callLibrary(context, constant(type.statics), 'new', args, style);
}
