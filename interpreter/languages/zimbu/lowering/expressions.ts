import {
  accumulate,
  array,
  bind,
  call,
  callReentrant,
  constant,
  operate,
  read,
  sequence,
  when,
  write,
} from '../../../core/build';
import type * as core from '../../../core/core';
import { valueStep, siteAt, step, textAt, withinStack } from '../../../core/instrumentation';
import type { Code } from '../names/typed-tree';
import { isTextual, type ObjectType } from '../names/types';
import { newCollection } from '../runtime/collections';
import { cast } from '../runtime/exceptions';
import { formatted } from '../runtime/formats';
import { toInt } from '../runtime/numbers';
import { plainText, text } from '../runtime/protocol';
import { joined } from '../runtime/strings';
import { defaultOf, isA, isExactly } from '../runtime/values';
import { lowerRead, withTarget } from './assignments';
import { impliedArgument, lowerApply, lowerCall, lowerLambda, lowerObject, lowerReference } from './calls';
import { deeper, type Context } from './context';
import { lowerBinary, lowerUnary } from './operators';

/** A longer chain is cut into pieces of this many links, which are lowered one after another instead of one inside another. */
const LINKS_PER_PIECE = 4;

export const lower = (code: Code, context: Context): core.Expression =>
  context.held.get(code) ?? withinStack(deeper(context), (shallow) => lowerChain(code, shallow));

export const lowerAll = (codes: readonly Code[], context: Context): core.Expression[] =>
  codes.map((code) => lower(code, context));

function lowerChain(code: Code, context: Context): core.Expression {
  const cuts: Code[] = [];
  let links = 0;
  for (
    let link: Code | undefined = code;
    link && !context.held.has(link);
    link = 'left' in link ? link.left : undefined
  ) {
    if (links++ % LINKS_PER_PIECE === 0 && (link === code || 'left' in link)) cuts.push(link);
  }
  if (cuts.length === 1) return lowerLink(code, context);
  return accumulate(constant(false), (soFar) =>
    sequence(
      cuts.reverse().map((cut) => {
        const piece = lowerLink(cut, context);
        if (cut === code) return piece;
        context.held.set(cut, soFar);
        return write(soFar, piece);
      }),
    ),
  );
}

function lowerText(code: Code, context: Context): core.Expression {
  const args = [lower(code, context), constant(code.type)];
  return isTextual(code.type) ? call(plainText, args) : callReentrant(text, args, siteAt(context, code.span));
}

/** `value` has been found to be something that `code.type` can be made from. */
function converted(value: core.Expression, { type, span }: Code, context: Context): core.Expression {
  if (type.kind === 'object')
    return call(cast, [value, constant(type.entity), constant(type.exact ?? false)], siteAt(context, span));
  return type.kind === 'int' ? call(toInt, [value], siteAt(context, span)) : value;
}

export const classTest = (value: core.Expression, { entity, exact }: ObjectType): core.Expression =>
  call(exact ? isExactly : isA, [value, constant(entity)]);

function lowerLink(code: Code, context: Context): core.Expression {
  const { span } = code;
  switch (code.kind) {
    case 'held':
      throw new Error('A held value is used outside the code that holds it.');
    case 'constant':
      return constant(code.value);
    case 'default':
      return constant(defaultOf(code.type));
    case 'this':
      return read(context.self as core.Variable);
    case 'variable':
    case 'field':
    case 'index':
      return lowerRead(code, context);
    case 'convert': {
      const value = converted(lower(code.left, context), code, context);
      return code.written ? valueStep(context, span, value) : value;
    }
    case 'text': {
      const { left, format } = code;
      if (!format) return lowerText(left, context);
      return call(
        formatted,
        [format.endsWith('s') ? lowerText(left, context) : lower(left, context), constant(format)],
        siteAt(context, span),
      );
    }
    case 'template':
      return valueStep(context, span, call(joined, [array(lowerAll(code.pieces, context))], siteAt(context, span)));
    case 'collection': {
      const made = call(newCollection, [constant(code.type), array(lowerAll(code.items, context))]);
      return code.gatheredFor
        ? impliedArgument(code, made, context, `The arguments for \`${code.gatheredFor}\` are gathered in`)
        : valueStep(context, span, made);
    }
    case 'object':
      return valueStep(context, span, lowerObject(code, context));
    case 'lambda':
      return lowerLambda(code, context);
    case 'reference':
      return lowerReference(code, context);
    case 'apply':
      return lowerApply(code, context);
    case 'call':
      return lowerCall(code, context);
    case 'unary':
      return valueStep(context, span, lowerUnary(code.operator, lower(code.left, context), code, context));
    case 'binary':
      // In `n += 1` and `n++`, the step of the assignment shows the result.
      return code.left.kind === 'held'
        ? lowerBinary(code, context)
        : valueStep(context, span, lowerBinary(code, context));
    case 'typeTest': {
      const test = classTest(lower(code.left, context), code.tested);
      return valueStep(context, span, code.negated ? operate('not', test) : test);
    }
    case 'conditional':
      return valueStep(
        context,
        span,
        when(lower(code.left, context), lower(code.then, context), lower(code.otherwise, context)),
      );
    case 'increment':
      return withTarget(code.target, context, (get, set) =>
        bind(get, (before) => {
          context.held.set(code.current, before);
          return bind(lower(code.value, context), (after) => {
            const name = textAt(context, code.target.span);
            const change = code.value.operator === '+' ? 1 : -1;
            const sentence: core.Step['sentence'] = (value, _, itself) =>
              `\`${name}\` is now ${code.prefix ? value : Number(itself) + change}`;
            const lookup = 'name' in code.target ? code.target.name : undefined;
            return sequence([set(after), step(context, span, code.prefix ? after : before, { sentence, lookup })]);
          });
        }),
      );
  }
}
